package org.smallarea.math.hglm.predict;

import org.smallarea.math.hglm.AreaMean;
import org.smallarea.math.hglm.model.EffectLaw;

/**
 * Predicts each area's mean θ(β, v) = Σ share·mean(xᵀβ + v) over its population cells.
 *
 * <p>Let s = ∂θ/∂v and a = (∂θ/∂β)/s, the cells' covariates averaged by their slopes. To first
 * order the error of θ is s times the error of the one prediction aᵀβ + v, whose variance is (a −
 * Gᵢ)ᵀC(a − Gᵢ) + φ/Dᵢ. Where the estimate is the average of θ over v, the variance of θ over v
 * takes the place of s²φ/Dᵢ.
 *
 * <p>θ rises with v, so an interval for that one prediction maps to one for θ, inside its range.
 */
public final class AreaPredictor {
  private final FittedModel model;

  private final double z;

  /** The median of an unsampled area's effect, and its distances to the limits. */
  private final double median;

  private final double belowMedian;
  private final double aboveMedian;

  public AreaPredictor(FittedModel model, double confidence) {
    if (!(confidence > 0 && confidence < 1)) {
      throw new IllegalArgumentException("confidence must be between 0 and 1: " + confidence);
    }
    this.model = model;

    double lambda = model.areaVariance();
    double tail = (1 - confidence) / 2;
    z = -EffectLaw.NORMAL.quantile(tail, 1);
    median = model.law().quantile(0.5, lambda);
    belowMedian = median - model.law().quantile(tail, lambda);
    aboveMedian = model.law().quantile(1 - tail, lambda) - median;
  }

  /** The normal quantile of the intervals. */
  double criticalValue() {
    return z;
  }

  /** All is NaN if there are no cells. */
  public AreaMean predict(int area, CellSums cells) {
    if (cells.size() == 0) {
      return new AreaMean(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    double variance = model.coefficientVariance(area, cells);
    AreaMean mean = model.mean(area, cells, variance);
    boolean sampled = model.rows()[area] > 0;
    double middle = sampled ? model.effects()[area] : model.shift() + median;
    double margin = z * Math.sqrt(variance + (sampled ? model.modeVariance()[area] : 0));
    double lower = cells.meanAt(middle - Math.hypot(sampled ? 0 : belowMedian, margin));
    double upper = cells.meanAt(middle + Math.hypot(sampled ? 0 : aboveMedian, margin));
    // The mean of a skewed law can lie outside a narrow interval around its median.
    return new AreaMean(
        mean.estimate(),
        mean.standardError(),
        Math.min(mean.estimate(), lower),
        Math.max(mean.estimate(), upper),
        mean.unitVariance());
  }
}
