package org.smallarea.nodes.areas;

import org.smallarea.math.numerics.Vectors;

/**
 * What each row of the sample has observed.
 *
 * @param totals the response, added up over the row's units
 * @param sizes how many units the row is, on the scale of the population's counts
 * @param exposure whether the sizes are exposures, which need not be whole
 */
public record SampledUnits(double[] totals, double[] sizes, boolean exposure) {

  /** Each row is one unit. */
  public static SampledUnits ofRows(double[] response) {
    return new SampledUnits(response, Vectors.filled(response.length, 1), false);
  }
}
