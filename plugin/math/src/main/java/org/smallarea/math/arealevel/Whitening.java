package org.smallarea.math.arealevel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;
import org.smallarea.math.numerics.sparse.SparseRows;

/**
 * Makes a design's dense terms orthonormal, so that the covariates' units, offsets and correlations
 * cost no digits. Shares are left alone, to stay sparse.
 */
public final class Whitening {
  private final double[] centres;
  private final Cholesky gram;

  /** Row j gives the original coefficient j from the dense coefficients on the new scale. */
  private final double[][] back;

  /**
   * Learns the change from the rows in the fit.
   *
   * @throws ArithmeticException if the dense terms are linearly dependent
   */
  public Whitening(AreaDesign design, RunContext context) {
    centres = centres(design);
    gram =
        Cholesky.inPlace(
            new AreaDesign(centred(design, centres), SparseRows.none(design.rows())).gram(context),
            context);
    int size = centres.length;
    double[][] forward = new double[size][size];
    for (int j = 0; j < size; j++) {
      forward[j][j] = 1;
      forward[j][0] -= centres[j];
    }
    gram.whiten(forward, context);
    back = new double[size][size];
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < size; k++) {
        back[j][k] = forward[k][j];
      }
    }
  }

  /** The dense terms' means, but 0 for the intercept. A constant term's is exact. */
  static double[] centres(AreaDesign design) {
    double[] centres = new double[design.dense().size()];
    for (int j = 1; j < centres.length; j++) {
      double[] column = design.dense().get(j);
      double shift = 0;
      for (double value : column) {
        shift += value - column[0];
      }
      centres[j] = column[0] + shift / column.length;
    }
    return centres;
  }

  static List<double[]> centred(AreaDesign design, double[] centres) {
    List<double[]> columns = new ArrayList<>();
    for (int j = 0; j < centres.length; j++) {
      double[] column = design.dense().get(j).clone();
      for (int row = 0; row < column.length; row++) {
        column[row] -= centres[j];
      }
      columns.add(column);
    }
    return columns;
  }

  /** Any rows with the same terms, on the new scale. */
  public AreaDesign apply(AreaDesign design, RunContext context) {
    if (design.dense().size() != centres.length) {
      throw new IllegalArgumentException(
          design.dense().size() + " terms for a model of " + centres.length);
    }
    double[][] columns = centred(design, centres).toArray(double[][]::new);
    gram.whiten(columns, context);
    return new AreaDesign(Arrays.asList(columns), design.shares());
  }

  /** The coefficients in the original units, from those on the new scale with their covariance. */
  public Moments original(double[] coefficients, double[][] covariance, RunContext context) {
    double[] means = coefficients.clone();
    double[] variances = new double[means.length];
    Arrays.setAll(variances, j -> covariance[j][j]);
    for (int j = 0; j < back.length; j++) {
      context.checkCancelled();
      means[j] = Vectors.dot(back[j], coefficients);
      variances[j] = 0;
      for (int k = 0; k < back.length; k++) {
        variances[j] += back[j][k] == 0 ? 0 : back[j][k] * Vectors.dot(back[j], covariance[k]);
      }
    }
    return new Moments(means, variances);
  }
}
