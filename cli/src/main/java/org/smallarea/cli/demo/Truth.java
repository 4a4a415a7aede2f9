package org.smallarea.cli.demo;

import java.util.stream.IntStream;
import org.smallarea.nodes.table.Table;

/** Sets estimates beside true values that are in the same order. */
final class Truth {
  private Truth() {}

  /** True values are stored to four decimals, and an interval's end may be exactly one. */
  private static final double ROUNDING = 5e-5;

  /** How many of the intervals hold the truth. */
  static long holding(Table estimates, double[] truth) {
    double[] lower = estimates.numbers("lower");
    double[] upper = estimates.numbers("upper");
    return IntStream.range(0, truth.length)
        .filter(row -> lower[row] - ROUNDING <= truth[row] && truth[row] <= upper[row] + ROUNDING)
        .count();
  }

  /** The root mean squared error, over the rows that have a sample. */
  static double sampledError(Table estimates, double[] truth) {
    double[] estimate = estimates.numbers("estimate");
    double[] n = estimates.numbers("n");
    return Math.sqrt(
        IntStream.range(0, truth.length)
            .filter(row -> n[row] > 0)
            .mapToDouble(row -> Math.pow(estimate[row] - truth[row], 2))
            .average()
            .orElseThrow());
  }
}
