package org.smallarea.math.gp;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.area.FiniteTarget;
import org.smallarea.math.area.IntervalLaw;
import org.smallarea.math.area.UnitEstimate;
import org.smallarea.math.area.UnseenClusters;
import org.smallarea.math.gp.binomial.BinomialFit;
import org.smallarea.math.gp.binomial.UnseenShares;

/**
 * A fitted binomial Gaussian-process regression: y ~ Binomial(n, σ(f)) with f ~ N(0, K), by the
 * Laplace approximation (Rasmussen and Williams 2006, chapters 3 and 5). Errors take the
 * hyperparameters and the population counts as known.
 */
public final class BinomialGp {
  private final SampledAnswers sampled;
  private final BinomialFit fit;

  /**
   * A population's predictions.
   *
   * @param logOdds of each cell
   * @param cells each cell's probability: the posterior mean of σ(f), not σ at the mean
   * @param areas each area's share; NaN where the counts add up to 0
   * @param unitVariances each area's average E[p(1 − p)]: the variance of one predicted unit's
   *     answer
   * @param omitted for each area, the share of the squared-exponential term that the low-rank path
   *     could not span and treats as independent between cells; 0 on the exact path
   */
  public record Prediction(
      Marginals logOdds,
      Marginals cells,
      Marginals areas,
      double[] unitVariances,
      double[] omitted) {}

  private BinomialGp(SampledAnswers sampled, BinomialFit fit) {
    this.sampled = sampled;
    this.fit = fit;
  }

  /** Fits the model to one question's answers. */
  public static BinomialGp fit(
      Features sample, Answers answers, GpOptions options, RunContext context) {
    return new BinomialGp(
        SampledAnswers.of(sample, answers, context),
        BinomialFit.empirical(sample, answers, options, context));
  }

  /** The hyperparameters, and how the fit went. */
  public GpSummary summary() {
    return fit.summary();
  }

  /**
   * For checking the model: the areas' effects by code, scaled to be roughly standard normal. NaN
   * for an unsampled area, and for all if the kernel has no area term.
   */
  public double[] standardizedAreaEffects() {
    return fit.areaEffects().clone();
  }

  /** Predicts each area's expected share. */
  public Prediction predict(Population population, RunContext context) {
    return predict(population, false, context);
  }

  /**
   * Predicts each area's share among its actual units, of which the sample is a part. The counts
   * must be numbers of units. An area that was sampled in full has an error of 0.
   */
  public Prediction predictActual(Population population, RunContext context) {
    return predict(population, true, context);
  }

  private Prediction predict(Population population, boolean actual, RunContext context) {
    FiniteTarget target = sampled.target(population, actual);
    UnseenShares shares = sampled.predict(fit, population, target, context);
    // Only the moments are kept, so the interval's law and level do not matter.
    List<UnitEstimate> areas =
        target
            .estimate(shares.moments(), IntervalLaw.AMOUNT, UnseenClusters.NONE, 0.95, context)
            .units();
    return new Prediction(
        Marginals.of(shares.logOdds()),
        Marginals.of(shares.rows()),
        new Marginals(
            areas.stream().mapToDouble(UnitEstimate::estimate).toArray(),
            areas.stream().mapToDouble(UnitEstimate::standardError).toArray()),
        Arrays.stream(shares.moments().unitVariances()).map(u -> Double.isNaN(u) ? 0 : u).toArray(),
        shares.omitted());
  }
}
