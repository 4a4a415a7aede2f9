package org.smallarea.math.multinomial.posterior;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.smallarea.math.multinomial.cone.LogGamma;

/** The distinct positive values n of a column of counts, and how often each occurs. */
final class Tally {
  /** From here on a difference of log Γ would lose too many digits. */
  private static final double LARGE_SHAPE = 1e4;

  private final double[] values;
  private final int[] frequencies;
  private final int occurrences;
  private final double sum;

  Tally(DoubleStream counts) {
    double[] sorted = counts.filter(count -> count > 0).sorted().toArray();
    values = Arrays.stream(sorted).distinct().toArray();
    frequencies = new int[values.length];
    for (double count : sorted) {
      frequencies[Arrays.binarySearch(values, count)]++;
    }
    occurrences = sorted.length;
    sum = Arrays.stream(sorted).sum();
  }

  double sum() {
    return sum;
  }

  /** The number of positive counts. */
  int occurrences() {
    return occurrences;
  }

  /** Σ log Γ(x + n) − log Γ(x). */
  double logRising(double x) {
    double total = 0;
    if (x < LARGE_SHAPE) {
      for (int i = 0; i < values.length; i++) {
        total += frequencies[i] * LogGamma.value(x + values[i]);
      }
      return total - occurrences * LogGamma.value(x);
    }
    for (int i = 0; i < values.length; i++) {
      double raised = x + values[i];
      double logRatio = LogGamma.log1p(values[i] / x);
      total += frequencies[i] * ((raised - 0.5) * logRatio + LogGamma.remainder(raised));
    }
    return total + sum * (Math.log(x) - 1) - occurrences * LogGamma.remainder(x);
  }

  /** The derivative of {@link #logRising}. */
  double logRisingSlope(double x) {
    double base = LogGamma.digamma(x);
    double total = 0;
    for (int i = 0; i < values.length; i++) {
      total += frequencies[i] * (LogGamma.digamma(x + values[i]) - base);
    }
    return total;
  }
}
