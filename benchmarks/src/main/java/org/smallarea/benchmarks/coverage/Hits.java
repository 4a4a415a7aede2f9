package org.smallarea.benchmarks.coverage;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.smallarea.nodes.table.Table;

/** How 95% intervals and their estimates fared against the truth. */
final class Hits {
  /** An end that is a whole count over N equals the truth only up to rounding. */
  private static final double ROUNDING = 1e-9;

  /** 2/α, which makes the interval score a proper one. */
  private static final double COST_OF_MISS = 40;

  private int intervals;
  private int held;
  private double score;
  private int estimates;
  private double squares;

  /**
   * Of the chosen rows of an {@code estimates} table. A row counted in full is its own interval.
   */
  void add(Table table, IntToDoubleFunction truth, IntPredicate chosen) {
    double[] estimate = table.numbers("estimate");
    double[] exact = table.numbers("exact");
    double[] lower = table.numbers("lower");
    double[] upper = table.numbers("upper");
    for (int row = 0; row < table.rows(); row++) {
      if (chosen.test(row)) {
        boolean whole = exact[row] == 1;
        add(
            estimate[row],
            whole ? estimate[row] : lower[row],
            whole ? estimate[row] : upper[row],
            truth.applyAsDouble(row));
      }
    }
  }

  void add(double estimate, double lower, double upper, double truth) {
    if (!Double.isNaN(estimate)) {
      estimates++;
      squares += (estimate - truth) * (estimate - truth);
    }
    if (!Double.isNaN(lower + upper)) {
      double miss = Math.max(0, Math.max(lower - truth, truth - upper));
      intervals++;
      held += miss <= ROUNDING * (1 + Math.abs(truth)) ? 1 : 0;
      score += upper - lower + COST_OF_MISS * miss;
    }
  }

  /** In per cent; NaN if there was no interval. */
  double coverage() {
    return 100.0 * held / intervals;
  }

  /** The mean width, plus a cost for each miss in proportion to its size. Lower is better. */
  double score() {
    return score / intervals;
  }

  double rootMeanSquaredError() {
    return Math.sqrt(squares / estimates);
  }
}
