package org.smallarea.math.aggregation;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Moves estimates θ so that their aggregate Σ wᵢθᵢ equals a target. Every method adds dᵢ · gap / Σ
 * wd to area i; they differ in d.
 */
public final class Benchmarking {
  /** How the gap is shared among the areas. */
  public enum Method {
    /** All estimates are multiplied by one factor. */
    RATIO,
    /** All area means move by one amount, and so totals by that amount per unit. */
    DIFFERENCE,
    /** The least Σ adjustment² / MSE (Wang, Fuller and Qu, 2008): uncertain areas move most. */
    VARIANCE_WEIGHTED
  }

  /** What the estimates are, which decides how they aggregate. */
  public enum Scale {
    /** Averaged, with the population sizes as weights. */
    MEANS,
    /** Added up. */
    TOTALS
  }

  private final double[] estimates;
  private final double[] sizes;
  private final double[] weights;
  private final Scale scale;

  /** The areas that share one target, with their population sizes. */
  public Benchmarking(double[] estimates, double[] sizes, Scale scale) {
    if (estimates.length != sizes.length) {
      throw new IllegalArgumentException(
          sizes.length + " sizes for " + estimates.length + " areas");
    }
    double population = Arrays.stream(sizes).sum();
    if (!(population > 0) || Arrays.stream(sizes).anyMatch(size -> size < 0)) {
      throw new IllegalArgumentException("sizes must not be negative, nor all zero");
    }
    this.estimates = estimates.clone();
    this.sizes = sizes.clone();
    this.scale = scale;
    weights = Arrays.stream(sizes).map(n -> scale == Scale.MEANS ? n / population : 1).toArray();
  }

  /** What the estimates come to before any adjustment. */
  public double aggregate() {
    return aggregate(estimates);
  }

  /**
   * What to add to each estimate. Not finite if no area can move, as for a ratio to an aggregate of
   * zero.
   *
   * @param mse the estimates' mean squared errors, which only {@code VARIANCE_WEIGHTED} reads
   */
  public double[] adjustments(double target, Method method, double[] mse) {
    double[] direction = new double[estimates.length];
    Arrays.setAll(
        direction,
        i ->
            switch (method) {
              case RATIO -> estimates[i];
              case DIFFERENCE -> scale == Scale.MEANS ? 1 : sizes[i];
              case VARIANCE_WEIGHTED -> weights[i] * mse[i];
            });
    double step = (target - aggregate()) / aggregate(direction);
    return Arrays.stream(direction).map(share -> share * step).toArray();
  }

  /** A stream's sum is compensated, which keeps the target met over very many areas. */
  private double aggregate(double[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> weights[i] * values[i]).sum();
  }
}
