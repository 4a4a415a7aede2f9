package org.smallarea.math.hglm;

import org.smallarea.math.hglm.CellTable.Average;
import org.smallarea.math.hglm.CellTable.Cells;

/**
 * Predicts each area's mean θ(β, v) = Σ share·mean(xᵀβ + v) over its population cells.
 *
 * <p>Let s = ∂θ/∂v and a = (∂θ/∂β)/s, the cells' covariates averaged by their slopes. To first
 * order the error of θ is s times the error of the one prediction aᵀβ + v, whose variance is (a −
 * Gᵢ)ᵀC(a − Gᵢ) + φ/Dᵢ. An unsampled area's estimate is the average of θ over v, and its squared
 * error is the variance of θ over v plus s²aᵀCa.
 *
 * <p>θ rises with v, so an interval for that one prediction maps to one for θ, inside its range.
 */
final class AreaPredictor {
  private final FittedModel model;
  private final Link link;
  private final double z;

  /** The median of an unsampled area's effect, and its distances to the limits. */
  private final double median;

  private final double belowMedian;
  private final double aboveMedian;
  private final EffectGrid unsampled;

  AreaPredictor(FittedModel model, double confidence) {
    if (!(confidence > 0 && confidence < 1)) {
      throw new IllegalArgumentException("confidence must be between 0 and 1: " + confidence);
    }
    this.model = model;
    link = Link.of(model.family());

    double lambda = model.areaVariance();
    double tail = (1 - confidence) / 2;
    z = -EffectLaw.NORMAL.quantile(tail, 1);
    median = model.law().quantile(0.5, lambda);
    belowMedian = median - model.law().quantile(tail, lambda);
    aboveMedian = model.law().quantile(1 - tail, lambda) - median;
    // Under the other links, one effect gives the average: that with e^v = E e^v, or v = 0.
    unsampled =
        switch (link) {
          case LOGIT -> EffectGrid.over(model.law(), lambda);
          case LOG -> EffectGrid.at(model.law() == EffectLaw.NORMAL ? lambda / 2 : 0);
          case IDENTITY -> EffectGrid.at(0);
        };
  }

  /** The normal quantile of the intervals. */
  double criticalValue() {
    return z;
  }

  AreaMean predict(int area, Cells cells) {
    if (cells.isEmpty()) {
      return new AreaMean(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    return model.rows()[area] > 0 ? sampled(area, cells) : unsampled(cells);
  }

  private AreaMean sampled(int area, Cells cells) {
    double effect = model.effects()[area];
    Average average = cells.average(EffectGrid.at(effect));
    double[] contrast = average.covariates().clone();
    for (int k = 0; k < contrast.length; k++) {
      contrast[k] -= model.centre()[k][area];
    }
    double error = Math.sqrt(model.covariance().varianceOf(contrast) + model.ownVariance()[area]);
    return new AreaMean(
        average.mean(),
        average.slope() * error,
        cells.meanAt(effect - z * error),
        cells.meanAt(effect + z * error),
        average.unitVariance());
  }

  private AreaMean unsampled(Cells cells) {
    Average average = cells.average(unsampled);
    double lambda = model.areaVariance();
    double mean = average.mean();
    double effectSpread =
        switch (link) {
          case LOGIT -> Math.sqrt(average.variance());
          case LOG ->
              mean * Math.sqrt(model.law() == EffectLaw.NORMAL ? Math.expm1(lambda) : lambda);
          case IDENTITY -> Math.sqrt(lambda);
        };
    double error = Math.sqrt(model.covariance().varianceOf(average.covariates()));
    // A gamma variance goes with e^2v, whose mean is e^λ times the square of that of e^v.
    double unitSpread = model.family() == Family.GAMMA ? Math.exp(lambda) : 1;
    // The mean of a skewed law can lie outside a narrow interval around its median.
    return new AreaMean(
        mean,
        Math.hypot(effectSpread, average.slope() * error),
        Math.min(mean, cells.meanAt(median - Math.hypot(belowMedian, z * error))),
        Math.max(mean, cells.meanAt(median + Math.hypot(aboveMedian, z * error))),
        average.unitVariance() * unitSpread);
  }
}
