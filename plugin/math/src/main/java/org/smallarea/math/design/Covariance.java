package org.smallarea.math.design;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.data.DMatrixRMaj;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Standardizer;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Products;

/** The covariance matrix of the coefficients, in full, by row. */
public record Covariance(double[][] matrix) {

  /** The symmetric matrix with this lower triangle. */
  public static Covariance ofTriangle(double[][] lower) {
    double[][] matrix = new double[lower.length][lower.length];
    for (int j = 0; j < lower.length; j++) {
      for (int k = 0; k <= j; k++) {
        matrix[j][k] = lower[j][k];
        matrix[k][j] = lower[j][k];
      }
    }
    return new Covariance(matrix);
  }

  /** C·middle·C. */
  public Covariance around(Covariance middle, RunContext context) {
    double[][] left = Products.multiply(matrix, middle.matrix, matrix.length, context);
    return new Covariance(Products.multiply(left, matrix, matrix.length, context));
  }

  /** The coefficients' standard errors in the covariates' own units. */
  public double[] originalErrors(Standardizer standardizer) {
    int numericTerms = 1 + standardizer.covariates();
    double[] errors = new double[matrix.length];
    Arrays.setAll(errors, k -> Math.sqrt(matrix[k][k]));
    DMatrixRMaj numeric = new DMatrixRMaj(leading(numericTerms).matrix);
    System.arraycopy(standardizer.originalStandardErrors(numeric), 0, errors, 0, numericTerms);
    return errors;
  }

  public Covariance times(double factor) {
    return new Covariance(
        Arrays.stream(matrix).map(row -> MathArrays.scale(factor, row)).toArray(double[][]::new));
  }

  /** The covariance of the first {@code count} parameters. */
  public Covariance leading(int count) {
    return new Covariance(
        Arrays.stream(matrix, 0, count)
            .map(row -> Arrays.copyOf(row, count))
            .toArray(double[][]::new));
  }

  /** aᵀCa. */
  public double varianceOf(double[] a) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * (2 * Vectors.dot(matrix[j], a, 0, j) + matrix[j][j] * a[j]);
    }
    return Math.max(0, sum);
  }
}
