package org.smallarea.math.hglm;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.smallarea.math.numerics.Vectors;

/** A symmetric matrix Σ w z zᵀ and a vector Σ s z, summed over observations z. */
final class NormalEquations {
  private final int terms;

  /** Only the lower triangle is filled. */
  private final DMatrixRMaj lower;

  private final double[] vector;

  NormalEquations(int terms) {
    this.terms = terms;
    lower = new DMatrixRMaj(terms, terms);
    vector = new double[terms];
  }

  /** Adds the first {@code count} observations of {@code z}, which is by term. */
  void add(double[][] z, double[] weights, double[] scores, int count) {
    double[] weighted = new double[count];
    for (int j = 0; j < terms; j++) {
      double[] column = z[j];
      for (int i = 0; i < count; i++) {
        weighted[i] = weights[i] * column[i];
      }
      int k = 0;
      for (; k + 3 <= j; k += 4) {
        addFourProducts(weighted, z, k, j * terms + k);
      }
      for (; k <= j; k++) {
        lower.data[j * terms + k] += Vectors.dot(weighted, z[k], 0, count);
      }
      vector[j] += Vectors.dot(scores, column, 0, count);
    }
  }

  /** Four dot products that share the loads of one factor. A fit spends most of its time here. */
  private void addFourProducts(double[] weighted, double[][] z, int first, int cell) {
    double[] z0 = z[first];
    double[] z1 = z[first + 1];
    double[] z2 = z[first + 2];
    double[] z3 = z[first + 3];
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int i = 0; i < weighted.length; i++) {
      s0 += weighted[i] * z0[i];
      s1 += weighted[i] * z1[i];
      s2 += weighted[i] * z2[i];
      s3 += weighted[i] * z3[i];
    }
    lower.data[cell] += s0;
    lower.data[cell + 1] += s1;
    lower.data[cell + 2] += s2;
    lower.data[cell + 3] += s3;
  }

  void add(NormalEquations other) {
    CommonOps_DDRM.addEquals(lower, other.lower);
    Vectors.addScaled(vector, 1, other.vector, 0, terms);
  }

  double[] vector() {
    return vector.clone();
  }

  DMatrixRMaj matrix() {
    DMatrixRMaj matrix = lower.copy();
    for (int j = 0; j < terms; j++) {
      for (int k = 0; k < j; k++) {
        matrix.set(k, j, matrix.get(j, k));
      }
    }
    return matrix;
  }

  double[] solve() {
    DMatrixRMaj solution = new DMatrixRMaj(terms, 1);
    dampedFactor().solve(new DMatrixRMaj(vector), solution);
    return solution.data;
  }

  DMatrixRMaj inverse() {
    DMatrixRMaj inverse = new DMatrixRMaj(terms, terms);
    dampedFactor().invert(inverse);
    return inverse;
  }

  /**
   * Cholesky's factorisation, which overwrites the matrix; empty unless it is positive definite.
   */
  static Optional<LinearSolverDense<DMatrixRMaj>> factor(DMatrixRMaj matrix) {
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(matrix.numRows);
    return solver.setA(matrix) ? Optional.of(solver) : Optional.empty();
  }

  /**
   * Adds to the diagonal as little as makes the matrix positive definite (Levenberg). That is
   * nothing, except under separation or far from the maximum of the Laplace likelihood.
   */
  private LinearSolverDense<DMatrixRMaj> dampedFactor() {
    double least = Math.max(1e-14 * CommonOps_DDRM.elementMaxAbs(lower), 1e-100);
    for (double damping = 0; Double.isFinite(damping); damping = Math.max(least, 10 * damping)) {
      DMatrixRMaj matrix = matrix();
      for (int j = 0; j < terms; j++) {
        matrix.add(j, j, damping);
      }
      Optional<LinearSolverDense<DMatrixRMaj>> factor = factor(matrix);
      if (factor.isPresent()) {
        return factor.get();
      }
    }
    throw new ArithmeticException("the information matrix is not finite");
  }
}
