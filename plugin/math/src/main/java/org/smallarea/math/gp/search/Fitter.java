package org.smallarea.math.gp.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.GpOptions;
import org.smallarea.math.gp.GpOptions.Path;
import org.smallarea.math.gp.GpSummary;
import org.smallarea.math.gp.GpWorkload;
import org.smallarea.math.gp.Hyperparameters;
import org.smallarea.math.gp.Term;
import org.smallarea.math.gp.exact.ExactPrior;
import org.smallarea.math.gp.lowrank.Basis;
import org.smallarea.math.gp.lowrank.LowRankPrior;
import org.smallarea.math.gp.lowrank.Pivots;
import org.smallarea.math.gp.posterior.Prior;
import org.smallarea.math.gp.profile.Encoder;
import org.smallarea.math.gp.profile.Points;
import org.smallarea.math.gp.profile.SampleProfiles;
import org.smallarea.math.gp.profile.Selection;
import org.smallarea.math.numerics.optimize.QuasiNewton;
import org.smallarea.math.numerics.optimize.QuasiNewton.Maximum;

/**
 * Empirical Bayes for either model. Most of a search is spent far from the peak, so unless the
 * sample is small it runs on a draft: the low-rank model with no more pivots than the data can tell
 * from all of them. The full model then finishes the search.
 *
 * <p>On the low-rank path a change of length scale rebuilds the features, so a large sample keeps
 * those of a draft on a subset. The standard deviations are always finished on all of it: the
 * areas' one decides every area's error.
 */
public final class Fitter<P extends FittedPoint> {
  /** The most profiles on which the low-rank path fits length scales. */
  public static final int SUBSET = 10_000;

  /** A draft pays where its columns are at most this share of the exact path's profiles. */
  private static final double DRAFT_SHARE = 0.25;

  /** Up to this many profiles the exact path is quick without a draft. */
  private static final int FEW_PROFILES = 800;

  /**
   * A gain that neither a draft nor a large sample need pursue: the step is a seventh of a standard
   * error.
   */
  private static final double COARSE_TOLERANCE = 0.01;

  /** Pivots are chosen anew, this often at most, once a log length scale has moved this far. */
  private static final int PIVOT_ROUNDS = 6;

  private static final double STALE_PIVOTS = 0.4;

  /** Another choice of a draft's pivots can by itself move a length scale by half of this. */
  private static final double STALE_DRAFT = 0.8;

  /** They are also chosen anew if the fitted values need this many times as many. */
  private static final double TOO_FEW_PIVOTS = 1.5;

  /** A longer step in a log hyperparameter can land where the mode is hard to find. */
  private static final double LONGEST_STEP = 1;

  private static final int HALVINGS = 12;

  /** The best point, with the objective at each step of the last search. */
  public record Result<P>(Maximum<P> maximum, GpSummary summary, Encoder encoder) {}

  /** What one search hands to the next. Its matrices can be collected meanwhile. */
  private record Start(
      Hyperparameters values,
      double[] parameters,
      @Nullable WarmStart latent,
      List<QuasiNewton.Secant> secants) {
    static Start at(Result<? extends FittedPoint> result) {
      FittedPoint point = result.maximum().point();
      return new Start(
          point.hyperparameters(),
          point.modelParameters(),
          point.warmStart(),
          result.maximum().secants());
    }

    Start forOtherProfiles() {
      return new Start(values, parameters, null, List.of());
    }
  }

  private final LatentModel<P> model;
  private final SampleProfiles data;
  private final HyperparameterSpace space;
  private final GpOptions options;
  private final Encoder encoder;
  private final Points points;
  private int iterations;

  public Fitter(
      LatentModel<P> model,
      SampleProfiles data,
      HyperparameterSpace space,
      GpOptions options,
      RunContext context) {
    this.model = model;
    this.data = data;
    this.space = space;
    this.options = options;
    encoder = new Encoder(data, space.start().standardized(), context);
    points = encoder.encode(data.features(), context);
  }

  /** Fits, with the model's own parameters starting from these. */
  public Result<P> fit(double[] parameters, RunContext context) {
    Start start = new Start(space.start(), parameters, null, List.of());
    if (options.path() == Path.EXACT
        || (options.path() == Path.AUTOMATIC && data.size() <= GpWorkload.EXACT_PROFILES)) {
      return exactly(start, context);
    }
    if (space.free().stream().noneMatch(Term::isLength)) {
      return atFixedLengths(start, allPivots(start, context), 0, context);
    }
    return data.size() > SUBSET ? fromSubset(start, context) : lowRankWithLengths(start, context);
  }

  /** A cheaper prior than the fit's own, at its hyperparameters, if there is one worth using. */
  public Optional<Prior> draftOf(Result<P> fit, RunContext context) {
    Start start = Start.at(fit);
    return cheapPivots(
            start, fit.summary().lowRank() ? 2 * fit.summary().rank() : data.size(), context)
        .map(pivots -> lowRank(start.values(), points, pivots, context));
  }

  private Result<P> exactly(Start first, RunContext context) {
    boolean drafted =
        !space.free().isEmpty() && cheapPivots(first, data.size(), context).isPresent();
    Start start = drafted ? Start.at(onDrafts(everyProfile(), first, context.part(0, 0.4))) : first;
    SearchStage stage =
        new SearchStage(data, space.from(start.values()), h -> ExactPrior.of(h, points, context));
    Maximum<P> maximum = search(stage, start, 0, context.part(drafted ? 0.4 : 0, 1));
    return result(maximum, false, data.size());
  }

  /** A draft's pivots, if it costs much less than the exact path on so many profiles. */
  private Optional<Points> cheapPivots(Start start, int profiles, RunContext context) {
    if (profiles <= FEW_PROFILES) {
      return Optional.empty();
    }
    double most = DRAFT_SHARE * profiles - Basis.additiveColumns(points);
    return Optional.of(draftPivots(start, data, points, context)).filter(p -> p.size() <= most);
  }

  private Points draftPivots(Start start, SampleProfiles some, Points chosen, RunContext context) {
    double information = model.informationPerTrial(start.parameters());
    return Pivots.forDraft(
        start.values(), chosen, some.weights(), information, options.seed(), context);
  }

  private Result<P> onDrafts(int[] rows, Start first, RunContext context) {
    SampleProfiles some = data.select(rows);
    Points chosen = points.select(rows);
    Start start = first;
    Points next = draftPivots(start, some, chosen, context);
    for (int round = 1; ; round++) {
      HyperparameterSpace moving = space.from(start.values());
      Points pivots = next;
      boolean complete = Pivots.isComplete(pivots.size());
      SearchStage stage = new SearchStage(some, moving, h -> lowRank(h, chosen, pivots, context));
      RunContext part = context.part(1 - Math.pow(0.25, round - 1), 1 - Math.pow(0.25, round));
      Result<P> result =
          result(search(stage, start, complete ? 0 : COARSE_TOLERANCE, part), true, pivots.size());
      start = Start.at(result);
      boolean stale = moving.lengthDrift(start.values()) >= (complete ? STALE_PIVOTS : STALE_DRAFT);
      if (round == PIVOT_ROUNDS || (!stale && complete)) {
        return result;
      }
      next = draftPivots(start, some, chosen, context);
      if (!stale && next.size() <= TOO_FEW_PIVOTS * pivots.size()) {
        return result;
      }
    }
  }

  private static Prior lowRank(
      Hyperparameters values, Points sample, Points pivots, RunContext context) {
    return LowRankPrior.of(values, new Basis(values, sample, pivots, context));
  }

  private Result<P> lowRankWithLengths(Start first, RunContext context) {
    Result<P> draft = onDrafts(everyProfile(), first, context.part(0, 0.4));
    if (Pivots.isComplete(draft.summary().rank())) {
      return draft;
    }
    Start start = Start.at(draft);
    Points pivots = allPivots(start, context);
    SearchStage stage =
        new SearchStage(data, space.from(start.values()), h -> lowRank(h, points, pivots, context));
    return result(search(stage, start, 0, context.part(0.4, 1)), true, pivots.size());
  }

  private Result<P> fromSubset(Start first, RunContext context) {
    int[] subset = ProfileSubset.draw(data.features().area(), SUBSET, options.seed());
    Start start = Start.at(onDrafts(subset, first, context.part(0, 0.25))).forOtherProfiles();
    Points few = draftPivots(start, data.select(subset), points.select(subset), context);
    Points all = allPivots(start, context);
    if (2 * few.size() <= all.size()) {
      start = Start.at(atFixedLengths(start, few, COARSE_TOLERANCE, context.part(0.25, 0.45)));
    }
    return atFixedLengths(start, all, COARSE_TOLERANCE, context.part(0.45, 1));
  }

  private Points allPivots(Start start, RunContext context) {
    return Pivots.choose(start.values(), points, data.weights(), options.seed(), context);
  }

  private Result<P> atFixedLengths(
      Start start, Points pivots, double tolerance, RunContext context) {
    Prior prior = lowRank(start.values(), points, pivots, context);
    SearchStage stage =
        new SearchStage(
            data, space.deviationsFrom(start.values()), h -> prior.withDeviations(h, context));
    return result(search(stage, start, tolerance, context), true, pivots.size());
  }

  private int[] everyProfile() {
    return Selection.range(0, data.size());
  }

  /** Stops at the model's tolerance, or at the given one if that is larger. */
  private Maximum<P> search(
      SearchStage stage, Start start, double leastTolerance, RunContext context) {
    double tolerance = Math.max(leastTolerance, model.tolerance(stage));
    // A search that starts from another's peak may end where it starts.
    double firstPrecision = start.latent() == null ? 1 : tolerance / 10;
    Maximum<P> maximum =
        QuasiNewton.<P>maximize(
            (x, near, precision) ->
                near == null
                    ? model.at(stage, x, start.latent(), firstPrecision, context)
                    : model.at(stage, x, near.warmStart(), precision, context),
            DoubleStream.concat(
                    Arrays.stream(stage.space().startingLogs()), Arrays.stream(start.parameters()))
                .toArray(),
            start.secants(),
            new QuasiNewton.Limits(
                stage.space().box(start.parameters().length), LONGEST_STEP, HALVINGS, tolerance),
            context);
    iterations += maximum.values().size() - 1;
    return maximum;
  }

  private Result<P> result(Maximum<P> maximum, boolean lowRank, int rank) {
    P point = maximum.point();
    GpSummary summary =
        new GpSummary(
            point.hyperparameters(),
            data.size(),
            lowRank,
            rank,
            iterations,
            maximum.converged() && point.settled(),
            point.logLikelihood(),
            space.logPrior(point.hyperparameters()));
    return new Result<>(maximum, summary, encoder);
  }
}
