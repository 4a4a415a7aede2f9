package org.smallarea.cli.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A source whose every byte is known to decode.
 *
 * @param lines how many there are, which bounds the rows before any is parsed
 */
record Text(Source source, Charset charset, long lines) {
  private static final int BYTES_INSPECTED = 512;
  private static final int NOT_ASCII = -1;

  static Text of(Source source, Optional<Charset> stated, Consumer<String> warnings) {
    try {
      Optional<Charset> known = evidentCharset(source).or(() -> stated);
      Charset charset = known.orElse(StandardCharsets.UTF_8);
      long asciiLines =
          charset.equals(StandardCharsets.UTF_8) ? countAsciiLines(source) : NOT_ASCII;
      if (asciiLines != NOT_ASCII) {
        return new Text(source, charset, asciiLines);
      }
      try {
        return new Text(source, charset, countLines(source, charset));
      } catch (CharacterCodingException e) {
        if (known.isPresent()) {
          throw CodePages.notIn(charset, source);
        }
        Charset western = CodePages.westernOrRefuse(source, warnings);
        return new Text(source, western, countLines(source, western));
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  /** The characters after any byte-order mark. */
  Reader open() throws IOException {
    return open(source, charset);
  }

  private static Reader open(Source source, Charset charset) throws IOException {
    Reader reader = new BufferedReader(new InputStreamReader(source.open(), charset.newDecoder()));
    try {
      reader.mark(1);
      if (reader.read() != '\ufeff') {
        reader.reset();
      }
      return reader;
    } catch (IOException e) {
      reader.close();
      throw e;
    }
  }

  /** What a byte-order mark says, or the zero bytes of UTF-16 without one. */
  private static Optional<Charset> evidentCharset(Source source) throws IOException {
    byte[] start;
    try (InputStream bytes = source.open()) {
      start = bytes.readNBytes(BYTES_INSPECTED);
    }
    String hex = HexFormat.of().formatHex(start);
    OtherFormats.refuseKnown(source, start);
    if (hex.startsWith("efbbbf")) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (hex.startsWith("fffe0000") || hex.startsWith("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (hex.startsWith("fffe") || hex.startsWith("feff")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > start.length / 4) {
      return Optional.of(
          zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    OtherFormats.refuseBinary(source, zeros[0] + zeros[1]);
    return Optional.empty();
  }

  /** Most large files are plain ASCII, which needs no decoding to be counted. */
  private static long countAsciiLines(Source source) throws IOException {
    byte[] buffer = new byte[1 << 14];
    long ends = 0;
    byte last = '\n';
    try (InputStream bytes = source.open()) {
      for (int size = bytes.read(buffer); size > 0; size = bytes.read(buffer)) {
        for (int at = nextUnusual(buffer, 0, size);
            at < size;
            at = nextUnusual(buffer, at + 1, size)) {
          if (buffer[at] < 0) {
            return NOT_ASCII;
          }
          ends += endsLine(buffer[at], at == 0 ? last : buffer[at - 1]) ? 1 : 0;
        }
        last = buffer[size - 1];
      }
    }
    return last == '\n' || last == '\r' ? ends : ends + 1;
  }

  /** The next control character or byte above 127. A method this small is compiled at once. */
  private static int nextUnusual(byte[] buffer, int from, int to) {
    int at = from;
    while (at < to && buffer[at] > '\r') {
      at++;
    }
    return at;
  }

  private static boolean endsLine(int character, int before) {
    return character == '\r' || (character == '\n' && before != '\r');
  }

  private static long countLines(Source source, Charset charset) throws IOException {
    char[] buffer = new char[1 << 13];
    long ends = 0;
    char last = '\n';
    try (Reader reader = open(source, charset)) {
      for (int size = reader.read(buffer); size > 0; size = reader.read(buffer)) {
        ends += countLineEnds(buffer, size, last);
        last = buffer[size - 1];
      }
    }
    return last == '\n' || last == '\r' ? ends : ends + 1;
  }

  static int countLineEnds(char[] buffer, int size, char before) {
    int ends = 0;
    for (int i = 0; i < size; i++) {
      char c = buffer[i];
      if (c <= '\r' && endsLine(c, i == 0 ? before : buffer[i - 1])) {
        ends++;
      }
    }
    return ends;
  }
}
