package org.smallarea.math.gp.exact;

import java.util.Arrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.cells.CellMarginals;
import org.smallarea.math.gp.cells.CellModel;
import org.smallarea.math.gp.cells.CellVectors;
import org.smallarea.math.gp.cells.DistinctCells;
import org.smallarea.math.gp.cells.GridVectors;
import org.smallarea.math.gp.cells.WeightedCells;
import org.smallarea.math.gp.kernel.Kernel;
import org.smallarea.math.gp.profile.Points;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Products;

/**
 * Σ = K** − K*ᵀRK*. A cell's x holds its covariances with the sample, and its loadings add the
 * nugget where it equals a profile.
 *
 * @param duals the weight vectors a; the first gives the cells' means
 */
record ExactCells(Kernel kernel, Points sample, ExactPosterior posterior, double[][] duals)
    implements CellModel {

  @Override
  public Anchors anchors() {
    return new Anchors(
        kernel,
        sample,
        kernel.surface,
        sample.size(),
        (cells, cell, x) -> {
          Arrays.fill(x, 0);
          kernel.covariances(cells, cell, sample, x.length, x, x);
        });
  }

  @Override
  public CellMarginals marginals(Points cells, RunContext context) {
    int n = cells.size();
    double[][] cross = new double[sample.size()][n];
    double[] means = new double[n];
    for (int i = 0; i < cross.length; i++) {
      kernel.correlations(sample, i, cells, n, cross[i]);
      kernel.covariances(sample, i, cells, n, cross[i], cross[i]);
    }
    for (int cell = 0; cell < n; cell++) {
      if (cells.twin()[cell] >= 0) {
        cross[cells.twin()[cell]][cell] += kernel.nugget;
      }
    }
    Products.addCombination(means, duals[0], cross, cross.length);
    double[] variances = forms(cross, n, context);
    Arrays.setAll(variances, cell -> Math.max(0, kernel.varianceAt(cells, cell) + variances[cell]));
    return new CellMarginals(means, variances, new double[n]);
  }

  @Override
  public CellMarginals marginals(GridVectors grid, RunContext context) {
    Points cells = grid.cells();
    double[] means = grid.products(duals[0], context);
    double[] noShift = new double[sample.size()];
    double[] variances = grid.forms(posterior.matrixR(context), area -> noShift, context);
    double[] ofSample = posterior.variances(context);
    for (int cell = 0; cell < means.length; cell++) {
      int twin = cells.twin()[cell];
      if (twin >= 0 && kernel.nugget > 0) {
        means[cell] += kernel.nugget * duals[0][twin];
        variances[cell] = ofSample[twin];
      } else {
        variances[cell] = Math.max(0, kernel.varianceAt(cells, cell) - variances[cell]);
      }
    }
    return new CellMarginals(means, variances, new double[means.length]);
  }

  @Override
  public double[][] direct(
      DistinctCells cells, WeightedCells sum, double[] omitted, RunContext context) {
    return PriorProducts.of(kernel, cells, sum, context);
  }

  @Override
  public double[][] loadings(CellVectors vectors, WeightedCells sum, RunContext context) {
    double[][] loadings = vectors.sums(sum, context);
    for (int i = 0; i < sum.size(); i++) {
      int twin = vectors.cells().twin()[sum.cells()[i]];
      for (int q = 0; q < loadings.length && twin >= 0; q++) {
        loadings[q][twin] += kernel.nugget * sum.weights()[q][i];
      }
    }
    return loadings;
  }

  @Override
  public double[] forms(double[][] columns, int count, RunContext context) {
    posterior.whiten(columns, context);
    double[] forms = Products.columnSquares(columns, count);
    Arrays.setAll(forms, k -> -forms[k]);
    return forms;
  }

  @Override
  public double[] products(CellVectors vectors, int[] cells, double[] y, RunContext context) {
    double[] b = new double[y.length];
    Arrays.setAll(b, i -> -posterior.curvature()[i] * y[i]);
    double[] image = posterior.solve(b, context).weights();
    double[] products = vectors.products(cells, image, context);
    for (int i = 0; i < cells.length; i++) {
      int twin = vectors.cells().twin()[cells[i]];
      products[i] += twin >= 0 ? kernel.nugget * image[twin] : 0;
    }
    return products;
  }

  @Override
  public double[][] means(CellVectors vectors, WeightedCells sum, RunContext context) {
    return Arrays.stream(loadings(vectors, sum, context))
        .map(y -> Arrays.stream(duals).mapToDouble(a -> Vectors.dot(a, y)).toArray())
        .toArray(double[][]::new);
  }
}
