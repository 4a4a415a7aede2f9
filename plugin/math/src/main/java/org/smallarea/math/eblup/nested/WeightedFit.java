package org.smallarea.math.eblup.nested;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.design.Covariance;
import org.smallarea.math.eblup.NotEstimableException;
import org.smallarea.math.eblup.Parameter;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;

/**
 * Generalised least squares at one value of θ, with the sums that the likelihoods and their slopes
 * are made of. Area i has the weight wᵢ = 1/(θ + ψᵢ) and the residual rᵢ, and A = X'V⁻¹X.
 */
final class WeightedFit {
  private final AreaData data;
  private final double theta;
  private final double[] weights;
  private final double[] coefficients;
  private final double[] residuals;

  /** Σ w r² and Σ w² r². */
  private final double squares;

  private final double fallOfSquares;
  private final double[][] inverse;
  private final double logDeterminant;

  /** tr(A⁻¹ Σ w² x x'), the rate at which log |A| falls with θ. */
  private final double fallOfLogDeterminant;

  WeightedFit(AreaData data, double theta, RunContext context) {
    this.data = data;
    this.theta = theta;
    double[] psi = data.psi();
    double[] response = data.response();
    weights = new double[psi.length];
    double[] weighted = new double[psi.length];
    for (int i = 0; i < psi.length; i++) {
      weights[i] = 1 / (theta + psi[i]);
      weighted[i] = weights[i] * response[i];
    }
    double[][] normal = data.means().gram(weights, context);
    for (int j = 0; j < normal.length; j++) {
      Vectors.addScaled(normal[j], 1, data.within().lower()[j], 0, j + 1);
    }
    Cholesky factor =
        Cholesky.attempt(normal, context)
            .orElseThrow(() -> new NotEstimableException(NotEstimableException.Reason.COLLINEAR));
    coefficients =
        factor.solve(
            MathArrays.ebeAdd(data.means().transposeTimes(weighted), data.within().withResponse()));
    inverse = factor.inverse(context);
    logDeterminant = 2 * factor.halfLogDeterminant();
    fallOfLogDeterminant =
        trace(inverse, data.means().gram(MathArrays.ebeMultiply(weights, weights), context));
    residuals = data.means().times(coefficients);
    for (int i = 0; i < psi.length; i++) {
      residuals[i] = response[i] - residuals[i];
      weighted[i] = weights[i] * residuals[i];
    }
    squares = Vectors.dot(weighted, residuals);
    fallOfSquares = Vectors.dot(weighted, weighted);
  }

  /** Each area's mean response less its regression value. Shared. */
  double[] residuals() {
    return residuals;
  }

  /** The residuals over their standard deviations, when V is scaled by {@code scale}. */
  double[] standardisedResiduals(double scale) {
    double[] standardised = new double[residuals.length];
    Arrays.setAll(standardised, i -> residuals[i] / Math.sqrt(scale * (theta + data.psi()[i])));
    return standardised;
  }

  double theta() {
    return theta;
  }

  /** (y − Xβ)'V⁻¹(y − Xβ): the weighted squares between areas and the plain ones within. */
  double residualSquares() {
    AreaData.Within within = data.within();
    double explained =
        2 * Vectors.dot(coefficients, within.withResponse())
            - quadraticForm(within.lower(), coefficients);
    return squares + Math.max(0, within.squares() - explained);
  }

  /** Reads the lower triangle only. */
  private static double quadraticForm(double[][] symmetric, double[] x) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum +=
          x[j] == 0 ? 0 : x[j] * (2 * Vectors.dot(symmetric[j], x, 0, j) + symmetric[j][j] * x[j]);
    }
    return sum;
  }

  /** Σ w² r², the rate at which {@link #residualSquares} falls with θ. */
  double fallOfSquares() {
    return fallOfSquares;
  }

  /** Of the product of two symmetric matrices. */
  private static double trace(double[][] full, double[][] lower) {
    double trace = 0;
    for (int j = 0; j < lower.length; j++) {
      trace += 2 * Vectors.dot(lower[j], full[j], 0, j) + lower[j][j] * full[j][j];
    }
    return trace;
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
    return Vectors.sum(weights) - (restricted ? fallOfLogDeterminant : 0);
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
    double[] errors = new Covariance(inverse).originalErrors(data.standardizer());
    return IntStream.range(0, estimates.length)
        .mapToObj(j -> new Parameter(estimates[j], errors[j] * Math.sqrt(scale)))
        .toList();
  }
}
