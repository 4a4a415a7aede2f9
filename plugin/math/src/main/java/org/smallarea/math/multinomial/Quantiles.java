package org.smallarea.math.multinomial;

import java.util.Arrays;

/**
 * Quantiles as R's default computes them. A subsample marks off the tail that holds the answer, and
 * only that tail is sorted. Commons Math partitions all the draws, which took nearly half the time
 * of a fit with no order.
 */
final class Quantiles {
  private static final int STRIDE = 32;

  private final double[] draws;
  private final double[] subsample;

  Quantiles(double[] draws) {
    this.draws = draws;
    subsample = new double[(draws.length + STRIDE - 1) / STRIDE];
    Arrays.setAll(subsample, i -> draws[i * STRIDE]);
    Arrays.sort(subsample);
  }

  double at(double probability) {
    boolean upper = probability > 0.5;
    double share = upper ? 1 - probability : probability;
    double position = share * (draws.length - 1);
    int rank = (int) position;
    // An upper quantile is a lower one of the negated draws.
    double sign = upper ? -1 : 1;

    double expected = share * subsample.length;
    int margin = (int) Math.min(subsample.length - 1, expected + 2 * Math.sqrt(expected) + 1);
    double[] tail = upTo(sign, sign * subsample[upper ? subsample.length - 1 - margin : margin]);
    if (tail.length < rank + 2) {
      tail = upTo(sign, Double.POSITIVE_INFINITY);
    }
    Arrays.sort(tail);
    double below = sign * tail[rank];
    return below + (position - rank) * (sign * tail[rank + 1] - below);
  }

  private double[] upTo(double sign, double limit) {
    double[] kept = new double[256];
    int count = 0;
    for (double draw : draws) {
      if (sign * draw <= limit) {
        if (count == kept.length) {
          kept = Arrays.copyOf(kept, 2 * count);
        }
        kept[count++] = sign * draw;
      }
    }
    return Arrays.copyOf(kept, count);
  }
}
