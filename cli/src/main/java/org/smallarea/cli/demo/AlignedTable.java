package org.smallarea.cli.demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** Lays out a table for reading: text to the left, numbers to the right and rounded alike. */
final class AlignedTable {
  private static final int SIGNIFICANT_DIGITS = 3;
  private static final int MOST_DECIMALS = 6;

  private AlignedTable() {}

  /** The header, a rule, and a line for each row. */
  static List<String> lines(Table table) {
    List<List<String>> columns = table.columns().stream().map(AlignedTable::padded).toList();
    return IntStream.range(0, table.rows() + 2)
        .mapToObj(line -> columns.stream().map(cells -> cells.get(line)).toList())
        .map(cells -> String.join("  ", cells).stripTrailing())
        .toList();
  }

  private static List<String> padded(Column column) {
    List<String> cells = new ArrayList<>(List.of(column.name()));
    String format = column instanceof NumberColumn numbers ? "%." + decimals(numbers) + "f" : "";
    for (int row = 0; row < column.size(); row++) {
      if (column.isMissing(row)) {
        cells.add(column.type().isNumeric() ? "-" : "");
      } else if (column instanceof NumberColumn numbers) {
        String rounded = String.format(Locale.ROOT, format, numbers.number(row));
        cells.add(rounded.matches("-[0.]+") ? rounded.substring(1) : rounded);
      } else {
        cells.add(column.text(row));
      }
    }
    int width = cells.stream().mapToInt(String::length).max().orElseThrow();
    cells.add(1, "-".repeat(width));
    String padding = (column.type().isNumeric() ? "%" : "%-") + width + "s";
    return cells.stream().map(cell -> padding.formatted(cell)).toList();
  }

  /** Enough for a typical one of the values that are not whole. */
  private static int decimals(NumberColumn column) {
    double[] sizes =
        Arrays.stream(column.values())
            .filter(value -> !Double.isNaN(value) && value != Math.rint(value))
            .map(Math::abs)
            .sorted()
            .toArray();
    if (sizes.length == 0) {
      return 0;
    }
    int leadingPlace = (int) Math.floor(Math.log10(sizes[(sizes.length - 1) / 2]));
    return Math.max(1, Math.min(MOST_DECIMALS, SIGNIFICANT_DIGITS - 1 - leadingPlace));
  }
}
