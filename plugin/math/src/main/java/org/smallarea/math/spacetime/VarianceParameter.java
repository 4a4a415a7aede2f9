package org.smallarea.math.spacetime;

import org.smallarea.math.numerics.StandardNormal;

/**
 * A parameter of the covariance, with its prior and its range. A variance is searched as a standard
 * deviation, its <i>coordinate</i>, in units of the least squares residuals' own.
 */
public enum VarianceParameter {
  /** σ². */
  AREA_VARIANCE,
  /** BYM2's φ, the spatial share of σ². */
  SPATIAL_SHARE,
  /** SAR's ρ. */
  SPATIAL_CORRELATION,
  /** ω² in the search; reported as the variance of one step's innovation. */
  PERIOD_VARIANCE,
  /** AR(1)'s α. */
  PERIOD_CORRELATION;

  private static final double MOST_DEVIATION = 25;
  private static final double MOST_CORRELATION = 0.999;

  public boolean isVariance() {
    return this == AREA_VARIANCE || this == PERIOD_VARIANCE;
  }

  double lowest() {
    return isVariance() || this == SPATIAL_SHARE ? 0 : -MOST_CORRELATION;
  }

  double highest() {
    return isVariance() ? MOST_DEVIATION : this == SPATIAL_SHARE ? 1 : MOST_CORRELATION;
  }

  /**
   * The coordinate at the prior's quantile Φ(x). A variance is exponential with mean 1, √φ is
   * uniform, and so is a correlation.
   */
  double atNormalScore(double x) {
    double above = StandardNormal.above(x);
    if (isVariance()) {
      return Math.sqrt(-Math.log(above));
    }
    return this == SPATIAL_SHARE ? (1 - above) * (1 - above) : MOST_CORRELATION * (1 - 2 * above);
  }
}
