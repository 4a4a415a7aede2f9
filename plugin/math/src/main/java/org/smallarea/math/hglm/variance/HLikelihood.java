package org.smallarea.math.hglm.variance;

import org.smallarea.math.hglm.mode.Information;
import org.smallarea.math.hglm.mode.JointMode;
import org.smallarea.math.hglm.mode.ModelState;
import org.smallarea.math.hglm.mode.Newton;
import org.smallarea.math.hglm.model.SortedSample;

/** Schall's update λ = Σd/ν and φ = Σr²/(n − p − ν) at the joint mode. */
final class HLikelihood implements Estimator {
  /** With fewer degrees of freedom left, φ is heading for 0 and its update is rounding error. */
  private static final double NO_FREEDOM = 1e-6;

  private final ModelState state;
  private final JointMode mode;
  private final Newton newton;
  private double dispersion = 1;

  HLikelihood(ModelState state, JointMode mode, Newton newton) {
    this.state = state;
    this.mode = mode;
    this.newton = newton;
  }

  @Override
  public double update() {
    newton.minimise(mode);
    double freedom = mode.information().effectFreedom();
    SortedSample sample = state.sample;
    if (sample.family.hasDispersion()) {
      double residualFreedom = sample.rows - sample.terms - freedom;
      if (residualFreedom < NO_FREEDOM) {
        return Double.POSITIVE_INFINITY;
      }
      dispersion = state.squaredResiduals() / residualFreedom;
    }
    return state.effectDeviance() / freedom / dispersion;
  }

  /**
   * The update of hglmbc2, for φ = 1: ν comes from the weights at the effects ζᵢvᵢ, where ζᵢ = λ/(λ
   * + Tᵢ). Nothing else is calibrated.
   */
  double calibratedUpdate() {
    newton.minimise(mode);
    double[] errorVariance = mode.information().effectVariances();
    SortedSample sample = state.sample;
    double[] unusedResidual = new double[sample.rows];
    double[] weight = new double[sample.rows];
    sample.forEachArea(
        area ->
            sample.response.differentiate(
                state.fixed,
                state.effects[area] * state.ratio / (state.ratio + errorVariance[area]),
                sample.groups.start(area),
                sample.groups.end(area),
                unusedResidual,
                weight));
    return state.effectDeviance() / Information.withWeights(state, weight).effectFreedom();
  }

  @Override
  public double dispersion() {
    return dispersion;
  }

  @Override
  public double logLikelihood() {
    return Double.NaN;
  }
}
