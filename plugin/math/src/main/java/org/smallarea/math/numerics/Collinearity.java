package org.smallarea.math.numerics;

import java.util.ArrayList;
import java.util.Arrays;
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

  /** Rows are standardised a block at a time, so that the design is never copied. */
  private static final int BLOCK_CELLS = 1 << 18;

  private static final int LEAST_BLOCK_ROWS = 512;

  private Collinearity() {}

  public static List<Integer> redundantCovariates(Design design, RunContext context) {
    return redundant(correlations(design, context), context);
  }

  /** From the lower triangle of the correlations, which is overwritten by its factor. */
  public static List<Integer> redundant(double[][] factor, RunContext context) {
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
  public static double[][] correlations(Design design, RunContext context) {
    Standardizer standardizer = new Standardizer(design);
    int count = design.terms() - 1;
    int blockRows = Math.min(design.rows(), Math.max(LEAST_BLOCK_ROWS, BLOCK_CELLS / (count + 1)));
    double[][] block = new double[count][blockRows];
    double[][] lower = new double[count][];
    Arrays.setAll(lower, j -> new double[j + 1]);
    for (int from = 0; from < design.rows(); from += blockRows) {
      int length = Math.min(blockRows, design.rows() - from);
      for (int j = 0; j < count; j++) {
        standardizer.standardize(j, design.covariates().get(j), from, from + length, block[j]);
      }
      Parallel.forEach(
          count,
          context,
          j -> {
            for (int k = 0; k <= j; k++) {
              lower[j][k] += Vectors.dot(block[j], block[k], 0, length) / design.rows();
            }
          });
    }
    return lower;
  }
}
