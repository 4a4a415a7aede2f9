package org.smallarea.math.area;

import java.util.Arrays;
import org.smallarea.math.numerics.Vectors;

/**
 * A model's uncertainty about the expected totals of the unseen units, Σ MR over pieces. It leaves
 * out how those units scatter around their expected values.
 *
 * @param ofUnit the variance for each reported unit
 * @param withWhole each reported unit's covariance with its whole; NaN if the model cannot tell
 * @param ofWhole the variance for each whole
 * @param overall the variance for the entire population
 */
public record TotalErrors(double[] ofUnit, double[] withWhole, double[] ofWhole, double overall) {

  /** For a model that knows only each area's own error, and so can compare or add up none. */
  public static TotalErrors ofAreas(FiniteTarget target, double[] meanVariances) {
    double[] ofUnit = new double[meanVariances.length];
    Arrays.setAll(ofUnit, area -> target.unseen(area) * target.unseen(area) * meanVariances[area]);
    double[] unknown = Vectors.filled(ofUnit.length, Double.NaN);
    return new TotalErrors(ofUnit, unknown, new double[] {Double.NaN}, Double.NaN);
  }
}
