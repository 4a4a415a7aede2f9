package org.smallarea.math.hglm.variance;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.smallarea.math.hglm.mode.JointMode;
import org.smallarea.math.hglm.mode.ModelState;
import org.smallarea.math.hglm.mode.Newton;
import org.smallarea.math.hglm.model.Digamma;
import org.smallarea.math.hglm.model.SortedSample;

/**
 * The exact likelihood of a Poisson response with gamma effects. The joint mode maximises it in β.
 * With a = 1/λ, an area's count Y and δ(x) = log x − ψ(x), its score in a is Σ[δ(a) − δ(a + Y) −
 * d/2], so its maximum is the fixed point of λ = Σd / 2aΣ[δ(a) − δ(a + Y)].
 */
final class PoissonGamma implements Estimator {
  private final ModelState state;
  private final JointMode mode;
  private final Newton newton;
  private final double[] counts;

  PoissonGamma(ModelState state, JointMode mode, Newton newton) {
    this.state = state;
    this.mode = mode;
    this.newton = newton;
    counts = state.sample.perArea(area -> count(state.sample, area));
  }

  private static double count(SortedSample sample, int area) {
    double sum = 0;
    for (int j = sample.groups.start(area); j < sample.groups.end(area); j++) {
      sum += sample.response.value(j);
    }
    return sum;
  }

  @Override
  public double update() {
    newton.minimise(mode);
    double a = 1 / state.ratio;
    double gap = Digamma.gap(a);
    double gaps = state.sample.sumOverAreas(area -> gap - Digamma.gap(a + counts[area]));
    return state.effectDeviance() / (2 * a * gaps);
  }

  @Override
  public double dispersion() {
    return 1;
  }

  @Override
  public double logLikelihood() {
    SortedSample sample = state.sample;
    return sample.response.constant(1) - state.loss() / 2 + sample.sumOverAreas(this::integration);
  }

  /** What integrating over an area's effect adds to the log density at its mode. */
  private double integration(int area) {
    double a = 1 / state.ratio;
    double count = counts[area];
    double effect = state.effects[area];
    double fitted = state.sample.sum(area, state.weight);
    // log Γ(Y + a) − log Γ(a) − Y log a, which would cancel if taken as written.
    double rising =
        count == 0 ? 0 : Gamma.logGamma(count) - Beta.logBeta(count, a) - count * Math.log(a);
    return fitted
        - count * effect
        + rising
        - (count + a) * Math.log1p(fitted * Math.exp(-effect) / a);
  }
}
