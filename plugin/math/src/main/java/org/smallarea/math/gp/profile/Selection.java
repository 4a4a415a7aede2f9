package org.smallarea.math.gp.profile;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.smallarea.math.gp.Features;
import org.smallarea.math.numerics.Sorting;
import org.smallarea.math.numerics.Vectors;

/** Picks and orders the entries of columns. */
public final class Selection {
  private Selection() {}

  public static Features select(Features features, int[] rows) {
    return new Features(
        features.numeric().stream().map(column -> Vectors.take(column, rows)).toList(),
        features.categorical().stream().map(column -> Vectors.take(column, rows)).toList(),
        Vectors.take(features.area(), rows));
  }

  public static double[][] select(double[][] columns, int[] rows) {
    return Arrays.stream(columns)
        .map(column -> Vectors.take(column, rows))
        .toArray(double[][]::new);
  }

  public static int[] range(int from, int to) {
    return IntStream.range(from, to).toArray();
  }

  /** The {@code count} rows with the smallest keys, or all if there are fewer, in row order. */
  public static int[] smallest(double[] keys, int count) {
    int[] order = Sorting.ascending(keys);
    return Arrays.stream(order).limit(count).sorted().toArray();
  }
}
