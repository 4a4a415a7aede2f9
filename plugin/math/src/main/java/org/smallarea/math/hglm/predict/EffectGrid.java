package org.smallarea.math.hglm.predict;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.smallarea.math.hglm.model.EffectLaw;
import org.smallarea.math.hglm.model.Link;

/**
 * A law of an area's effect, as far as the mean needs it.
 *
 * <p>Under the logit link it is the trapezoid rule. Gauss-Hermite would serve the normal law only,
 * and loses accuracy as its variance grows. Under the other links one effect gives the average:
 * that with e^v = E e^v, or E v.
 *
 * @param spread of one effect: the variance of v, or under the log link that of e^v over its
 *     squared mean
 * @param oddsAgainst e^−v for each effect
 */
public record EffectGrid(
    double[] effects, double[] probabilities, double spread, double[] oddsAgainst) {
  /** The logistic curve's poles at ±iπ make the rule's error about exp(−2π²/step). */
  static final double WIDEST_STEP = 0.6;

  public static final double STEP_PER_SPREAD = 0.7;

  /** The grid ends where the log density has fallen by this much. */
  private static final double NEGLIGIBLE = 36;

  /** Only a spread of hundreds on the logit scale needs more, and its curve is a step anyway. */
  private static final int MOST_PER_SIDE = 2000;

  /** A known effect. */
  public static EffectGrid at(double effect) {
    return at(effect, 0);
  }

  public static EffectGrid at(double effect, double spread) {
    return new EffectGrid(
        new double[] {effect}, new double[] {1}, spread, new double[] {Math.exp(-effect)});
  }

  /** These effects, with probabilities in proportion to the densities. */
  public static EffectGrid of(double[] effects, double[] densities) {
    return new EffectGrid(
        effects,
        MathArrays.normalizeArray(densities, 1),
        0,
        Arrays.stream(effects).map(v -> Math.exp(-v)).toArray());
  }

  /** The effects' law with the variance parameter λ, moved by {@code shift}. */
  public static EffectGrid over(Link link, EffectLaw law, double shift, double lambda) {
    if (lambda == 0 || link == Link.IDENTITY) {
      return at(shift, lambda);
    }
    if (link == Link.LOG) {
      return law == EffectLaw.NORMAL
          ? at(shift + lambda / 2, Math.expm1(lambda))
          : at(shift, lambda);
    }
    double fine = Math.min(WIDEST_STEP, STEP_PER_SPREAD * law.spread(lambda));
    double step = Math.max(fine, law.spread(lambda) * Math.sqrt(2 * NEGLIGIBLE) / MOST_PER_SIDE);
    int side = 1;
    while (law.deviance(side * step) < 2 * lambda * NEGLIGIBLE) {
      side++;
    }
    double[] offsets = IntStream.rangeClosed(-side, side).mapToDouble(k -> k * step).toArray();
    return of(
        Arrays.stream(offsets).map(v -> shift + v).toArray(),
        Arrays.stream(offsets).map(v -> Math.exp(-law.deviance(v) / (2 * lambda))).toArray());
  }

  /** The average slope of a cell's mean, up to a factor that all cells share. */
  double slope(Link link, double fixed) {
    if (link != Link.LOGIT) {
      return link == Link.LOG ? Math.exp(fixed) : 1;
    }
    double odds = Math.exp(-fixed);
    double sum = 0;
    for (int node = 0; node < effects.length; node++) {
      double p = 1 / (1 + odds * oddsAgainst[node]);
      sum += probabilities[node] * p * (1 - p);
    }
    // 0·∞ arises only far out, where the slope is 0.
    return sum > 0 ? sum : 0;
  }
}
