package org.smallarea.math.gp;

import java.util.Arrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;
import org.smallarea.math.numerics.dense.Products;

/**
 * Σ = K** − VᵀV, where a cell's loadings V are its covariances with the sample, times W^½ and
 * whitened by B.
 */
record ExactCells(Kernel kernel, Points sample, double[] roots, Cholesky factor, double[][] duals)
    implements CellModel {

  @Override
  public Block predict(Points cells, RunContext context) {
    int n = cells.size();
    double[][] cross = new double[sample.size()][n];
    for (int i = 0; i < cross.length; i++) {
      kernel.correlations(sample, i, cells, n, cross[i]);
      kernel.covariances(sample, i, cells, n, cross[i], cross[i]);
    }
    for (int cell = 0; cell < n; cell++) {
      if (cells.twin()[cell] >= 0) {
        cross[cells.twin()[cell]][cell] += kernel.nugget;
      }
    }
    double[][] means = Products.multiply(duals, cross, n, context);
    for (int i = 0; i < cross.length; i++) {
      double[] row = cross[i];
      double root = roots[i];
      for (int cell = 0; cell < n; cell++) {
        row[cell] *= root;
      }
    }
    factor.whiten(cross, context);
    double[] explained = Products.columnSquares(cross, n);
    double[] variances = new double[n];
    Arrays.setAll(variances, cell -> Math.max(0, kernel.variance(cells, cell) - explained[cell]));
    return new Block(means, variances, cross, new double[n], new double[n]);
  }

  @Override
  public double[] sharedVariances(
      Points cells, double[][] weights, double[][] loadings, RunContext context) {
    double[] variances = new double[weights.length];
    double[] row = new double[cells.size()];
    for (int cell = 0; cell < row.length; cell++) {
      if (cell % Poststratifier.BLOCK == 0) {
        context.checkCancelled();
      }
      kernel.correlations(cells, cell, cells, cell, row);
      kernel.covariances(cells, cell, cells, cell, row, row);
      double own = kernel.variance(cells, cell);
      for (int q = 0; q < weights.length; q++) {
        double[] g = weights[q];
        variances[q] += g[cell] * (g[cell] * own + 2 * Vectors.dot(row, g, 0, cell));
      }
    }
    for (int q = 0; q < weights.length; q++) {
      variances[q] = Math.max(0, variances[q] - Vectors.dot(loadings[q], loadings[q]));
    }
    return variances;
  }
}
