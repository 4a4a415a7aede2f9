package org.smallarea.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** Decides what to do with a file that is not in the encoding that it should be in. */
final class CodePages {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final char UNDECODABLE = '\ufffd';
  private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7f]+");
  private static final Pattern WORD_NOT_IN_ASCII =
      Pattern.compile("[A-Za-z]{0,20}[^\\x00-\\x7f][^,;\t\"]{0,20}");

  /** Accented letters come singly or in pairs, where other scripts fill whole words. */
  private static final int LONGEST_WESTERN_RUN = 2;

  private static final double MOST_IN_LONGER_RUNS = 0.3;
  private static final String ADVICE =
      " Save the file as UTF-8, or name its encoding, as in --encoding windows-1251.";

  private CodePages() {}

  /** Windows-1252, with a warning, if a file that is not UTF-8 looks like it. */
  static Charset westernOrRefuse(Source source, Consumer<String> warnings) throws IOException {
    Evidence evidence = new Evidence();
    try (BufferedReader lines = leniently(source, ISO_8859_1)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        evidence.add(line);
      }
    }
    if (evidence.undefinedByte || evidence.inLongerRuns > MOST_IN_LONGER_RUNS * evidence.high) {
      throw source.fault(
          evidence.firstLine, "The text's encoding is neither UTF-8 nor Windows-1252." + ADVICE);
    }
    if (evidence.someUtf8) {
      throw source.fault(
          evidence.firstLine,
          "This line is not in the UTF-8 encoding, although others are. Type its accented letters"
              + " again and save the file as UTF-8.");
    }
    warnings.accept(
        source.at(evidence.firstLine)
            + "The file is not UTF-8, so it was read as Windows-1252, which gives "
            + Phrases.quoted(evidence.example)
            + ". If that is wrong, name its encoding with --encoding.");
    return WESTERN;
  }

  static InputException notIn(Charset charset, Source source) throws IOException {
    try (BufferedReader lines = leniently(source, charset)) {
      long before = lines.lines().takeWhile(line -> line.indexOf(UNDECODABLE) < 0).count();
      return source.fault(
          before + 1, "The text is not in the encoding " + charset.name() + "." + ADVICE);
    }
  }

  private static BufferedReader leniently(Source source, Charset charset) throws IOException {
    return new BufferedReader(new InputStreamReader(source.open(), charset));
  }

  /** What the bytes above 127 say. */
  private static final class Evidence {
    private long lines;
    private long high;
    private long inLongerRuns;
    private boolean undefinedByte;
    private boolean someUtf8;
    private long firstLine;
    private String example = "";

    /** Takes a line with a character for each byte. */
    void add(String line) {
      lines++;
      Matcher run = NOT_ASCII.matcher(line);
      if (!run.find()) {
        return;
      }
      byte[] bytes = line.getBytes(ISO_8859_1);
      if (new String(bytes, UTF_8).indexOf(UNDECODABLE) < 0) {
        someUtf8 = true;
        return;
      }
      do {
        int length = run.end() - run.start();
        high += length;
        inLongerRuns += length > LONGEST_WESTERN_RUN ? length : 0;
      } while (run.find());
      String western = new String(bytes, WESTERN);
      undefinedByte |= western.indexOf(UNDECODABLE) >= 0;
      if (firstLine == 0) {
        firstLine = lines;
        Matcher word = WORD_NOT_IN_ASCII.matcher(western);
        example = word.find() ? word.group() : western;
      }
    }
  }
}
