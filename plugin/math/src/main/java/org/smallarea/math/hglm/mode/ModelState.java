package org.smallarea.math.hglm.mode;

import java.util.Arrays;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.model.EffectLaw;
import org.smallarea.math.hglm.model.Link;
import org.smallarea.math.hglm.model.SortedSample;
import org.smallarea.math.numerics.Vectors;

/** The point that a fit has reached, with each row's derivatives there. The solvers move it. */
public final class ModelState {
  public final SortedSample sample;
  public final EffectLaw law;
  public final double[] beta;
  public final double[] effects;

  /** What multiplies each effect's own log density; 1 unless areas are weighted. */
  public final double[] precision;

  /** Xβ. */
  public final double[] fixed;

  public final double[] residual;
  public final double[] weight;

  /** γ = λ/φ. */
  public double ratio;

  /** The precision of a normal prior on each coefficient but the intercept; 0 for a flat one. */
  public double ridge;

  /** Starts at the overall mean. */
  public ModelState(SortedSample sample, EffectLaw law, double overallMean, double ratio) {
    this.sample = sample;
    this.law = law;
    this.ratio = ratio;
    beta = new double[sample.terms];
    effects = new double[sample.areas];
    precision = Vectors.filled(sample.areas, 1);
    fixed = new double[sample.rows];
    residual = new double[sample.rows];
    weight = new double[sample.rows];
    beta[0] = Link.of(sample.family).predictor(overallMean);
    Arrays.fill(fixed, beta[0]);
    refresh();
  }

  /** Moves to another point. */
  public void moveTo(double[] newBeta, double[] newEffects) {
    System.arraycopy(newBeta, 0, beta, 0, beta.length);
    System.arraycopy(newEffects, 0, effects, 0, effects.length);
    sample.forEachBlock(block -> sample.multiply(block, beta, fixed));
    refresh();
  }

  /** The expected weights, which differ from the observed only for a gamma response. Shared. */
  public double[] expectedWeight() {
    return sample.family == Family.GAMMA ? sample.response.sizes() : weight;
  }

  /** Brings the rows up to date with the effects. */
  public void refresh() {
    sample.forEachArea(this::refresh);
  }

  /** Brings one area's rows up to date with its effect. */
  public void refresh(int area) {
    sample.response.differentiate(
        fixed, effects[area], sample.groups.start(area), sample.groups.end(area), residual, weight);
  }

  /** cᵢ, the curvature of each effect's own log density. */
  public double[] curvatures() {
    return sample.perArea(area -> precision[area] * law.curvature(effects[area]) / ratio);
  }

  public double loss() {
    return sample.sumOverAreas(this::loss);
  }

  public double loss(int area) {
    double sum = 0;
    for (int j = sample.groups.start(area); j < sample.groups.end(area); j++) {
      sum += sample.response.loss(j, fixed[j] + effects[area], residual[j], weight[j]);
    }
    return sum;
  }

  public double effectDeviance() {
    return sample.sumOverAreas(area -> precision[area] * law.deviance(effects[area]));
  }

  /** −2φ times the h-likelihood, less its constants. */
  public double penalisedLoss() {
    return loss() + effectDeviance() / ratio + ridgePenalty();
  }

  public double ridgePenalty() {
    return ridge * Vectors.dot(beta, beta, 1, beta.length);
  }

  public double squaredResiduals() {
    return sample.sumOverAreas(area -> sample.dot(area, residual, residual));
  }

  /** The squared residuals over their variance under the model; NaN if φ is free. */
  public double overdispersion() {
    return sample.family.hasDispersion() ? Double.NaN : squaredResiduals() / Vectors.sum(weight);
  }

  public double hLikelihood(double dispersion) {
    return sample.response.constant(dispersion)
        + sample.sampledAreas() * law.constant(ratio * dispersion)
        - penalisedLoss() / (2 * dispersion);
  }
}
