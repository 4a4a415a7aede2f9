package org.smallarea.math.gp.cells;

import org.smallarea.math.RunContext;
import org.smallarea.math.gp.profile.Points;

/** The cells' vectors x of a {@link CellModel}, which are too many to store. */
public interface CellVectors {
  Points cells();

  /** Σ gx for each of the sum's weightings g. */
  double[][] sums(WeightedCells sum, RunContext context);

  /** xᵀy at each of these cells, which are ascending. */
  double[] products(int[] chosen, double[] y, RunContext context);
}
