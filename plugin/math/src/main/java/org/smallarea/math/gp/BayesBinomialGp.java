package org.smallarea.math.gp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.smallarea.math.RunContext;
import org.smallarea.math.area.FiniteTarget;
import org.smallarea.math.area.IntervalLaw;
import org.smallarea.math.area.UnseenClusters;
import org.smallarea.math.area.UnseenMoments;
import org.smallarea.math.gp.binomial.BinomialFit;
import org.smallarea.math.gp.binomial.EffectiveAnswers;

/**
 * The {@link BinomialGp} averaged over the posterior of its area variance, without random draws,
 * and with survey weights and clusters. The other hyperparameters are fitted and taken as known.
 * Where the options fix the hyperparameters, or the kernel has no area term, there is nothing to
 * average over.
 */
public final class BayesBinomialGp {
  private final SampledAnswers sampled;
  private final BinomialFit fit;
  private final UnseenClusters clusters;

  /**
   * An area's share of yeses; all NaN if its counts add up to 0. The interval is a beta law's.
   *
   * @param standardError 0 for an area that was sampled in full
   */
  public record Share(double estimate, double standardError, double lower, double upper) {}

  private BayesBinomialGp(SampledAnswers sampled, BinomialFit fit, UnseenClusters clusters) {
    this.sampled = sampled;
    this.fit = fit;
    this.clusters = clusters;
  }

  /** Fits the model to a sample whose rows were drawn one by one, with equal chances. */
  public static BayesBinomialGp fit(
      Features sample, Answers answers, GpOptions options, RunContext context) {
    return fit(sample, answers, Optional.empty(), Optional.empty(), options, context);
  }

  /**
   * Fits the model to a survey.
   *
   * @param weights for each row of the sample: finite, at least 0, and not all 0 in any area
   * @param clusters each row's primary sampling unit within its area, as a code from 0
   */
  public static BayesBinomialGp fit(
      Features sample,
      Answers answers,
      Optional<double[]> weights,
      Optional<int[]> clusters,
      GpOptions options,
      RunContext context) {
    if (weights.filter(w -> w.length != sample.rows()).isPresent()
        || clusters
            .filter(c -> c.length != sample.rows() || Arrays.stream(c).anyMatch(code -> code < 0))
            .isPresent()) {
      throw new IllegalArgumentException("each row needs a weight, and a cluster's code from 0");
    }
    SampledAnswers sampled = SampledAnswers.of(sample, answers, context);
    EffectiveAnswers effective =
        EffectiveAnswers.of(sample, answers, weights, clusters, context.silent());
    return new BayesBinomialGp(
        sampled,
        BinomialFit.bayes(sample, effective.answers(), options, context),
        effective.unseenClusters());
  }

  /** How the fit went. Its {@link Term#AREA} is the posterior mean. */
  public GpSummary summary() {
    return fit.summary();
  }

  /** Each area's expected share, with an interval at a confidence such as 0.95. */
  public List<Share> areaShares(Population population, double confidence, RunContext context) {
    return shares(population, sampled.target(population, /* actual= */ false), confidence, context);
  }

  /**
   * Each area's share among its actual units, of which the sample is a part. The counts must be
   * numbers of units.
   */
  public List<Share> actualShares(Population population, double confidence, RunContext context) {
    return shares(population, sampled.target(population, /* actual= */ true), confidence, context);
  }

  private List<Share> shares(
      Population population, FiniteTarget target, double confidence, RunContext context) {
    UnseenMoments moments = sampled.predict(fit, population, target, context).moments();
    return target
        .estimate(moments, IntervalLaw.YES_NO, clusters, confidence, context)
        .units()
        .stream()
        .map(area -> new Share(area.estimate(), area.standardError(), area.lower(), area.upper()))
        .toList();
  }
}
