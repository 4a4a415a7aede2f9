package org.smallarea.math.gp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Picks and orders the entries of columns. */
final class Rows {
  private Rows() {}

  static double[] select(double[] column, int[] rows) {
    double[] selected = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      selected[i] = column[rows[i]];
    }
    return selected;
  }

  static int[] select(int[] column, int[] rows) {
    return Arrays.stream(rows).map(row -> column[row]).toArray();
  }

  static double[][] select(double[][] columns, int[] rows) {
    return Arrays.stream(columns).map(column -> select(column, rows)).toArray(double[][]::new);
  }

  static int[] range(int from, int to) {
    return IntStream.range(from, to).toArray();
  }

  static int[] sorted(int[] rows, Comparator<Integer> order) {
    return Arrays.stream(rows).boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }

  /** The {@code count} rows with the smallest keys, or all if there are fewer, in row order. */
  static int[] smallest(double[] keys, int count) {
    int[] order = sorted(range(0, keys.length), Comparator.comparingDouble(row -> keys[row]));
    return Arrays.stream(order).limit(count).sorted().toArray();
  }
}
