package org.smallarea.math.arealevel;

import java.util.Arrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;

/** The regression of the sampled areas' estimates, with the weights wᵢ = 1/(θ + ψᵢ) for any θ. */
final class AreaRegression {
  private final Whitening whitening;
  private final AreaDesign design;
  private final double centre;
  private final double[] centred;
  private final double[] psi;

  /** Refilled by each fit: making them anew cost more than filling them. */
  private final double[] weights;

  private final double[] weighted;

  /** ψ here includes the finite population's variance. */
  AreaRegression(DirectValues values, RunContext context) {
    DirectValues sampled = values.sampled();
    if (sampled.areas() <= sampled.design().terms()) {
      throw new IllegalArgumentException("the sampled areas must outnumber the terms");
    }
    whitening = new Whitening(sampled.design(), context);
    design = whitening.apply(sampled.design(), context);
    double mean = Vectors.sum(sampled.direct()) / sampled.areas();
    centre = mean;
    centred = Arrays.stream(sampled.direct()).map(value -> value - mean).toArray();
    psi = sampled.variances().clone();
    Vectors.addScaled(psi, 1, sampled.finiteVariances(), 0, psi.length);
    weights = new double[psi.length];
    weighted = new double[psi.length];
  }

  int areas() {
    return psi.length;
  }

  /** Areas less terms. */
  int freedom() {
    return areas() - design.terms();
  }

  double[] psi() {
    return psi;
  }

  /** Σ(y − ȳ)². */
  double totalSquares() {
    return Vectors.dot(centred, centred);
  }

  /** Other rows, on the scale that {@link Fit#synthetic} and {@link Fit#leverage} take. */
  AreaDesign whitened(AreaDesign rows, RunContext context) {
    return whitening.apply(rows, context);
  }

  /** Not for several threads at once. Throws {@link ArithmeticException} if XᵀWX is singular. */
  Fit at(double theta, RunContext context) {
    return new Fit(theta, context);
  }

  /** Generalised least squares at one θ, with the residuals rᵢ and C = (XᵀWX)⁻¹. */
  final class Fit {
    private final double theta;
    private final double[] coefficients;
    private final double[][] covariance;
    private final double logInformation;
    private final double sumOfWeights;
    private final double sumOfSquaredWeights;
    private final double residualSquares;
    private final double fallOfSquares;

    private Fit(double theta, RunContext context) {
      this.theta = theta;

      for (int i = 0; i < psi.length; i++) {
        weights[i] = 1 / (theta + psi[i]);
      }
      sumOfWeights = Vectors.sum(weights);
      sumOfSquaredWeights = Vectors.dot(weights, weights);
      Cholesky normal = Cholesky.inPlace(design.gram(weights, context), context);
      logInformation = 2 * normal.halfLogDeterminant();
      covariance = normal.inverse(context);
      for (int i = 0; i < psi.length; i++) {
        weighted[i] = weights[i] * centred[i];
      }
      coefficients = normal.solve(design.transposeTimes(weighted));
      double[] residuals = residuals();
      for (int i = 0; i < psi.length; i++) {
        weighted[i] = weights[i] * residuals[i];
      }
      residualSquares = Vectors.dot(weighted, residuals);
      fallOfSquares = Vectors.dot(weighted, weighted);
    }

    private double[] residuals() {
      double[] residuals = design.times(coefficients);
      for (int i = 0; i < residuals.length; i++) {
        residuals[i] = centred[i] - residuals[i];
      }
      return residuals;
    }

    double[] standardisedResiduals() {
      double[] residuals = residuals();
      Arrays.setAll(residuals, i -> residuals[i] / Math.sqrt(theta + psi[i]));
      return residuals;
    }

    double theta() {
      return theta;
    }

    double sumOfWeights() {
      return sumOfWeights;
    }

    double sumOfSquaredWeights() {
      return sumOfSquaredWeights;
    }

    /** Σwr². */
    double residualSquares() {
      return residualSquares;
    }

    /** Σw²r², the rate at which {@link #residualSquares} falls with θ. */
    double fallOfSquares() {
      return fallOfSquares;
    }

    /** tr(C Σw²xxᵀ), the rate at which log |XᵀWX| falls with θ. */
    double fallOfLogInformation(RunContext context) {
      for (int i = 0; i < psi.length; i++) {
        weights[i] = 1 / ((theta + psi[i]) * (theta + psi[i]));
      }
      double[][] lower = design.gram(weights, context);
      double trace = 0;
      for (int j = 0; j < lower.length; j++) {
        trace += 2 * Vectors.dot(lower[j], covariance[j], 0, j) + lower[j][j] * covariance[j][j];
      }
      return trace;
    }

    /** The restricted one is given up to a constant. */
    double logLikelihood(boolean restricted) {
      double sum = restricted ? logInformation : psi.length * Math.log(2 * Math.PI);
      for (double variance : psi) {
        sum += Math.log(theta + variance);
      }
      return -(sum + residualSquares) / 2;
    }

    /** xᵀβ. */
    double synthetic(AreaDesign whitened, int row) {
      return centre + whitened.dot(row, coefficients);
    }

    /** xᵀCx. */
    double leverage(AreaDesign whitened, int row) {
      return whitened.between(row, covariance, row);
    }

    /** In the original units. */
    Moments coefficients(RunContext context) {
      Moments original = whitening.original(coefficients, covariance, context);
      original.means()[0] += centre;
      return original;
    }
  }
}
