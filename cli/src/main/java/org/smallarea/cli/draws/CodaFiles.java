package org.smallarea.cli.draws;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.smallarea.cli.csv.Source;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/**
 * Reads the CODA files of JAGS and BUGS. A chain's file has an iteration and a value on each line,
 * one parameter after another. The index gives each parameter's first and last line.
 */
final class CodaFiles {
  private static final int BYTES_INSPECTED = 512;
  private static final Pattern DRAW =
      Pattern.compile(
          "\\s*(\\d+)\\s+([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?|NA|-?[Ii]nf|-?(?i:nan))\\s*");
  private static final Pattern ENTRY =
      Pattern.compile("\\s*(\\p{L}[\\w.]*(?:\\[[\\d, ]+])?)\\s+(\\d{1,9})\\s+(\\d{1,9})\\s*");

  private record Entry(String parameter, int from, int to) {}

  private CodaFiles() {}

  /** Empty if these are not CODA files. The index is one of them, or lies beside the first. */
  static Optional<List<ChainFiles.Part>> read(List<Source> sources) {
    List<Source> chains = sources.stream().filter(source -> startsWith(source, DRAW)).toList();
    List<Source> indexes = sources.stream().filter(source -> startsWith(source, ENTRY)).toList();
    if (chains.isEmpty() && indexes.isEmpty()) {
      return Optional.empty();
    }
    if (chains.isEmpty() || indexes.size() > 1 || chains.size() + indexes.size() < sources.size()) {
      throw (chains.isEmpty() ? indexes : chains)
          .get(0)
          .fault(
              """
              This is one of the CODA files that JAGS and BUGS write. Name a file for each chain, \
              their one index and no other: --draws CODAchain1.txt CODAchain2.txt CODAindex.txt.\
              """);
    }
    Source index = indexes.isEmpty() ? indexBeside(chains.get(0)) : indexes.get(0);
    List<Entry> entries = entries(index);
    return Optional.of(
        chains.stream()
            .map(chain -> new ChainFiles.Part(chain, table(chain, index, entries)))
            .toList());
  }

  private static boolean startsWith(Source source, Pattern line) {
    try (InputStream bytes = source.open()) {
      String start = new String(bytes.readNBytes(BYTES_INSPECTED), UTF_8);
      return start.lines().findFirst().filter(line.asMatchPredicate()).isPresent();
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private static Source indexBeside(Source chain) {
    Optional<Path> found =
        chain.file().stream()
            .flatMap(file -> indexNames(file.getFileName().toString()).map(file::resolveSibling))
            .filter(file -> Files.isRegularFile(file) && startsWith(Source.of(file), ENTRY))
            .findFirst();
    return Source.of(
        found.orElseThrow(
            () ->
                chain.fault(
                    """
                    The file has no header, and looks like a chain in the CODA layout of JAGS and \
                    BUGS. Name its index file after it: --draws CODAchain1.txt CODAindex.txt.\
                    """)));
  }

  private static Stream<String> indexNames(String chain) {
    String numbered = "(?i)(chain)?[-_]?\\d*(?=\\.[a-z.]+$)";
    return Stream.of(
        chain.replaceFirst(numbered, "index"),
        chain.replaceFirst(numbered, "Index"),
        chain.replaceFirst("\\d*\\.out$", ".ind"));
  }

  private static List<Entry> entries(Source index) {
    List<Entry> entries = new ArrayList<>();
    Set<String> names = new HashSet<>();
    forEachLine(
        index,
        ENTRY,
        "a parameter with its first and last line",
        found -> {
          Entry entry =
              new Entry(
                  found.group(1),
                  Integer.parseInt(found.group(2)) - 1,
                  Integer.parseInt(found.group(3)));
          if (!names.add(entry.parameter()) || entry.from() < 0 || entry.to() <= entry.from()) {
            throw index.fault(
                Phrases.quoted(entry.parameter())
                    + " is listed twice or has no lines. Have the sampler write the files again.");
          }
          entries.add(entry);
        });
    return entries;
  }

  private static Table table(Source chain, Source index, List<Entry> entries) {
    DoubleStream.Builder lines = DoubleStream.builder();
    forEachLine(chain, DRAW, "an iteration and a value", found -> lines.add(value(found.group(2))));
    double[] values = lines.build().toArray();
    int listed = entries.stream().mapToInt(Entry::to).max().orElseThrow();
    if (listed != values.length) {
      throw chain.fault(
          "This CODA file has %s, but %s lists %s. Name the whole files of one run."
              .formatted(
                  Phrases.counted(values.length, "line"), index.name(), Phrases.grouped(listed)));
    }
    List<Column> columns = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.to() - entry.from() != entries.get(0).to() - entries.get(0).from()) {
        throw index.fault(
            "%s and %s have different numbers of draws. Monitor all parameters for the same iterations."
                .formatted(
                    Phrases.quoted(entries.get(0).parameter()), Phrases.quoted(entry.parameter())));
      }
      columns.add(
          new NumberColumn(
              entry.parameter(), Arrays.copyOfRange(values, entry.from(), entry.to())));
    }
    return Table.of(columns);
  }

  /** The diagnostics treat a missing and an infinite draw alike. */
  private static double value(String text) {
    return Character.isLetter(text.charAt(text.length() - 1))
        ? Double.NaN
        : Double.parseDouble(text);
  }

  private static void forEachLine(
      Source source, Pattern pattern, String expected, Consumer<Matcher> action) {
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(source.open(), UTF_8))) {
      long number = 1;
      for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
        Matcher found = pattern.matcher(line);
        if (found.matches()) {
          action.accept(found);
        } else if (!line.isBlank()) {
          throw source.fault(
              number, Phrases.quoted(line) + " is not " + expected + ", as a CODA file has them.");
        }
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }
}
