package org.smallarea.math.poverty;

import org.apache.commons.math3.util.FastMath;

/**
 * One estimate's squared errors over the replicates: as they are, and on the scale g on which its
 * interval is symmetric. That is asin √ for a poverty measure, and the log for the others.
 */
final class ErrorSums {
  /** The least θ(1 − θ) in the slope of asin √θ. */
  private static final double LEAST_VARIANCE = 1e-6;

  private final Indicator indicator;
  private int replicates;
  private int scatters;
  private double squares;
  private double scatter;

  // NaN once a value has fallen outside g's domain.
  private double linkedSquares;
  private double linkedScatter;

  ErrorSums(Indicator indicator) {
    this.indicator = indicator;
  }

  void add(double predicted, double truth) {
    replicates++;
    squares += (predicted - truth) * (predicted - truth);
    double linked = link(predicted) - link(truth);
    linkedSquares += linked * linked;
  }

  /** Adds the variance of a finite population's value about the truth. */
  void addScatter(double truth, double variance) {
    scatters++;
    scatter += variance;
    linkedScatter +=
        variance
            / (indicator.isPoverty()
                ? 4 * Math.max(LEAST_VARIANCE, truth * (1 - truth))
                : truth * truth);
  }

  /** The error is NaN if it is zero, or if a replicate had no value. */
  PovertyEstimate around(double estimate, double z) {
    double se = Math.sqrt(squares / replicates + scatter / scatters);
    if (!(se > 0 && Double.isFinite(se + estimate))) {
      return PovertyEstimate.alone(estimate);
    }
    double centre = link(estimate);
    double reach = z * Math.sqrt(linkedSquares / replicates + linkedScatter / scatters);
    double upper = inverse(centre + reach);
    if (Double.isFinite(upper)) {
      // A negative income can take a Gini past 1.
      boolean capped = indicator == Indicator.GINI && estimate <= 1;
      return new PovertyEstimate(
          estimate,
          se,
          Math.min(estimate, inverse(centre - reach)),
          Math.max(estimate, capped ? Math.min(1, upper) : upper));
    }
    boolean signed = indicator == Indicator.MEAN || indicator == Indicator.PERCENTILE;
    double lower = estimate - z * se;
    return new PovertyEstimate(
        estimate, se, signed ? lower : Math.max(0, lower), estimate + z * se);
  }

  private double link(double value) {
    if (indicator.isPoverty()) {
      // Java 17's own is a slow native call.
      return FastMath.asin(Math.sqrt(value));
    }
    return value > 0 ? Math.log(value) : Double.NaN;
  }

  private double inverse(double linked) {
    if (!indicator.isPoverty()) {
      return Math.exp(linked);
    }
    double sine = Math.sin(Math.max(0, Math.min(Math.PI / 2, linked)));
    return sine * sine;
  }
}
