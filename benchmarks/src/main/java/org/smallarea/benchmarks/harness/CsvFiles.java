package org.smallarea.benchmarks.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

/** Reads the suites' CSV files, which have a header and at least one row. */
public final class CsvFiles {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();

  private static final Predicate<String> NUMBER_OR_EMPTY =
      Pattern.compile("(-?[0-9.]+([eE][+-]?[0-9]+)?)?").asMatchPredicate();

  private CsvFiles() {}

  public static List<CSVRecord> records(Path file) {
    try (CSVParser parser = FORMAT.parse(Files.newBufferedReader(file))) {
      return parser.getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A column is numeric if each of its cells is a number or empty. */
  public static Table table(Path file) {
    List<CSVRecord> rows = records(file);
    return Table.of(
        rows.get(0).getParser().getHeaderNames().stream()
            .map(name -> typed(name, rows.stream().map(row -> row.get(name)).toList()))
            .toList());
  }

  private static Column typed(String name, List<String> cells) {
    if (!cells.stream().allMatch(NUMBER_OR_EMPTY)) {
      return TextColumn.of(name, cells);
    }
    return new NumberColumn(
        name,
        cells.stream()
            .mapToDouble(c -> c.isEmpty() ? Double.NaN : Double.parseDouble(c))
            .toArray());
  }
}
