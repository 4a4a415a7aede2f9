package org.smallarea.math.hglm.predict;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.numerics.Vectors;

/**
 * The logistic curve has no sufficient sums. So the predictors are put in bins of width 1, and a
 * bin keeps the weighted sums of the first Chebyshev polynomials. Those give any smooth function's
 * sum from its values at the bin's Chebyshev points: this one's, whose poles are at ±iπ, to 13
 * digits.
 */
final class LogisticCurve implements MeanCurve {
  private static final int ORDER = 12;

  /** Beyond this a probability is 0 or 1 at any effect that a fit can have. */
  private static final double LARGEST_PREDICTOR = 600;

  /** e^−x at each point, for its distance x from the middle of the bin. */
  private static final double[] ODDS_AGAINST = new double[ORDER];

  /** A point's weight is the product of its row with the bin's sums. */
  private static final double[][] TO_WEIGHTS = new double[ORDER][ORDER];

  static {
    for (int point = 0; point < ORDER; point++) {
      double angle = Math.PI * (point + 0.5) / ORDER;
      ODDS_AGAINST[point] = Math.exp(-Math.cos(angle) / 2);
      for (int degree = 0; degree < ORDER; degree++) {
        TO_WEIGHTS[point][degree] = (degree == 0 ? 1 : 2) * Math.cos(degree * angle) / ORDER;
      }
    }
  }

  /** The bins from {@link #lowest} up; null where none of the cells lies. */
  private double[] @Nullable [] bins = new double[0][];

  private int lowest;

  @Override
  public void add(double predictor, double weight) {
    double bounded = Math.max(-LARGEST_PREDICTOR, Math.min(LARGEST_PREDICTOR, predictor));
    double middle = Math.rint(bounded);
    double x = 2 * (bounded - middle);
    double[] sums = bin((int) middle);
    double even = weight;
    double odd = weight * x;
    for (int degree = 0; degree < ORDER; degree += 2) {
      sums[degree] += even;
      sums[degree + 1] += odd;
      even = 2 * x * odd - even;
      odd = 2 * x * even - odd;
    }
  }

  @Override
  public void add(MeanCurve other, double factor) {
    LogisticCurve curve = (LogisticCurve) other;
    for (int b = 0; b < curve.bins.length; b++) {
      double[] sums = curve.bins[b];
      if (sums != null) {
        Vectors.addScaled(bin(curve.lowest + b), factor, sums, 0, ORDER);
      }
    }
  }

  private double[] bin(int middle) {
    if (bins.length == 0) {
      lowest = middle;
    }
    if (middle < lowest || middle >= lowest + bins.length) {
      int from = Math.min(lowest, middle);
      double[] @Nullable [] wider = new double[Math.max(lowest + bins.length, middle + 1) - from][];
      System.arraycopy(bins, 0, wider, lowest - from, bins.length);
      bins = wider;
      lowest = from;
    }
    double[] sums = bins[middle - lowest];
    if (sums == null) {
      sums = new double[ORDER];
      bins[middle - lowest] = sums;
    }
    return sums;
  }

  @Override
  public List<Totals> at(double... effects) {
    double[] factors = Arrays.stream(effects).map(v -> Math.exp(-v)).toArray();
    double[] means = new double[effects.length];
    double[] variances = new double[effects.length];
    for (int b = 0; b < bins.length; b++) {
      double[] sums = bins[b];
      if (sums == null) {
        continue;
      }
      double ofBin = Math.exp(-(lowest + b));
      for (int point = 0; point < ORDER; point++) {
        double weight = Vectors.dot(TO_WEIGHTS[point], sums);
        double odds = ofBin * ODDS_AGAINST[point];
        for (int k = 0; k < factors.length; k++) {
          double p = 1 / (1 + odds * factors[k]);
          means[k] += weight * p;
          variances[k] += weight * p * (1 - p);
        }
      }
    }
    return IntStream.range(0, means.length)
        .mapToObj(k -> new Totals(means[k], variances[k]))
        .toList();
  }
}
