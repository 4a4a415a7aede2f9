package org.smallarea.math.hglm;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.smallarea.math.RunContext;
import org.smallarea.math.hglm.CellTable.Average;
import org.smallarea.math.hglm.CellTable.Cells;

/**
 * Predicts the mean of an area's actual units. The sampled ones are known. The rest have an
 * expected mean, and vary around it independently of the sample.
 *
 * <p>No unit needs to be found in the population: a sum over the rest is the sum over the
 * population less the sum over the sample.
 */
final class FinitePopulation {
  /** A share of an area this small is the rounding of its counts. */
  private static final double NOTHING_LEFT = 1e-9;

  private final FittedModel model;
  private final Link link;
  private final AreaPredictor expected;
  private final CellTable sampleCells;
  private final double[] response;

  FinitePopulation(FittedModel model, double confidence, HglmSample sample, RunContext context) {
    this.model = model;
    link = Link.of(model.family());
    expected = new AreaPredictor(model, confidence);
    sampleCells = new CellTable(model, sample.design(), sample.area(), sample.size(), context);
    response = sample.response();
  }

  AreaMean predict(int area, Cells population) {
    Cells sample = sampleCells.of(area);
    if (population.isEmpty() || sample.isEmpty()) {
      return withUnitVariation(expected.predict(area, population), population.size());
    }
    double observed = sample.total(response) / sample.size();
    double sampledShare = sample.size() / population.size();
    double restShare = 1 - sampledShare;
    AreaMean whole = expected.predict(area, population);
    if (restShare < NOTHING_LEFT) {
      return new AreaMean(observed, 0, observed, observed, whole.unitVariance());
    }
    AreaMean rest =
        withUnitVariation(
            difference(area, population, sample, sampledShare).orElse(whole),
            restShare * population.size());
    double known = sampledShare * observed;
    return new AreaMean(
        link.clamp(known + restShare * rest.estimate()),
        restShare * rest.standardError(),
        link.clamp(known + restShare * rest.lower()),
        link.clamp(known + restShare * rest.upper()),
        whole.unitVariance());
  }

  /**
   * The expected mean of the unsampled units. Empty if it is impossible, which shows that the two
   * tables' covariates disagree; the rest is then taken to be like the whole area.
   */
  private Optional<AreaMean> difference(int area, Cells population, Cells sample, double share) {
    EffectGrid effect = EffectGrid.at(model.effects()[area]);
    Average all = population.average(effect);
    Average seen = sample.average(effect);
    DoubleBinaryOperator rest = (ofAll, ofSeen) -> (ofAll - share * ofSeen) / (1 - share);
    double mean = rest.applyAsDouble(all.mean(), seen.mean());
    double slope = rest.applyAsDouble(all.slope(), seen.slope());
    double unitVariance = rest.applyAsDouble(all.unitVariance(), seen.unitVariance());
    if (!(link.slope(mean) > 0 && slope > 0 && unitVariance > 0)) {
      return Optional.empty();
    }
    double[] contrast = new double[model.beta().length];
    Arrays.setAll(
        contrast,
        k ->
            rest.applyAsDouble(
                        all.slope() * all.covariates()[k], seen.slope() * seen.covariates()[k])
                    / slope
                - model.centre()[k][area]);
    double error =
        slope * Math.sqrt(model.covariance().varianceOf(contrast) + model.ownVariance()[area]);
    double margin = expected.criticalValue() * error / link.slope(mean);
    double centre = link.predictor(mean);
    return Optional.of(
        new AreaMean(
            mean, error, link.mean(centre - margin), link.mean(centre + margin), unitVariance));
  }

  /** Widens on the response's scale, since a few units can all be 0 or all be 1. */
  private AreaMean withUnitVariation(AreaMean mean, double units) {
    double spread = Math.sqrt(mean.unitVariance() / units);
    double margin = expected.criticalValue() * spread;
    double estimate = mean.estimate();
    return new AreaMean(
        estimate,
        Math.hypot(mean.standardError(), spread),
        link.clamp(estimate - Math.hypot(estimate - mean.lower(), margin)),
        link.clamp(estimate + Math.hypot(mean.upper() - estimate, margin)),
        mean.unitVariance());
  }
}
