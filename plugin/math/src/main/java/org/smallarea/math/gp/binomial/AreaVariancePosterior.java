package org.smallarea.math.gp.binomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.bayes.VarianceGrid;
import org.smallarea.math.gp.Hyperparameters;
import org.smallarea.math.gp.Term;
import org.smallarea.math.gp.cells.CellModel;
import org.smallarea.math.gp.kernel.Kernel;
import org.smallarea.math.gp.posterior.Prior;
import org.smallarea.math.gp.profile.SampleProfiles;
import org.smallarea.math.gp.search.HyperparameterSpace;
import org.smallarea.math.gp.search.SearchStage;
import org.smallarea.math.gp.search.WarmStart;
import org.smallarea.math.numerics.Vectors;

/**
 * The posterior of the area variance θ, with the other hyperparameters held where they were fitted.
 *
 * <p>The {@link VarianceGrid} is walked on the fit's draft, if it has one. A fit and a prediction
 * at each of its ten or so nodes would be dear, so a Gauss rule in log(θ + c) replaces them by
 * three. The model is fitted in full at those, and their weights take up the draft's error.
 */
final class AreaVariancePosterior {
  /** The prior's s/θ on the logit scale. */
  private static final double PRIOR_SCALE = 2;

  private static final int NODES = 3;

  /** Beyond this SD of log(θ + c), as with few areas, the rule needs more nodes. */
  private static final double WIDE = 0.75;

  private static final int NODES_IF_WIDE = 5;

  /** The model at one value of θ. */
  record Node(double theta, double weight, CellModel cells, boolean settled) {}

  /** What the walk keeps of a fit. */
  private record Visit(double logLikelihood, WarmStart latent) {}

  private final SampleProfiles data;
  private final Hyperparameters fitted;
  private final WarmStart mode;
  private final Prior prior;
  private final Optional<Prior> draft;
  private final VarianceGrid grid;

  AreaVariancePosterior(SampleProfiles data, LaplacePoint fit, Optional<Prior> draft) {
    this.data = data;
    this.draft = draft;
    fitted = fit.hyperparameters();
    mode = fit.warmStart();
    prior = fit.prior();
    double[] samplingVariances =
        Arrays.stream(fit.informationByArea()).filter(sum -> sum > 0).map(sum -> 1 / sum).toArray();
    grid = new VarianceGrid(Kernel.variance(fitted, Term.AREA), samplingVariances, PRIOR_SCALE);
  }

  /** The nodes to predict at, with weights that sum to 1. */
  List<Node> nodes(int mostNodes, RunContext context) {
    GaussRule all = walk(context.part(0, 0.4));
    GaussRule rule =
        all.reducedTo(Math.max(mostNodes, all.deviation() > WIDE ? NODES_IF_WIDE : NODES));
    List<Node> nodes = new ArrayList<>();
    double[] logWeights = Arrays.stream(rule.weights()).map(Math::log).toArray();
    for (int k = 0; k < logWeights.length; k++) {
      context.progress(0.4 + 0.6 * k / logWeights.length);
      double theta = Math.max(0, Math.exp(rule.points()[k]) - grid.spread());
      Optional<Visit> rough = draft.map(cheap -> visit(cheap, theta, mode, context));
      LaplacePoint point = at(prior, theta, rough.map(Visit::latent).orElse(mode), context);
      logWeights[k] +=
          rough.map(visit -> point.logLikelihood() - visit.logLikelihood()).orElse(0.0);
      nodes.add(new Node(theta, 1, point.cellModel(), point.settled()));
    }
    double best = Arrays.stream(logWeights).max().orElseThrow();
    double total = Arrays.stream(logWeights).map(log -> Math.exp(log - best)).sum();
    return IntStream.range(0, logWeights.length)
        .mapToObj(k -> weighted(nodes.get(k), Math.exp(logWeights[k] - best) / total))
        .toList();
  }

  private static Node weighted(Node node, double weight) {
    return new Node(node.theta(), weight, node.cells(), node.settled());
  }

  /** The posterior of log(θ + c) on the whole grid. */
  private GaussRule walk(RunContext context) {
    VarianceGrid.Model<Visit> model =
        new VarianceGrid.Model<>() {
          @Override
          public Visit fitAt(double theta, @Nullable Visit neighbour) {
            return visit(
                draft.orElse(prior), theta, neighbour == null ? mode : neighbour.latent(), context);
          }

          @Override
          public double logLikelihood(Visit visit) {
            return visit.logLikelihood();
          }
        };
    List<VarianceGrid.Node<Visit>> nodes = grid.nodes(model, context);
    return new GaussRule(
        nodes.stream().mapToDouble(node -> Math.log(node.theta() + grid.spread())).toArray(),
        nodes.stream().mapToDouble(VarianceGrid.Node::weight).toArray());
  }

  private Visit visit(Prior base, double theta, WarmStart near, RunContext context) {
    LaplacePoint point = at(base, theta, near, context);
    return new Visit(point.logLikelihood(), point.warmStart());
  }

  private LaplacePoint at(Prior base, double theta, WarmStart near, RunContext context) {
    HyperparameterSpace held =
        new HyperparameterSpace(withAreaDeviation(Math.sqrt(theta)), List.of());
    SearchStage stage = new SearchStage(data, held, values -> base.withDeviations(values, context));
    return new LaplacePoint(stage, new double[0], near, context);
  }

  /** The fitted hyperparameters, but for the areas' standard deviation. */
  Hyperparameters withAreaDeviation(double deviation) {
    Map<Term, Double> values = new HashMap<>(fitted.values());
    values.put(Term.AREA, deviation);
    return new Hyperparameters(values, fitted.standardized());
  }

  /** The posterior's moments. A single node shows no spread, so the large-sample one stands in. */
  BinomialFit.AreaSpread spread(List<Node> nodes) {
    double[] weights = nodes.stream().mapToDouble(Node::weight).toArray();
    double[] thetas = nodes.stream().mapToDouble(Node::theta).toArray();
    GaussRule law = new GaussRule(Arrays.stream(thetas).map(Math::sqrt).toArray(), weights);
    double error = nodes.size() > 1 ? law.deviation() : grid.spread() / (2 * law.mean());
    return new BinomialFit.AreaSpread(Vectors.dot(thetas, weights), law.mean(), error);
  }
}
