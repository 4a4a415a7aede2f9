package org.smallarea.math.evaluation;

import org.apache.commons.math3.special.Gamma;

/**
 * The test of Brown, Chambers, Heady and Heasman (2001) that model and direct estimates differ by
 * no more than their errors allow. It treats the two as independent, so it is slow to reject.
 *
 * @param statistic Σ z², NaN without any area
 * @param areas the areas with a defined z, which are the degrees of freedom
 */
public record GoodnessOfFit(double statistic, int areas) {

  /** The difference over its standard error. NaN unless the direct estimate's error is positive. */
  public static double z(double model, double modelSe, double direct, double directSe) {
    return directSe > 0 ? (model - direct) / Math.hypot(modelSe, directSe) : Double.NaN;
  }

  /** The test on each area's {@link #z}. Those that are NaN are left out. */
  public static GoodnessOfFit of(double[] z) {
    double statistic = 0;
    int areas = 0;
    for (double value : z) {
      if (!Double.isNaN(value)) {
        statistic += value * value;
        areas++;
      }
    }
    return new GoodnessOfFit(areas == 0 ? Double.NaN : statistic, areas);
  }

  /** The upper tail of the chi-squared distribution. */
  public double p() {
    return Double.isFinite(statistic)
        ? Gamma.regularizedGammaQ(areas / 2.0, statistic / 2)
        : Double.NaN;
  }
}
