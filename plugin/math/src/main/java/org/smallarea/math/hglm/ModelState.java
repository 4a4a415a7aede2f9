package org.smallarea.math.hglm;

import java.util.Arrays;

/** The point that a fit has reached, with each row's derivatives there. The solvers move it. */
final class ModelState {
  final SortedSample sample;
  final EffectLaw law;
  final double[] beta;
  final double[] effects;

  /** Xβ. */
  final double[] fixed;

  final double[] residual;
  final double[] weight;

  /** γ = λ/φ. */
  double ratio;

  /** Starts at the overall mean. */
  ModelState(SortedSample sample, EffectLaw law, double overallMean, double ratio) {
    this.sample = sample;
    this.law = law;
    this.ratio = ratio;
    beta = new double[sample.terms];
    effects = new double[sample.areas];
    fixed = new double[sample.rows];
    residual = new double[sample.rows];
    weight = new double[sample.rows];
    beta[0] = Link.of(sample.family).predictor(overallMean);
    Arrays.fill(fixed, beta[0]);
    refresh();
  }

  /** Brings the rows up to date with the effects. */
  void refresh() {
    sample.forEachArea(this::refresh);
  }

  /** Brings one area's rows up to date with its effect. */
  void refresh(int area) {
    sample.response.differentiate(
        fixed, effects[area], sample.groups.start(area), sample.groups.end(area), residual, weight);
  }

  /** cᵢ, the curvature of each effect's own log density. */
  double[] curvatures() {
    return sample.perArea(area -> law.curvature(effects[area]) / ratio);
  }

  double loss() {
    return sample.sumOverAreas(this::loss);
  }

  private double loss(int area) {
    double sum = 0;
    for (int j = sample.groups.start(area); j < sample.groups.end(area); j++) {
      sum += sample.response.loss(j, fixed[j] + effects[area], residual[j], weight[j]);
    }
    return sum;
  }

  double effectDeviance() {
    return sample.sumOverAreas(area -> law.deviance(effects[area]));
  }

  /** −2φ times the h-likelihood, less its constants. */
  double penalisedLoss() {
    return loss() + effectDeviance() / ratio;
  }

  double squaredResiduals() {
    return sample.sumOverAreas(area -> sample.dot(area, residual, residual));
  }

  double hLikelihood(double dispersion) {
    return sample.response.constant(dispersion)
        + sample.sampledAreas() * law.constant(ratio * dispersion)
        - penalisedLoss() / (2 * dispersion);
  }
}
