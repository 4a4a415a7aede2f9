package org.smallarea.math.hglm.model;

import org.apache.commons.math3.special.Gamma;
import org.smallarea.math.hglm.Family;

/**
 * The log density of each row's response, written as constant(φ) − loss(η)/(2φ), and its
 * derivatives. Where φ is free the loss is the deviance, and a row's size multiplies it.
 */
public final class Response {
  private final Family family;
  private final double[] y;
  private final double[] size;

  Response(Family family, double[] y, double[] size) {
    this.family = family;
    this.y = y;
    this.size = size;
  }

  public double value(int row) {
    return y[row];
  }

  /** Each row's trials, exposure or weight. Shared: do not change it. */
  public double[] sizes() {
    return size;
  }

  /** Sets r and the observed w of the rows in [from, to), at η = fixed + effect. */
  public void differentiate(
      double[] fixed, double effect, int from, int to, double[] r, double[] w) {
    switch (family) {
      case BINOMIAL -> {
        for (int j = from; j < to; j++) {
          double p = 1 / (1 + Math.exp(-(fixed[j] + effect)));
          double mean = size[j] * p;
          r[j] = y[j] - mean;
          w[j] = mean * (1 - p);
        }
      }
      case POISSON -> {
        for (int j = from; j < to; j++) {
          w[j] = size[j] * Math.exp(fixed[j] + effect);
          r[j] = y[j] - w[j];
        }
      }
      case GAUSSIAN -> {
        for (int j = from; j < to; j++) {
          r[j] = size[j] * (y[j] - fixed[j] - effect);
          w[j] = size[j];
        }
      }
      case GAMMA -> {
        for (int j = from; j < to; j++) {
          w[j] = size[j] * y[j] * Math.exp(-(fixed[j] + effect));
          r[j] = w[j] - size[j];
        }
      }
    }
  }

  /** w′ = dw/dη. */
  public double weightSlope(int row, double r, double w) {
    return switch (family) {
      case BINOMIAL -> w * (1 - 2 * (y[row] - r) / size[row]);
      case POISSON -> w;
      case GAUSSIAN -> 0;
      case GAMMA -> -w;
    };
  }

  /** w″ = d²w/dη². */
  public double weightCurvature(int row, double w) {
    return switch (family) {
      case BINOMIAL -> w * (1 - 6 * w / size[row]);
      case POISSON, GAMMA -> w;
      case GAUSSIAN -> 0;
    };
  }

  public double loss(int row, double eta, double r, double w) {
    return switch (family) {
      case BINOMIAL -> {
        // log(1 + e^η) from the likelier outcome's probability, which saves an exponential.
        double p = (y[row] - r) / size[row];
        double softPlus = Math.max(eta, 0) - Math.log(Math.max(p, 1 - p));
        yield 2 * (size[row] * softPlus - y[row] * eta);
      }
      case POISSON -> 2 * (w - y[row] * eta);
      case GAUSSIAN -> r * r / w;
      case GAMMA -> 2 * (r - size[row] * Math.log(w / size[row]));
    };
  }

  /** The sum over unweighted rows of the terms that are free of η. */
  public double constant(double dispersion) {
    double shape = 1 / dispersion;
    double sum =
        switch (family) {
          case BINOMIAL, POISSON -> 0;
          case GAUSSIAN -> -0.5 * y.length * Math.log(2 * Math.PI * dispersion);
          case GAMMA -> y.length * (shape * Math.log(shape) - shape - Gamma.logGamma(shape));
        };
    for (int j = 0; j < y.length; j++) {
      sum +=
          switch (family) {
            case BINOMIAL ->
                logFactorial(size[j]) - logFactorial(y[j]) - logFactorial(size[j] - y[j]);
            case POISSON -> y[j] * Math.log(size[j]) - logFactorial(y[j]);
            case GAUSSIAN -> 0;
            case GAMMA -> -Math.log(y[j]);
          };
    }
    return sum;
  }

  /** The derivative of the log density in log φ, at this total deviance. */
  public double dispersionScore(double deviance, double dispersion) {
    return (deviance - y.length * expectedDeviance(dispersion)) / (2 * dispersion);
  }

  /** The φ at which {@link #dispersionScore} is 0. */
  public double likeliestDispersion(double deviance) {
    double target = deviance / y.length;
    double dispersion = target;
    // A contraction, since the expected deviance lies between φ and 2φ.
    for (int round = 0; round < 30; round++) {
      dispersion *= target / expectedDeviance(dispersion);
    }
    return dispersion;
  }

  private double expectedDeviance(double dispersion) {
    return family == Family.GAMMA ? 2 * Digamma.gap(1 / dispersion) : dispersion;
  }

  private static double logFactorial(double count) {
    return count == 0 || count == 1 ? 0 : Gamma.logGamma(count + 1);
  }
}
