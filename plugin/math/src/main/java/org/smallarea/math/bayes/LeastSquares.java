package org.smallarea.math.bayes;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.numerics.Standardizer;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;
import org.smallarea.math.numerics.dense.Products;

/** Weighted least squares on a design whose categories stay sparse. */
public final class LeastSquares {
  /** Added to the diagonal, relatively, so that redundant terms do no harm. */
  private static final double RIDGE = 1e-11;

  private static final int ROWS_BETWEEN_CHECKS = 1024;

  private final SparseDesign design;
  private final Standardizer standardizer;

  /** The terms of one row that are not zero, and their values. */
  private final int[] terms;

  private final double[] values;

  private LeastSquares(SparseDesign design) {
    this.design = design;
    standardizer = new Standardizer(Design.withIntercept(design.rows(), design.numeric()));
    terms = new int[1 + design.numeric().size() + design.indicators().size()];
    values = new double[terms.length];
  }

  /** The response less its fitted value, in each row. */
  public static double[] residuals(
      SparseDesign design, double[] response, double[] weights, RunContext context) {
    double mean = Vectors.dot(response, weights) / Vectors.sum(weights);
    double[] residuals = Arrays.stream(response).map(value -> value - mean).toArray();
    LeastSquares regression = new LeastSquares(design);
    double[] coefficients = regression.coefficients(residuals, weights, context);
    for (int row = 0; row < residuals.length; row++) {
      int count = regression.load(row);
      for (int k = 0; k < count; k++) {
        residuals[row] -= regression.values[k] * coefficients[regression.terms[k]];
      }
    }
    return residuals;
  }

  private double[] coefficients(double[] response, double[] weights, RunContext context) {
    double[][] lower = Products.triangle(design.terms());
    double[] vector = new double[design.terms()];
    for (int row = 0; row < response.length; row++) {
      if (row % ROWS_BETWEEN_CHECKS == 0) {
        context.checkCancelled();
      }
      int count = load(row);
      for (int j = 0; j < count; j++) {
        double weighted = weights[row] * values[j];
        double[] sums = lower[terms[j]];
        vector[terms[j]] += weighted * response[row];
        for (int k = 0; k <= j; k++) {
          sums[terms[k]] += weighted * values[k];
        }
      }
    }
    for (int j = 0; j < lower.length; j++) {
      lower[j][j] = lower[j][j] > 0 ? lower[j][j] * (1 + RIDGE) : 1;
    }
    return Cholesky.inPlace(lower, context).solve(vector);
  }

  /** Takes up a row's terms, in ascending order, and counts them. */
  private int load(int row) {
    List<double[]> numeric = design.numeric();
    values[0] = 1;
    int count = 1;
    for (; count <= numeric.size(); count++) {
      terms[count] = count;
      values[count] = standardizer.standardized(count - 1, numeric.get(count - 1)[row]);
    }
    for (int[] category : design.indicators()) {
      if (category[row] >= 0) {
        terms[count] = category[row];
        values[count++] = 1;
      }
    }
    return count;
  }
}
