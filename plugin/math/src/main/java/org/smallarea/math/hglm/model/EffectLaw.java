package org.smallarea.math.hglm.model;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.Method;
import org.smallarea.math.numerics.StandardNormal;

/** The distribution of an area effect v: its log density is constant(λ) − deviance(v)/(2λ). */
public enum EffectLaw {
  /** v has variance λ. */
  NORMAL,
  /** e^v is gamma with mean 1 and variance λ. */
  GAMMA,
  /** 1/(1 + e^−v) is Beta(α, α), with α = 1/(2λ). */
  BETA;

  /** Below this λ the laws are normal for all purposes, and the special functions lose digits. */
  private static final double NEARLY_NORMAL = 1e-6;

  public static EffectLaw of(Method method, Family family) {
    if (method.hasNormalEffects()) {
      return NORMAL;
    }
    return family == Family.POISSON ? GAMMA : BETA;
  }

  public double deviance(double v) {
    return switch (this) {
      case NORMAL -> v * v;
      case GAMMA -> 2 * (Math.expm1(v) - v);
      // 2 log cosh(v/2), in a form that keeps its digits near 0 and does not overflow.
      case BETA ->
          Math.abs(v) > 80
              ? Math.abs(v) - Math.log(4)
              : 2 * Math.log1p(2 * Math.pow(Math.sinh(v / 4), 2));
    };
  }

  /** λ times the derivative of the log density. */
  public double score(double v) {
    return switch (this) {
      case NORMAL -> -v;
      case GAMMA -> -Math.expm1(v);
      case BETA -> -Math.tanh(v / 2) / 2;
    };
  }

  /** λ times minus the second derivative of the log density. */
  public double curvature(double v) {
    return switch (this) {
      case NORMAL -> 1;
      case GAMMA -> Math.exp(v);
      case BETA -> Link.LOGIT.mean(v) * Link.LOGIT.mean(-v);
    };
  }

  public double constant(double lambda) {
    double a = 1 / lambda;
    return switch (this) {
      case NORMAL -> -0.5 * Math.log(2 * Math.PI * lambda);
      case GAMMA -> a * Math.log(a) - a - Gamma.logGamma(a);
      case BETA -> -a * Math.log(2) - Beta.logBeta(a / 2, a / 2);
    };
  }

  /** The standard deviation of the normal law that has the same curvature at 0. */
  public double spread(double lambda) {
    return Math.sqrt(lambda / curvature(0));
  }

  public double quantile(double probability, double lambda) {
    if (this == NORMAL || lambda < NEARLY_NORMAL) {
      return spread(lambda) * StandardNormal.quantile(probability);
    }
    if (this == BETA && probability > 0.5) {
      return -quantile(1 - probability, lambda);
    }
    // Solved for v itself: the library's own quantiles of e^v are only absolutely accurate.
    double reach = 50 * (spread(lambda) + lambda);
    return new BrentSolver(1e-12)
        .solve(1000, v -> cumulative(v, lambda) - probability, -reach, Math.min(reach, 20), 0);
  }

  private double cumulative(double v, double lambda) {
    double a = 1 / lambda;
    return this == GAMMA
        ? Gamma.regularizedGammaP(a, a * Math.exp(v))
        : Beta.regularizedBeta(Link.LOGIT.mean(v), a / 2, a / 2);
  }
}
