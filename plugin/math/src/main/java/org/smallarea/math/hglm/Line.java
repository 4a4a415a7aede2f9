package org.smallarea.math.hglm;

/** A direction in β and the effects, from the point where the state was when it was made. */
final class Line {
  private final ModelState state;
  private final double[] beta;
  private final double[] effects;
  private final double[] betaStep;
  private final double[] effectStep;

  Line(ModelState state, double[] betaStep, double[] effectStep) {
    this.state = state;
    this.betaStep = betaStep;
    this.effectStep = effectStep;
    beta = state.beta.clone();
    effects = state.effects.clone();
  }

  /** Sets the state's parameters, but not its rows. */
  void place(double fraction) {
    for (int k = 0; k < beta.length; k++) {
      state.beta[k] = beta[k] + fraction * betaStep[k];
    }
    for (int area = 0; area < effects.length; area++) {
      state.effects[area] = effects[area] + fraction * effectStep[area];
    }
  }

  /**
   * The largest change of an effect or a linear predictor; 0 for a Gaussian response, where one
   * step is exact. {@code scratch} has a place for each row.
   */
  double reach(double[] scratch) {
    SortedSample sample = state.sample;
    if (sample.family == Family.GAUSSIAN) {
      return 0;
    }
    return sample.mapBlocks(block -> reach(block, scratch)).stream().reduce(0.0, Math::max);
  }

  private double reach(SortedSample.Block block, double[] change) {
    SortedSample sample = state.sample;
    sample.multiply(block, betaStep, change);
    double largest = 0;
    for (int area = block.firstArea(); area < block.endArea(); area++) {
      largest = Math.max(largest, Math.abs(effectStep[area]));
      for (int j = sample.groups.start(area); j < sample.groups.end(area); j++) {
        double size = Math.abs(change[j] + effectStep[area]);
        if (size > largest) {
          largest = size;
        }
      }
    }
    return largest;
  }
}
