package org.smallarea.math.hglm.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.bayes.VarianceGrid;
import org.smallarea.math.bayes.VarianceGrid.Node;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.UnidentifiedModelException;
import org.smallarea.math.hglm.bayes.BayesFit.Estimate;
import org.smallarea.math.hglm.bayes.ModePath.Mode;
import org.smallarea.math.hglm.model.SortedSample;
import org.smallarea.math.hglm.model.UnitSample;
import org.smallarea.math.hglm.variance.Identification;
import org.smallarea.math.numerics.Vectors;

/**
 * Fits the model with normal effects at each node of a {@link VarianceGrid}, and collapses the
 * nodes into one {@link NormalLaw}. The coefficients have a flat prior. No step is random.
 */
public final class BayesSearch {
  /** A size trend stays if its coefficient is this many standard deviations from zero. */
  private static final double TREND_EVIDENCE = 2.5;

  private final Weighting weighting;
  private final SizeEffects sizes;

  private BayesSearch(SurveySample survey, RunContext context) {
    weighting = Weighting.of(survey, context);
    UnitSample units = survey.units();
    sizes =
        survey
            .areaSizes()
            .map(n -> SizeEffects.of(Arrays.copyOf(n, units.areas()), units))
            .orElseGet(() -> SizeEffects.none(units.areas()));
  }

  /**
   * Fits the model.
   *
   * @throws UnidentifiedModelException if the sample cannot determine it
   */
  public static BayesFit fit(SurveySample survey, RunContext context) {
    Identification.checkSample(survey.units());
    BayesSearch search = new BayesSearch(survey, context);
    if (!search.sizes.allowsTrend(survey.units(), context)) {
      return search.fit(false, context);
    }
    return search
        .withTrend(context.part(0, 0.5))
        .orElseGet(() -> search.fit(false, context.part(0.5, 1)));
  }

  private Optional<BayesFit> withTrend(RunContext context) {
    BayesFit fit;
    try {
      fit = fit(true, context);
    } catch (UnidentifiedModelException oneTermTooMany) {
      return Optional.empty();
    }
    int last = fit.law().beta().length - 1;
    double deviation = Math.sqrt(fit.law().covariance()[last][last]);
    return Math.abs(fit.law().beta()[last]) > TREND_EVIDENCE * deviation
        ? Optional.of(fit)
        : Optional.empty();
  }

  private BayesFit fit(boolean trend, RunContext context) {
    ModePath path = new ModePath(weighting, sizes, trend, context);
    VarianceGrid grid = path.start();
    double first = path.state.ratio;
    boolean plain = weighting.scaled().isEmpty() && weighting.clusters().isEmpty();
    double overdispersion =
        plain && path.sample.family == Family.BINOMIAL ? path.state.overdispersion() : Double.NaN;
    List<Node<Mode>> nodes =
        path.lacksFreedom()
            ? List.of(new Node<>(first, 1, path.fitAt(first, null)))
            : grid.nodes(path, context.part(0.2, 0.7));
    Collapse sums = new Collapse(path, weighting, nodes, context.part(0.7, 1));

    // At one θ, a Gaussian φ is inverse gamma, with this squared coefficient of variation.
    boolean gaussian = path.sample.family == Family.GAUSSIAN;
    double within = !gaussian ? 0 : path.freedom() > 4 ? 2 / (path.freedom() - 4) : Double.NaN;
    Estimate dispersion = estimate(nodes, node -> node.fit().dispersion(), within);
    Estimate variance = estimate(nodes, node -> node.theta() * node.fit().dispersion(), within);
    return new BayesFit(
        law(path.sample, sums, dispersion.mean(), trend),
        nodes.size() > 1
            ? variance
            : new Estimate(variance.mean(), grid.spread() * dispersion.mean()),
        gaussian ? dispersion : new Estimate(nodes.get(0).fit().dispersion(), Double.NaN),
        sums.shrinkage,
        weighting.clusters(),
        path.search(),
        path.unboundedCovariates(trend),
        overdispersion,
        path.lacksFreedom());
  }

  private static Estimate estimate(
      List<Node<Mode>> nodes, ToDoubleFunction<Node<Mode>> value, double within) {
    double mean =
        nodes.stream().mapToDouble(node -> node.weight() * value.applyAsDouble(node)).sum();
    double relativeVariance = 0;
    for (Node<Mode> node : nodes) {
      double ratio = value.applyAsDouble(node) / mean;
      relativeVariance += node.weight() * ((ratio - 1) * (ratio - 1) + within * ratio * ratio);
    }
    return new Estimate(mean, mean * Math.sqrt(relativeVariance));
  }

  private NormalLaw law(SortedSample sample, Collapse sums, double dispersion, boolean trend) {
    // The solver keeps the trend among its dense terms. The law has it last, after the design's.
    int[] order =
        IntStream.range(0, sample.terms)
            .map(
                k ->
                    !trend || k < sample.x.length - 1
                        ? k
                        : k + 1 < sample.terms ? k + 1 : sample.x.length - 1)
            .toArray();
    List<NormalLaw.Effect> effects = new ArrayList<>();
    for (int area = 0; area < sample.areas; area++) {
      double[] cross = sums.crossCovariance[area];
      effects.add(
          new NormalLaw.Effect(
              sums.effects[area],
              sums.effectVariance[area],
              trend && cross.length > 0 ? Vectors.take(cross, order) : cross));
    }
    return new NormalLaw(
        sample.family,
        sample.standardizer,
        Vectors.take(sums.beta, order),
        Arrays.stream(order)
            .mapToObj(k -> Vectors.take(sums.covariance[k], order))
            .toArray(double[][]::new),
        List.copyOf(effects),
        dispersion,
        sizes,
        trend);
  }
}
