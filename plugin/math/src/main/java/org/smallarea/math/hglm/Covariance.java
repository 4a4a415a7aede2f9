package org.smallarea.math.hglm;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.smallarea.math.numerics.Vectors;

/** The covariance matrix of the coefficients, in full, by row. */
record Covariance(double[][] matrix) {

  Covariance times(double factor) {
    return new Covariance(
        Arrays.stream(matrix).map(row -> MathArrays.scale(factor, row)).toArray(double[][]::new));
  }

  /** The covariance of the first {@code count} parameters. */
  Covariance leading(int count) {
    return new Covariance(
        Arrays.stream(matrix, 0, count)
            .map(row -> Arrays.copyOf(row, count))
            .toArray(double[][]::new));
  }

  /** aᵀCa. */
  double varianceOf(double[] a) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * (2 * Vectors.dot(matrix[j], a, 0, j) + matrix[j][j] * a[j]);
    }
    return Math.max(0, sum);
  }
}
