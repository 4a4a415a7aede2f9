package org.smallarea.math.area;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/**
 * Quantiles of the beta and gamma laws. On the logit or log scale both have a concave log tail, so
 * Newton's method on it converges from anywhere, in about three steps. Commons Math's bracketing
 * search takes ten times as many, which for 60,000 subgroups would outlast the fit.
 */
final class CentralIntervals {
  /** Beyond this shape the law is normal on its scale, and the series lose their digits. */
  private static final double NORMAL_SHAPE = 1e9;

  /** Further out on the logit or log scale, the quantile is at its end of the range. */
  private static final double FARTHEST = 600;

  /** A step this small, in standard deviations, leaves an error of about its square. */
  private static final double SETTLED = 1e-5;

  private static final int MOST_STEPS = 200;

  private CentralIntervals() {}

  static Interval beta(double a, double b, Tails tails) {
    return new Interval(logistic(lowerLogit(a, b, tails)), logistic(-lowerLogit(b, a, tails)));
  }

  private static double lowerLogit(double a, double b, Tails tails) {
    double sd = Math.sqrt(1 / a + 1 / b);
    double start = Math.log(a / b) - tails.z() * sd;
    if (Math.min(a, b) > NORMAL_SHAPE) {
      return start;
    }
    if (Math.max(a, b) > NORMAL_SHAPE) {
      // The larger of the two gamma variables whose ratio this is hardly varies.
      Interval smaller = gamma(Math.min(a, b), tails);
      return a < b ? Math.log(smaller.lower() / b) : Math.log(a / smaller.upper());
    }
    double logBeta = Beta.logBeta(a, b);
    return solve(
        t ->
            t < 20
                ? Beta.regularizedBeta(logistic(t), a, b)
                : 1 - Beta.regularizedBeta(logistic(-t), b, a),
        t -> -a * Math.log1p(Math.exp(-t)) - b * Math.log1p(Math.exp(t)) - logBeta,
        start,
        sd,
        tails);
  }

  /** Of the law with scale 1. */
  static Interval gamma(double shape, Tails tails) {
    double sd = 1 / Math.sqrt(shape);
    double lower = Math.log(shape) - tails.z() * sd;
    double upper = Math.log(shape + tails.z() * Math.sqrt(shape));
    if (shape > NORMAL_SHAPE) {
      return new Interval(Math.exp(lower), Math.exp(upper));
    }
    double logGamma = Gamma.logGamma(shape);
    DoubleUnaryOperator logDensity = t -> shape * t - Math.exp(t) - logGamma;
    return new Interval(
        Math.exp(
            solve(t -> Gamma.regularizedGammaP(shape, Math.exp(t)), logDensity, lower, sd, tails)),
        Math.exp(
            -solve(
                t -> Gamma.regularizedGammaQ(shape, Math.exp(-t)),
                t -> logDensity.applyAsDouble(-t),
                -upper,
                Math.min(sd, 1),
                tails)));
  }

  /** Where a rising distribution function reaches the tail's probability. */
  private static double solve(
      DoubleUnaryOperator below,
      DoubleUnaryOperator logDensity,
      double start,
      double sd,
      Tails tails) {
    double low = -FARTHEST;
    double high = FARTHEST;
    double t = Math.max(low, Math.min(high, start));
    for (int step = 0; step < MOST_STEPS && low < high; step++) {
      double probability = below.applyAsDouble(t);
      if (probability < tails.probability()) {
        low = t;
      } else {
        high = t;
      }
      double change =
          Math.log(tails.probability() / probability)
              * probability
              * Math.exp(-logDensity.applyAsDouble(t));
      if (Math.abs(change) < SETTLED * Math.min(sd, 1)) {
        return t + change;
      }
      // Where a tail has underflowed there is no step, and the bracket is halved instead.
      t = t + change > low && t + change < high ? t + change : (low + high) / 2;
    }
    return t;
  }

  private static double logistic(double t) {
    return 1 / (1 + Math.exp(-t));
  }
}
