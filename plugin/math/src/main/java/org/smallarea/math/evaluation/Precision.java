package org.smallarea.math.evaluation;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * How precise a set of estimates claims to be. Both figures are NaN if no area has a coefficient of
 * variation.
 *
 * @param medianCv over the areas that have one
 * @param sharePublishable the share of all the areas whose CV is under {@link #PUBLISHABLE_CV}
 */
public record Precision(double medianCv, double sharePublishable) {
  /** A common limit in statistics offices. */
  public static final double PUBLISHABLE_CV = 0.2;

  /** NaN unless the error is positive and the estimate is not zero. */
  public static double cv(double estimate, double se) {
    return se > 0 && estimate != 0 ? se / Math.abs(estimate) : Double.NaN;
  }

  /** The figures for each area's {@link #cv}. */
  public static Precision of(double[] cv) {
    double[] known = Arrays.stream(cv).filter(value -> !Double.isNaN(value)).toArray();
    if (known.length == 0) {
      return new Precision(Double.NaN, Double.NaN);
    }
    double publishable =
        (double) Arrays.stream(known).filter(value -> value < PUBLISHABLE_CV).count();
    return new Precision(new Median().evaluate(known), publishable / cv.length);
  }
}
