package org.smallarea.math.eblup;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;

/**
 * Generalised least squares at one value of θ, with the sums that the likelihoods and their slopes
 * are made of. Area i has the weight wᵢ = 1/(θ + ψᵢ) and the residual rᵢ, and A = X'V⁻¹X.
 */
final class WeightedFit {
  private final AreaData data;
  private final double theta;
  private final DMatrixRMaj inverse;
  private final double[] coefficients;
  private final double logDeterminant;

  /** Σ w² z z'. */
  private final DMatrixRMaj squareWeighted;

  private final Sums sums;

  /** Σ w, Σ w², Σ w r² and Σ w² r². */
  private record Sums(double weights, double squaredWeights, double squares, double slope) {}

  /** Arrays that the fits of one search share: making them anew cost more than filling them. */
  record Workspace(double[] weights, double[] roots, double[] residuals) {
    Workspace(int areas) {
      this(new double[areas], new double[areas], new double[areas]);
    }
  }

  WeightedFit(AreaData data, double theta, Workspace workspace, RunContext context) {
    this.data = data;
    this.theta = theta;
    int terms = data.terms();
    double[] weights = workspace.weights();
    double[] roots = workspace.roots();
    double[] psi = data.psi();
    for (int i = 0; i < psi.length; i++) {
      weights[i] = 1 / (theta + psi[i]);
      roots[i] = Math.sqrt(weights[i]);
    }
    DMatrixRMaj normal = scaledProducts(data, roots, terms + 1, context);
    CommonOps_DDRM.addEquals(normal, data.within());
    squareWeighted = scaledProducts(data, weights, terms, context);

    Cholesky cholesky = factor(normal, terms, context);
    coefficients =
        cholesky.solve(
            Arrays.copyOfRange(normal.data, terms * (terms + 1), normal.data.length - 1));
    logDeterminant = 2 * cholesky.halfLogDeterminant();
    inverse = new DMatrixRMaj(cholesky.inverse(context));
    sums = sums(weights, residualsInto(workspace.residuals()));
  }

  /** Of the leading terms × terms block. EJML's factorisation could not be cancelled. */
  private static Cholesky factor(DMatrixRMaj normal, int terms, RunContext context) {
    double[][] lower = new double[terms][];
    Arrays.setAll(
        lower,
        j -> Arrays.copyOfRange(normal.data, normal.getIndex(j, 0), normal.getIndex(j, j + 1)));
    try {
      return Cholesky.inPlace(lower, context);
    } catch (ArithmeticException e) {
      throw new NotEstimableException(NotEstimableException.Reason.COLLINEAR);
    }
  }

  private static DMatrixRMaj scaledProducts(
      AreaData data, double[] scales, int width, RunContext context) {
    CrossProducts.Columns scaled =
        (j, from, to, block) -> {
          double[] column = data.column(j);
          for (int i = from; i < to; i++) {
            block[i - from] = scales[i] * column[i];
          }
        };
    return CrossProducts.of(data.areas(), width, scaled, context);
  }

  private static Sums sums(double[] weights, double[] residuals) {
    double squares = 0;
    double slope = 0;
    for (int i = 0; i < weights.length; i++) {
      double weighted = weights[i] * residuals[i];
      squares += weighted * residuals[i];
      slope += weighted * weighted;
    }
    return new Sums(Vectors.sum(weights), Vectors.dot(weights, weights), squares, slope);
  }

  /** Each area's mean response less its regression value. */
  double[] residuals() {
    return residualsInto(new double[data.areas()]);
  }

  private double[] residualsInto(double[] residuals) {
    System.arraycopy(data.column(data.terms()), 0, residuals, 0, residuals.length);
    for (int j = 0; j < data.terms(); j++) {
      Vectors.addScaled(residuals, -coefficients[j], data.column(j), 0, residuals.length);
    }
    return residuals;
  }

  /** The residuals over their standard deviations, when V is scaled by {@code scale}. */
  double[] standardisedResiduals(double scale) {
    double[] residuals = residuals();
    for (int i = 0; i < residuals.length; i++) {
      residuals[i] /= Math.sqrt(scale * (theta + data.psi()[i]));
    }
    return residuals;
  }

  double theta() {
    return theta;
  }

  double sumOfWeights() {
    return sums.weights();
  }

  double sumOfSquaredWeights() {
    return sums.squaredWeights();
  }

  /** (y − Xβ)'V⁻¹(y − Xβ): the weighted squares between areas and the plain ones within. */
  double residualSquares() {
    double[] contrast = Arrays.copyOf(coefficients, data.terms() + 1);
    contrast[data.terms()] = -1;
    return sums.squares() + Math.max(0, quadraticForm(data.within(), contrast));
  }

  /** EJML's walks down the columns of a matrix that is stored by rows. */
  private static double quadraticForm(DMatrixRMaj symmetric, double[] x) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      double row = symmetric.unsafe_get(j, j) * x[j];
      for (int k = 0; k < j; k++) {
        row += 2 * symmetric.unsafe_get(j, k) * x[k];
      }
      sum += row * x[j];
    }
    return sum;
  }

  /** Σ w² r², the rate at which {@link #residualSquares} falls with θ. */
  double fallOfSquares() {
    return sums.slope();
  }

  /** tr(A⁻¹ Σ w² x x'), the rate at which log |A| falls with θ. */
  double fallOfLogDeterminant() {
    return Vectors.dot(inverse.data, squareWeighted.data);
  }

  /** Σ log(θ + ψᵢ), plus log |A| for a restricted likelihood. */
  double logDeterminants(boolean restricted) {
    double sum = restricted ? logDeterminant : 0;
    for (double psi : data.psi()) {
      sum += Math.log(theta + psi);
    }
    return sum;
  }

  /** The slope of {@link #logDeterminants} in θ. */
  double slopeOfLogDeterminants(boolean restricted) {
    return sumOfWeights() - (restricted ? fallOfLogDeterminant() : 0);
  }

  /** x'β on the response's own scale, for a row on the standard scale. */
  double regression(double[] x) {
    return data.centre() + Vectors.dot(x, coefficients);
  }

  /** x'A⁻¹x. */
  double leverage(double[] x) {
    return quadraticForm(inverse, x);
  }

  /** In the original units, when V is scaled by {@code scale}. */
  List<Parameter> coefficients(double scale) {
    double[] estimates = data.standardizer().originalCoefficients(coefficients);
    estimates[0] += data.centre();
    double[] errors = data.standardizer().originalStandardErrors(inverse);
    return IntStream.range(0, estimates.length)
        .mapToObj(j -> new Parameter(estimates[j], errors[j] * Math.sqrt(scale)))
        .toList();
  }
}
