package org.smallarea.math.hglm.mode;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.design.Covariance;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;
import org.smallarea.math.numerics.dense.Products;

/** A symmetric matrix Σ w z zᵀ and a vector Σ s z, summed over observations z. */
public final class NormalEquations {
  private final int terms;

  /** The lower triangle: row j has j + 1 entries. */
  public final double[][] lower;

  public final double[] vector;

  /** Made once the sums are complete. */
  private @Nullable Cholesky factor;

  public NormalEquations(int terms) {
    this.terms = terms;
    lower = Products.triangle(terms);
    vector = new double[terms];
  }

  /** Adds the first {@code count} observations of {@code z}, which is by leading term. */
  public void add(double[][] z, double[] weights, double[] scores, int count) {
    double[] weighted = new double[count];
    for (int j = 0; j < z.length; j++) {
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

  /** Adds sums over the leading terms. */
  void add(NormalEquations other) {
    for (int j = 0; j < other.terms; j++) {
      Vectors.addScaled(lower[j], 1, other.lower[j], 0, j + 1);
    }
    Vectors.addScaled(vector, 1, other.vector, 0, other.terms);
  }

  /** Adds a normal prior with this precision on each coefficient but the intercept. */
  NormalEquations withRidge(double precision, double[] beta) {
    for (int j = 1; j < terms; j++) {
      lower[j][j] += precision;
      vector[j] -= precision * beta[j];
    }
    return this;
  }

  public double[] vector() {
    return vector.clone();
  }

  /** A copy of the lower triangle. */
  public double[][] triangle() {
    return Arrays.stream(lower).map(double[]::clone).toArray(double[][]::new);
  }

  public double[] solve(RunContext context) {
    return factor(context).solve(vector);
  }

  public double logDeterminant(RunContext context) {
    return 2 * factor(context).halfLogDeterminant();
  }

  private Cholesky factor(RunContext context) {
    if (factor == null) {
      factor = dampedFactor(context);
    }
    return factor;
  }

  public Covariance inverse(RunContext context) {
    return new Covariance(factor(context).inverse(context));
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
      Optional<Cholesky> attempt = Cholesky.attempt(triangle, context);
      if (attempt.isPresent()) {
        return attempt.get();
      }
    }
    throw new ArithmeticException("the information matrix is not finite");
  }
}
