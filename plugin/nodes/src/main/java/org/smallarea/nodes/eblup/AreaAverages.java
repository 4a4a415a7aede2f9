package org.smallarea.nodes.eblup;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.smallarea.math.Design;
import org.smallarea.math.numerics.Vectors;

/** Averages a table's columns over each area, weighting each row by its count. */
public final class AreaAverages {
  private final int[] area;
  private final double[] counts;
  private final double[] sizes;

  public AreaAverages(int[] area, double[] counts, int areas) {
    this.area = area;
    this.counts = counts;
    sizes = Vectors.sumByGroup(counts, area, areas);
  }

  /** The sum of each area's counts. Do not change the array. */
  public double[] sizes() {
    return sizes;
  }

  /** NaN for an area with no units. */
  public double[] of(IntToDoubleFunction valueOfRow) {
    double[] means = new double[sizes.length];
    for (int row = 0; row < area.length; row++) {
      means[area[row]] += counts[row] * valueOfRow.applyAsDouble(row);
    }
    Arrays.setAll(means, i -> means[i] / sizes[i]);
    return means;
  }

  /** A design with a row per area. */
  public Design of(Design rows) {
    return Design.withIntercept(
        sizes.length, rows.covariates().stream().map(column -> of(row -> column[row])).toList());
  }

  public static Design take(Design design, int[] rows) {
    return Design.withIntercept(
        rows.length,
        design.covariates().stream().map(column -> Vectors.take(column, rows)).toList());
  }
}
