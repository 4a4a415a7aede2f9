package org.smallarea.math.gp.binomial;

import java.util.List;
import java.util.Optional;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Answers;
import org.smallarea.math.gp.Features;
import org.smallarea.math.gp.GpOptions;
import org.smallarea.math.gp.GpSummary;
import org.smallarea.math.gp.Term;
import org.smallarea.math.gp.cells.CellModel;
import org.smallarea.math.gp.profile.Encoder;
import org.smallarea.math.gp.profile.SampleProfiles;
import org.smallarea.math.gp.search.Fitter;
import org.smallarea.math.gp.search.HyperparameterSpace;

/**
 * The fitted binomial model, as a mixture over the area variance. Under empirical Bayes the mixture
 * has one part.
 *
 * @param areaEffects by area code, scaled to be roughly standard normal
 * @param areaSpread present if the model was averaged over the area variance
 */
public record BinomialFit(
    GpSummary summary,
    Encoder encoder,
    List<Part> parts,
    double[] areaEffects,
    Optional<AreaSpread> areaSpread) {

  /** The posterior at one value of the area variance, and that value's share. */
  public record Part(double weight, CellModel cells) {}

  /** The posterior mean of the area variance, and the mean and SD of its root. */
  public record AreaSpread(double variance, double deviation, double deviationError) {}

  /** Fits the hyperparameters, and takes them as known. */
  public static BinomialFit empirical(
      Features sample, Answers answers, GpOptions options, RunContext context) {
    SampleProfiles data = SampleProfiles.of(sample, List.of(answers), context);
    HyperparameterSpace space = HyperparameterSpace.of(options, data.features(), false);
    Fitter.Result<LaplacePoint> fit =
        new Fitter<>(LaplacePoint.MODEL, data, space, options, context).fit(new double[0], context);
    LaplacePoint point = fit.maximum().point();
    return new BinomialFit(
        fit.summary(),
        fit.encoder(),
        List.of(new Part(1, point.cellModel())),
        point.standardizedAreaEffects(),
        Optional.empty());
  }

  /** Fits the hyperparameters, and then averages over the area variance if that is among them. */
  public static BinomialFit bayes(
      Features sample, Answers answers, GpOptions options, RunContext context) {
    return bayes(sample, answers, options, 0, context);
  }

  /** With up to {@code mostNodes} parts, if that is more than are needed. */
  public static BinomialFit bayes(
      Features sample, Answers answers, GpOptions options, int mostNodes, RunContext context) {
    SampleProfiles data = SampleProfiles.of(sample, List.of(answers), context);
    HyperparameterSpace space = HyperparameterSpace.of(options, data.features(), false);
    if (!space.free().contains(Term.AREA)) {
      return empirical(sample, answers, options, context);
    }
    Fitter<LaplacePoint> fitter = new Fitter<>(LaplacePoint.MODEL, data, space, options, context);
    Fitter.Result<LaplacePoint> fit = fitter.fit(new double[0], context.part(0, 0.5));
    LaplacePoint point = fit.maximum().point();
    AreaVariancePosterior posterior =
        new AreaVariancePosterior(data, point, fitter.draftOf(fit, context));
    List<AreaVariancePosterior.Node> nodes = posterior.nodes(mostNodes, context.part(0.5, 1));
    AreaSpread spread = posterior.spread(nodes);
    GpSummary first = fit.summary();
    GpSummary summary =
        new GpSummary(
            posterior.withAreaDeviation(spread.deviation()),
            first.profiles(),
            first.lowRank(),
            first.rank(),
            first.iterations(),
            first.converged() && nodes.stream().allMatch(AreaVariancePosterior.Node::settled),
            first.logLikelihood(),
            first.logPrior());
    return new BinomialFit(
        summary,
        fit.encoder(),
        nodes.stream().map(node -> new Part(node.weight(), node.cells())).toList(),
        point.standardizedAreaEffects(),
        Optional.of(spread));
  }
}
