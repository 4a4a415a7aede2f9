package org.smallarea.math.hglm;

import java.util.Arrays;
import java.util.Optional;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;

/** A symmetric matrix Σ w z zᵀ and a vector Σ s z, summed over observations z. */
final class NormalEquations {
  private final int terms;

  /** The lower triangle: row j has j + 1 entries. */
  private final double[][] lower;

  private final double[] vector;

  NormalEquations(int terms) {
    this.terms = terms;
    lower = new double[terms][];
    Arrays.setAll(lower, j -> new double[j + 1]);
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
        addFourProducts(weighted, z, k, lower[j]);
      }
      for (; k <= j; k++) {
        lower[j][k] += Vectors.dot(weighted, z[k], 0, count);
      }
      vector[j] += Vectors.dot(scores, column, 0, count);
    }
  }

  /** Four dot products that share the loads of one factor. A fit spends most of its time here. */
  private static void addFourProducts(double[] weighted, double[][] z, int first, double[] sums) {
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
    sums[first] += s0;
    sums[first + 1] += s1;
    sums[first + 2] += s2;
    sums[first + 3] += s3;
  }

  void add(NormalEquations other) {
    for (int j = 0; j < terms; j++) {
      Vectors.addScaled(lower[j], 1, other.lower[j], 0, j + 1);
    }
    Vectors.addScaled(vector, 1, other.vector, 0, terms);
  }

  double[] vector() {
    return vector.clone();
  }

  /** A copy of the lower triangle. */
  double[][] triangle() {
    return Arrays.stream(lower).map(double[]::clone).toArray(double[][]::new);
  }

  double[] solve(RunContext context) {
    return dampedFactor(context).solve(vector);
  }

  Covariance inverse(RunContext context) {
    return new Covariance(dampedFactor(context).inverse(context));
  }

  /**
   * Overwrites a lower triangle with its factor; empty unless it is positive definite. EJML's
   * factorisation cannot be cancelled, and takes seconds at the most terms that a model may have.
   */
  static Optional<Cholesky> factor(double[][] triangle, RunContext context) {
    try {
      return Optional.of(Cholesky.inPlace(triangle, context));
    } catch (ArithmeticException notPositiveDefinite) {
      return Optional.empty();
    }
  }

  /**
   * Adds to the diagonal as little as makes the matrix positive definite (Levenberg). That is
   * nothing, except under separation or far from the maximum of the Laplace likelihood.
   */
  private Cholesky dampedFactor(RunContext context) {
    double least = 1e-100;
    for (int j = 0; j < terms; j++) {
      least = Math.max(least, 1e-14 * Math.abs(lower[j][j]));
    }
    for (double damping = 0; Double.isFinite(damping); damping = Math.max(least, 10 * damping)) {
      double[][] triangle = triangle();
      for (int j = 0; j < terms; j++) {
        triangle[j][j] += damping;
      }
      Optional<Cholesky> factor = factor(triangle, context);
      if (factor.isPresent()) {
        return factor.get();
      }
    }
    throw new ArithmeticException("the information matrix is not finite");
  }
}
