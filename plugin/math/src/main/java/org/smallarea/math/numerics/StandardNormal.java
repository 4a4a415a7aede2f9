package org.smallarea.math.numerics;

import org.apache.commons.math3.special.Erf;

/** The standard normal law. Its tails keep their digits, which 1 − Φ(z) would lose. */
public final class StandardNormal {
  private StandardNormal() {}

  /** 1 − Φ(z). */
  public static double above(double z) {
    return Double.isNaN(z) ? Double.NaN : Erf.erfc(z / Math.sqrt(2)) / 2;
  }

  /** The two-sided p-value of z. */
  public static double beyond(double z) {
    return 2 * above(Math.abs(z));
  }

  /** The z with this probability below it. */
  public static double quantile(double probability) {
    return criticalValue(2 * probability - 1);
  }

  /** The z with this probability between −z and z. */
  public static double criticalValue(double confidence) {
    return Math.sqrt(2) * Erf.erfInv(confidence);
  }
}
