package org.smallarea.math.poverty;

import java.util.List;

/**
 * What to estimate.
 *
 * @param line the poverty line z &gt; 0: a person with y &lt; z is poor
 * @param percentiles from 1 to 99
 * @param groupOfArea the coarser level of each area of the census, from 0 to {@code groups - 1}
 */
public record Targets(double line, List<Integer> percentiles, int[] groupOfArea, int groups) {
  public Targets {
    if (!(line > 0) || percentiles.stream().anyMatch(p -> p < 1 || p > 99)) {
      throw new IllegalArgumentException("line " + line + ", percentiles " + percentiles);
    }
    percentiles = List.copyOf(percentiles);
  }

  public int areas() {
    return groupOfArea.length;
  }

  /** The number of values for each area. */
  public int indicators() {
    return Indicator.PERCENTILE.index() + percentiles.size();
  }
}
