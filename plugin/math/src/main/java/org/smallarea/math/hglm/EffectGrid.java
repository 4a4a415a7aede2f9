package org.smallarea.math.hglm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.Vectors;

/**
 * The trapezoid rule for averaging a logistic curve over a symmetric effect. Gauss-Hermite would
 * serve the normal law only, and loses accuracy as its variance grows.
 */
record EffectGrid(double[] effects, double[] probabilities) {
  /** The curve's poles at ±iπ make the rule's error about exp(−2π²/step). */
  private static final double WIDEST_STEP = 0.6;

  private static final double STEP_PER_SPREAD = 0.7;

  /** The grid ends where the log density has fallen by this much. */
  private static final double NEGLIGIBLE = 36;

  static EffectGrid at(double effect) {
    return new EffectGrid(new double[] {effect}, new double[] {1});
  }

  static EffectGrid over(EffectLaw law, double lambda) {
    if (lambda == 0) {
      return at(0);
    }
    double step = Math.min(WIDEST_STEP, STEP_PER_SPREAD * law.spread(lambda));
    int side = 1;
    while (law.deviance(side * step) < 2 * lambda * NEGLIGIBLE) {
      side++;
    }
    double[] effects = IntStream.rangeClosed(-side, side).mapToDouble(k -> k * step).toArray();
    double[] density =
        Arrays.stream(effects).map(v -> Math.exp(-law.deviance(v) / (2 * lambda))).toArray();
    double total = Vectors.sum(density);
    return new EffectGrid(effects, Arrays.stream(density).map(d -> d / total).toArray());
  }
}
