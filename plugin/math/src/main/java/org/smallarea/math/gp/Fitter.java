package org.smallarea.math.gp;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.GpOptions.Path;
import org.smallarea.math.numerics.optimize.QuasiNewton;
import org.smallarea.math.numerics.optimize.QuasiNewton.Maximum;

/**
 * Empirical Bayes for either model. On the low-rank path a change of length scale rebuilds the
 * features, so a large sample has its length scales fitted on a subset. The standard deviations are
 * always fitted on all of it: the areas' one decides every area's error.
 */
final class Fitter<P extends FittedPoint> {
  /** The most profiles on which the low-rank path fits length scales. */
  static final int SUBSET = 10_000;

  /** Pivots are chosen anew, this often at most, once a log length scale has moved this far. */
  private static final int PIVOT_ROUNDS = 6;

  private static final double STALE_PIVOTS = 0.4;

  /** A subset takes an area's profiles in runs of this many, so that it sees area effects. */
  private static final int PROFILES_PER_RUN = 8;

  /** A longer step in a log hyperparameter can land where the mode is hard to find. */
  private static final double LONGEST_STEP = 1;

  private static final int HALVINGS = 12;

  /** What differs between the models. */
  interface Model<P> {
    P at(Stage stage, double[] x, @Nullable P near, double precision, RunContext context);

    /** The gain in the objective that is too small to pursue. */
    double tolerance(Stage stage);
  }

  record Result<P>(Maximum<P> maximum, GpSummary summary, Encoder encoder) {}

  private final Model<P> model;
  private final Profiles data;
  private final HyperparameterSpace space;
  private final Encoder encoder;
  private final Points points;
  private int iterations;

  Fitter(Model<P> model, Profiles data, HyperparameterSpace space) {
    this.model = model;
    this.data = data;
    this.space = space;
    encoder = new Encoder(data, space.start().standardized());
    points = encoder.encode(data.features());
  }

  /** Fits, with the model's own parameters starting from {@code start}. */
  Result<P> fit(double[] start, GpOptions options, RunContext context) {
    if (options.path() == Path.EXACT
        || (options.path() == Path.AUTOMATIC && data.size() <= GpWorkload.EXACT_PROFILES)) {
      Stage stage = new Stage(data, space, values -> ExactPrior.of(values, points, context));
      return result(search(stage, start, context), false, data.size());
    }
    long seed = options.seed();
    if (space.free().stream().noneMatch(Term::isLength)) {
      return atFixedLengths(new Start(space.start(), start), seed, context);
    }
    if (data.size() <= SUBSET) {
      return withLengths(Rows.range(0, data.size()), start, seed, context);
    }
    Start fitted = Start.at(withLengths(subset(seed), start, seed, context.part(0, 0.5)));
    return atFixedLengths(fitted, seed, context.part(0.5, 1));
  }

  /** What one search hands to the next. Its matrices can be collected meanwhile. */
  private record Start(Hyperparameters values, double[] parameters) {
    static Start at(Result<? extends FittedPoint> result) {
      FittedPoint point = result.maximum().point();
      return new Start(point.hyperparameters(), point.modelParameters());
    }
  }

  private Result<P> withLengths(int[] rows, double[] parameters, long seed, RunContext context) {
    Profiles some = data.select(rows);
    Points chosen = points.select(rows);
    Start start = new Start(space.start(), parameters);
    for (int round = 1; ; round++) {
      HyperparameterSpace moving = space.from(start.values());
      Points pivots = Pivots.choose(start.values(), chosen, some.weights(), seed, context);
      Stage stage =
          new Stage(some, moving, h -> LowRankPrior.of(h, new Basis(h, chosen, pivots, context)));
      RunContext part = context.part(1 - Math.pow(0.25, round - 1), 1 - Math.pow(0.25, round));
      Result<P> result = result(search(stage, start.parameters(), part), true, pivots.size());
      start = Start.at(result);
      if (round == PIVOT_ROUNDS || moving.lengthDrift(start.values()) < STALE_PIVOTS) {
        return result;
      }
    }
  }

  private Result<P> atFixedLengths(Start start, long seed, RunContext context) {
    Points pivots = Pivots.choose(start.values(), points, data.weights(), seed, context);
    Basis basis = new Basis(start.values(), points, pivots, context);
    Stage stage =
        new Stage(data, space.deviationsFrom(start.values()), h -> LowRankPrior.of(h, basis));
    return result(search(stage, start.parameters(), context), true, pivots.size());
  }

  /** Shuffles the profiles, cuts each area's into runs, and takes runs at random. */
  private int[] subset(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] shuffle = random.doubles(data.size()).toArray();
    int[] order =
        Rows.sorted(Rows.range(0, data.size()), (i, j) -> Double.compare(shuffle[i], shuffle[j]));
    int areas = Arrays.stream(data.features().area()).max().orElseThrow() + 1;
    int[] taken = new int[areas];
    double[] keyOfRun = new double[areas];
    double[] keys = new double[data.size()];
    for (int profile : order) {
      int area = data.features().area()[profile];
      if (taken[area]++ % PROFILES_PER_RUN == 0) {
        keyOfRun[area] = random.nextDouble();
      }
      keys[profile] = keyOfRun[area];
    }
    return Rows.smallest(keys, SUBSET);
  }

  private Maximum<P> search(Stage stage, double[] parameters, RunContext context) {
    double[] start =
        DoubleStream.concat(Arrays.stream(stage.space().startingLogs()), Arrays.stream(parameters))
            .toArray();
    Maximum<P> maximum =
        QuasiNewton.maximize(
            (x, near, precision) -> model.at(stage, x, near, precision, context),
            start,
            new QuasiNewton.Limits(
                stage.space().box(parameters.length),
                LONGEST_STEP,
                HALVINGS,
                model.tolerance(stage)),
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
