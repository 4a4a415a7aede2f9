package org.smallarea.nodes.areas;

import java.util.Arrays;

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
    double[] ones = new double[response.length];
    Arrays.fill(ones, 1);
    return new SampledUnits(response, ones, false);
  }
}
