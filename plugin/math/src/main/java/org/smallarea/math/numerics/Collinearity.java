package org.smallarea.math.numerics;

import java.util.ArrayList;
import java.util.List;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;

/**
 * Finds covariates that add nothing to the earlier ones, by a Cholesky factorisation of their
 * correlations that passes over zero pivots. A library's pivoted QR would choose which to keep by
 * size; users expect the first in table order to stay.
 */
public final class Collinearity {
  /** The share of a covariate's variance that the earlier ones must leave unexplained. */
  private static final double LEAST_OWN_VARIANCE = 1e-10;

  private Collinearity() {}

  public static List<Integer> redundantCovariates(Design design, RunContext context) {
    double[][] factor = correlations(design, context);
    List<Integer> redundant = new ArrayList<>();
    for (int j = 0; j < factor.length; j++) {
      context.checkCancelled();
      double[] row = factor[j];
      for (int k = 0; k < j; k++) {
        double pivot = factor[k][k];
        row[k] = pivot == 0 ? 0 : (row[k] - Vectors.dot(row, factor[k], 0, k)) / pivot;
      }
      double unexplained = row[j] - Vectors.dot(row, row, 0, j);
      row[j] = unexplained > LEAST_OWN_VARIANCE ? Math.sqrt(unexplained) : 0;
      if (row[j] == 0) {
        redundant.add(j);
      }
    }
    return List.copyOf(redundant);
  }

  /** The lower triangle; a constant covariate's row is zero. */
  private static double[][] correlations(Design design, RunContext context) {
    Standardizer standardizer = new Standardizer(design);
    int count = design.terms() - 1;
    List<double[]> columns =
        Parallel.map(count, context, j -> standardizer.standardized(j, design.covariates().get(j)));
    double[][] lower = new double[count][];
    Parallel.forEach(
        count,
        context,
        j -> {
          lower[j] = new double[j + 1];
          for (int k = 0; k <= j; k++) {
            lower[j][k] = Vectors.dot(columns.get(j), columns.get(k)) / design.rows();
          }
        });
    return lower;
  }
}
