package org.smallarea.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.smallarea.nodes.spec.MissingCodes;
import org.smallarea.nodes.table.Table;

/** A file in memory, and what to ask of it. */
final class Read {
  final List<String> warnings = new ArrayList<>();

  private final byte[] bytes;
  private final Map<String, Reading> named = new LinkedHashMap<>();
  private Optional<Reading> others = Optional.empty();
  private Optional<Charset> encoding = Optional.empty();
  private Optional<DecimalMark> decimal = Optional.empty();
  private List<String> thousands = List.of();
  private MissingCodes missing = MissingCodes.NONE;

  Read(byte[] bytes) {
    this.bytes = bytes;
  }

  Read(String text) {
    this(text.getBytes(UTF_8));
  }

  Read column(String name, Reading reading) {
    named.put(name, reading);
    return this;
  }

  /** Asks for the labels {@code area} and the numbers {@code y}. */
  Read usual() {
    return column("area", Reading.LABELS).column("y", Reading.NUMBERS);
  }

  Read others(Reading reading) {
    others = Optional.of(reading);
    return this;
  }

  Read encoding(String name) {
    encoding = Optional.of(Charset.forName(name));
    return this;
  }

  Read decimal(DecimalMark mark) {
    decimal = Optional.of(mark);
    return this;
  }

  Read thousands(String... columns) {
    thousands = List.of(columns);
    return this;
  }

  Read missing(String codes) {
    missing = MissingCodes.parse(codes);
    return this;
  }

  Table table() {
    return file().read();
  }

  CsvFile file() {
    return new CsvFile(
        new Source("test.csv", () -> new ByteArrayInputStream(bytes)),
        new CsvFile.Request(named, others),
        new ReadOptions(encoding, decimal, thousands, missing),
        warnings::add);
  }
}
