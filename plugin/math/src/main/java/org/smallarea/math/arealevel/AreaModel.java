package org.smallarea.math.arealevel;

import org.smallarea.math.RunContext;

/**
 * A fitted Fay-Herriot (1979) model: area i's direct estimate is xᵢᵀβ + uᵢ + eᵢ, where uᵢ has the
 * unknown variance θ and eᵢ the known variance ψᵢ.
 */
public interface AreaModel {
  /**
   * By area.
   *
   * @param values each with its mean squared error
   * @param spreads the variances over which to average a transformed estimate
   * @param gammas the weights of the areas' own estimates
   */
  record Predictions(Moments values, double[] spreads, double[] gammas) {}

  /** For any areas with the same terms. */
  Predictions predict(DirectValues areas, RunContext context);

  /** In the design's order. */
  Moments coefficients();

  /** θ, as the only quantity. */
  Moments areaVariance();

  /** (yᵢ − xᵢᵀβ) / √(θ + ψᵢ) for the sampled areas: about standard normal if the model holds. */
  double[] standardisedResiduals();

  /** How many values of θ were tried. */
  int iterations();
}
