package org.smallarea.math.hglm.predict;

import java.util.Optional;
import org.smallarea.math.hglm.AreaMean;
import org.smallarea.math.hglm.model.Link;

/**
 * Predicts the mean of an area's actual units. The sampled ones are known. The rest have an
 * expected mean, and vary around it independently of the sample.
 *
 * <p>No unit needs to be found in the population: a sum over the rest is the sum over the
 * population less the sum over the sample.
 */
public final class FinitePopulation {
  /** A share of an area this small is the rounding of its counts. */
  private static final double NOTHING_LEFT = 1e-9;

  private final FittedModel model;
  private final Link link;
  private final AreaPredictor expected;

  public FinitePopulation(FittedModel model, double confidence) {
    this.model = model;
    link = Link.of(model.family());
    expected = new AreaPredictor(model, confidence);
  }

  /**
   * Predicts one area.
   *
   * @param total the sum of the sample's responses
   */
  public AreaMean predict(int area, CellSums population, CellSums sample, double total) {
    if (population.size() == 0 || sample.size() == 0) {
      return withUnitVariation(expected.predict(area, population), population.size());
    }
    double observed = total / sample.size();
    double sampledShare = sample.size() / population.size();
    double restShare = 1 - sampledShare;
    AreaMean whole = expected.predict(area, population);
    if (restShare < NOTHING_LEFT) {
      return new AreaMean(observed, 0, observed, observed, whole.unitVariance());
    }
    AreaMean rest =
        withUnitVariation(
            difference(area, population.minus(sample)).orElse(whole),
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
  private Optional<AreaMean> difference(int area, CellSums rest) {
    if (!rest.isPossible(model.laws().get(area))) {
      return Optional.empty();
    }
    AreaMean mean = model.mean(area, rest, model.coefficientVariance(area, rest));
    double margin = expected.criticalValue() * mean.standardError() / link.slope(mean.estimate());
    double centre = link.predictor(mean.estimate());
    return Optional.of(
        new AreaMean(
            mean.estimate(),
            mean.standardError(),
            link.mean(centre - margin),
            link.mean(centre + margin),
            mean.unitVariance()));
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
