package org.smallarea.math.gp.cells;

import org.smallarea.math.RunContext;
import org.smallarea.math.gp.kernel.Kernel;
import org.smallarea.math.gp.profile.Points;

/**
 * How a path predicts the latent values at new cells. Each cell has a vector x, and their posterior
 * covariance is Σ = D + X̃QX̃ᵀ, where a cell's loadings x̃ are its x but for a shift and a factor,
 * and D does not involve the sample's covariance. Safe to use from several threads.
 */
public interface CellModel {
  /**
   * What x is: an additive part, plus {@code amplitude} times the cell's correlations with the
   * {@code points} in its last entries.
   *
   * @param width the length of x
   */
  record Anchors(Kernel kernel, Points points, double amplitude, int width, Additive additive) {
    /** The entry of x that the first point has. */
    int offset() {
      return width - points.size();
    }
  }

  /** The part of x that is a sum over a cell's columns. */
  interface Additive {
    void write(Points cells, int cell, double[] x);
  }

  Anchors anchors();

  /** For a block of cells, in a way that loses little to rounding. */
  CellMarginals marginals(Points cells, RunContext context);

  /** The same for all the cells of a grid, through Q itself. */
  CellMarginals marginals(GridVectors grid, RunContext context);

  /**
   * Dg at the sum's own cells, for each of its weightings g.
   *
   * @param omitted as in the marginals of all the cells
   */
  double[][] direct(DistinctCells cells, WeightedCells sum, double[] omitted, RunContext context);

  /** X̃ᵀg for each of the sum's weightings g. */
  double[][] loadings(CellVectors vectors, WeightedCells sum, RunContext context);

  /** yᵀQy for each column y, which it overwrites. */
  double[] forms(double[][] columns, int count, RunContext context);

  /** x̃ᵀQy at each of these cells. */
  double[] products(CellVectors vectors, int[] cells, double[] y, RunContext context);

  /** gᵀK*ᵀa, by the sum's weighting g and then the model's weight vector a. */
  double[][] means(CellVectors vectors, WeightedCells sum, RunContext context);
}
