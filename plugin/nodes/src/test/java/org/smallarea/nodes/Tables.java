package org.smallarea.nodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.nodes.table.WholeColumn;
import org.smallarea.testing.Csv;

/** Makes the tables that tests feed to nodes. */
public final class Tables {
  private Tables() {}

  /** Types each column as KNIME's reader would: whole numbers, decimal numbers, or text. */
  public static Table of(Csv csv) {
    return Table.of(csv.header().stream().map(name -> typed(name, csv.texts(name))).toList());
  }

  /** A header line and rows, with commas between fields and no quoting. */
  public static Table parse(String... lines) {
    List<String[]> fields = Arrays.stream(lines).map(line -> line.split(",", -1)).toList();
    String[] header = fields.get(0);
    return Table.of(
        IntStream.range(0, header.length)
            .mapToObj(j -> typed(header[j], fields.stream().skip(1).map(row -> row[j]).toList()))
            .toList());
  }

  public static NumberColumn numbers(String name, double... values) {
    return new NumberColumn(name, values);
  }

  public static TextColumn texts(String name, String... cells) {
    return TextColumn.of(name, Arrays.asList(cells));
  }

  /** The rows in a seeded random order. */
  public static Table shuffled(Table table, long seed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, table.rows()).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    return table.take(order.stream().mapToInt(Integer::intValue).toArray());
  }

  /** The number in {@code column} of the one row whose first column reads {@code key}. */
  public static double lookUp(Table table, String key, String column) {
    List<String> keys = table.texts(table.columns().get(0).name());
    if (Collections.frequency(keys, key) != 1) {
      throw new IllegalArgumentException(key + " is not exactly once in " + keys);
    }
    return table.numbers(column)[keys.indexOf(key)];
  }

  private static Column typed(String name, List<String> cells) {
    if (cells.stream().allMatch(cell -> cell.matches("-?[0-9]{1,9}|"))) {
      BitSet missing = new BitSet();
      IntStream.range(0, cells.size())
          .filter(row -> cells.get(row).isEmpty())
          .forEach(missing::set);
      return new WholeColumn(
          name,
          ColumnType.INTEGER,
          cells.stream().mapToLong(cell -> cell.isEmpty() ? 0 : Long.parseLong(cell)).toArray(),
          missing);
    }
    if (cells.stream().allMatch(cell -> cell.matches("-?([0-9.]+([eE][+-]?[0-9]+)?|Infinity)|"))) {
      return new NumberColumn(
          name,
          cells.stream()
              .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
              .toArray());
    }
    return TextColumn.of(name, cells);
  }
}
