package org.smallarea.testworkflows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.smallarea.nodes.spec.OutputPort;

/** A table as text, so that a file and a KNIME table can be compared. A missing cell is empty. */
public record TextTable(String name, List<String> columns, List<List<String>> rows) {
  /** Leaves room for the last digits of exp and log, which differ between processors. */
  private static final double RELATIVE_TOLERANCE = 1e-9;

  /** A code such as 01001 is not a number: losing its zero is a fault. */
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

  /** The command line puts this apostrophe before text that a spreadsheet would run. */
  private static final Pattern FORMULA_GUARD = Pattern.compile("^'(?=[-=+@])");

  /** The tables that the command line wrote to the folder, in port order. */
  public static List<TextTable> readOutputs(List<OutputPort> ports, Path folder)
      throws IOException {
    List<TextTable> tables = new ArrayList<>();
    for (OutputPort port : ports) {
      tables.add(read(port.name(), folder.resolve(port.name() + ".csv")));
    }
    return tables;
  }

  /** Fails at the first difference between the two lists of tables. */
  public static void requireSame(List<TextTable> expected, List<TextTable> actual, String when) {
    Failure.unless(
        expected.size() == actual.size(),
        when + ": " + actual.size() + " tables, expected " + expected.size());
    for (int i = 0; i < expected.size(); i++) {
      Optional<String> difference = expected.get(i).differenceFrom(actual.get(i));
      if (difference.isPresent()) {
        throw new Failure(when + ": " + expected.get(i).name() + " has " + difference.get());
      }
    }
  }

  /**
   * Fails unless this is the earlier table, apart from columns added after its own, names added to
   * a table of names and values, the number of iterations, and the wording of notes.
   */
  public void requireExtends(TextTable earlier) {
    Failure.unless(
        Collections.indexOfSubList(columns, earlier.columns) == 0,
        name + " has the columns " + columns + ", which do not start with " + earlier.columns);
    requireSame(
        List.of(earlier.promisedBy(earlier)), List.of(promisedBy(earlier)), "executed again");
  }

  /** Just these columns. */
  public TextTable select(List<String> chosen) {
    List<Integer> indices = chosen.stream().map(columns::indexOf).toList();
    return new TextTable(
        name, chosen, rows.stream().map(row -> indices.stream().map(row::get).toList()).toList());
  }

  private TextTable promisedBy(TextTable earlier) {
    if (!earlier.columns.equals(List.of("name", "value"))) {
      return select(earlier.columns.stream().filter(column -> !column.equals("note")).toList());
    }
    List<String> names =
        earlier.rows.stream()
            .map(row -> row.get(0))
            .filter(each -> !each.equals("iterations"))
            .toList();
    return new TextTable(
            name, columns, rows.stream().filter(row -> names.contains(row.get(0))).toList())
        .select(earlier.columns);
  }

  private static TextTable read(String name, Path file) throws IOException {
    try (CSVParser parser = CSVParser.parse(file, StandardCharsets.UTF_8, CSVFormat.RFC4180)) {
      List<List<String>> lines = parser.stream().map(TextTable::cells).toList();
      return new TextTable(name, lines.get(0), lines.subList(1, lines.size()));
    }
  }

  private static List<String> cells(CSVRecord line) {
    return line.stream().map(cell -> FORMULA_GUARD.matcher(cell).replaceFirst("")).toList();
  }

  private Optional<String> differenceFrom(TextTable actual) {
    if (!columns.equals(actual.columns)) {
      return Optional.of("the columns " + actual.columns + ", expected " + columns);
    }
    if (rows.size() != actual.rows.size()) {
      return Optional.of(actual.rows.size() + " rows, expected " + rows.size());
    }
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        String wanted = rows.get(row).get(column);
        String found = actual.rows.get(row).get(column);
        if (!agree(wanted, found)) {
          return Optional.of(
              "\"%s\" in row %d of %s, expected \"%s\""
                  .formatted(found, row + 1, columns.get(column), wanted));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean agree(String wanted, String found) {
    if (!NUMBER.matcher(wanted).matches() || !NUMBER.matcher(found).matches()) {
      return wanted.equals(found);
    }
    if (isWhole(wanted) && isWhole(found)) {
      return wanted.equals(found);
    }
    double value = Double.parseDouble(wanted);
    return Math.abs(Double.parseDouble(found) - value) <= RELATIVE_TOLERANCE * Math.abs(value);
  }

  /** Long codes can differ by less than the tolerance. */
  private static boolean isWhole(String number) {
    return number.chars().allMatch(c -> c == '-' || Character.isDigit(c));
  }
}
