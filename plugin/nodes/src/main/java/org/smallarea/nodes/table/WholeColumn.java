package org.smallarea.nodes.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Integers, longs, or booleans as 0 and 1. Longs are kept exactly, since they often are codes. */
public record WholeColumn(String name, ColumnType type, long[] values, BitSet missing)
    implements NumericColumn {

  public WholeColumn {
    if (!type.isNumeric() || type == ColumnType.NUMBER) {
      throw new IllegalArgumentException(type + " is not a type of whole numbers");
    }
  }

  /** A column with no missing cell. */
  public static WholeColumn of(String name, ColumnType type, long[] values) {
    return new WholeColumn(name, type, values, new BitSet());
  }

  /** From values that are NaN where they are missing. */
  public static WholeColumn rounded(String name, ColumnType type, DoubleStream cells) {
    double[] values = cells.toArray();
    BitSet missing = new BitSet();
    IntStream.range(0, values.length).filter(i -> Double.isNaN(values[i])).forEach(missing::set);
    return new WholeColumn(
        name, type, Arrays.stream(values).mapToLong(Math::round).toArray(), missing);
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public boolean isMissing(int row) {
    return missing.get(row);
  }

  @Override
  public double number(int row) {
    return isMissing(row) ? Double.NaN : (double) values[row];
  }

  @Override
  public String text(int row) {
    if (isMissing(row)) {
      return "";
    }
    return type == ColumnType.BOOLEAN
        ? String.valueOf(values[row] != 0)
        : Long.toString(values[row]);
  }

  @Override
  public long identity(int row) {
    return values()[row];
  }

  @Override
  public WholeColumn take(int[] rows) {
    long[] taken = new long[rows.length];
    BitSet absent = new BitSet();
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] < 0 || isMissing(rows[i])) {
        absent.set(i);
      } else {
        taken[i] = values[rows[i]];
      }
    }
    return new WholeColumn(name, type, taken, absent);
  }

  @Override
  public WholeColumn slice(int from, int to) {
    return new WholeColumn(name, type, Arrays.copyOfRange(values, from, to), missing.get(from, to));
  }

  @Override
  public WholeColumn renamed(String newName) {
    return new WholeColumn(newName, type, values, missing);
  }
}
