package org.smallarea.math.mixture;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.smallarea.math.numerics.dense.Cholesky;

/**
 * Covariance matrices on the standard scale, each stored as its lower triangle by rows. A single
 * auxiliary bypasses the matrix routines, whose set-up would cost more than an EM step on a small
 * population.
 */
final class Covariances {
  /** The least variance in any direction. */
  static final double FLOOR = 1e-8;

  private Covariances() {}

  static int length(int dimension) {
    return dimension * (dimension + 1) / 2;
  }

  /** The position of element (j, k), for k ≤ j. */
  static int index(int j, int k) {
    return length(j) + k;
  }

  /** Whether some eigenvalue is below the floor, or some element is not finite. */
  static boolean isSingular(double[] covariance) {
    if (covariance.length == 1) {
      return !(covariance[0] >= FLOOR && Double.isFinite(covariance[0]));
    }
    double[][] shifted = unpack(covariance);
    for (int j = 0; j < shifted.length; j++) {
      shifted[j][j] -= FLOOR;
    }
    return Cholesky.root(shifted).isEmpty();
  }

  /** A copy with every eigenvalue below the floor raised to it. */
  static double[] floored(double[] covariance) {
    if (covariance.length == 1) {
      return new double[] {Math.max(FLOOR, covariance[0])};
    }
    DMatrixRMaj matrix = new DMatrixRMaj(unpack(covariance));
    int dimension = matrix.numRows;
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(dimension, true, true);
    if (!eigen.decompose(matrix)) {
      throw new IllegalStateException("no eigenvalues for " + matrix);
    }
    double[] result = covariance.clone();
    for (int e = 0; e < dimension; e++) {
      double shortfall = Math.max(0, FLOOR - eigen.getEigenvalue(e).real);
      DMatrixRMaj direction = eigen.getEigenVector(e);
      for (int j = 0; j < dimension; j++) {
        for (int k = 0; k <= j; k++) {
          result[index(j, k)] += shortfall * direction.get(j) * direction.get(k);
        }
      }
    }
    return result;
  }

  /** The lower triangular W with WᵀW = Σ⁻¹, for a positive definite Σ. */
  static double[] whitening(double[] covariance) {
    if (covariance.length == 1) {
      return new double[] {1 / Math.sqrt(covariance[0])};
    }
    double[][] factor =
        Cholesky.inverseRoot(unpack(covariance))
            .orElseThrow(
                () -> new IllegalStateException("the covariance is not positive definite"));
    int dimension = factor.length;
    double[] result = new double[covariance.length];
    for (int j = 0; j < dimension; j++) {
      System.arraycopy(factor[j], 0, result, index(j, 0), j + 1);
    }
    return result;
  }

  /** Σ⁻¹v, for a positive definite Σ. */
  static double[] solve(double[] covariance, double[] vector) {
    double[] whitening = whitening(covariance);
    double[] result = new double[vector.length];
    for (int j = 0; j < vector.length; j++) {
      double whitened = 0;
      for (int k = 0; k <= j; k++) {
        whitened += whitening[index(j, k)] * vector[k];
      }
      for (int k = 0; k <= j; k++) {
        result[k] += whitening[index(j, k)] * whitened;
      }
    }
    return result;
  }

  private static double[][] unpack(double[] covariance) {
    int dimension = (int) Math.sqrt(2.0 * covariance.length);
    double[][] matrix = new double[dimension][dimension];
    for (int j = 0; j < dimension; j++) {
      for (int k = 0; k <= j; k++) {
        matrix[j][k] = covariance[index(j, k)];
        matrix[k][j] = covariance[index(j, k)];
      }
    }
    return matrix;
  }
}
