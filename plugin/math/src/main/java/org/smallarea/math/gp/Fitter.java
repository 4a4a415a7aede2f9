package org.smallarea.math.gp;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.GpOptions.Path;
import org.smallarea.math.gp.QuasiNewton.Maximum;

/**
 * Empirical Bayes for either model. The low-rank path searches twice: over everything, exactly, on
 * a subset of the profiles; then over all but the length scales on all of them. A subset alone
 * would leave the areas' standard deviation, and with it every area's error, to a few areas.
 */
final class Fitter<P extends FittedPoint> {
  /** A subset takes an area's profiles in runs of this many, so that it sees area effects. */
  private static final int PROFILES_PER_RUN = 8;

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
      Stage stage = exactStage(Rows.range(0, data.size()), context);
      return result(search(stage, start, context), false, data.size(), true);
    }
    Pilot pilot = pilot(start, options.seed(), context.part(0, 0.4));
    Basis basis = new Basis(pilot.values(), points, data.weights(), options.seed(), context);
    Stage stage =
        new Stage(data, space.deviationsFrom(pilot.values()), h -> LowRankPrior.of(h, basis));
    Maximum<P> maximum = search(stage, pilot.parameters(), context.part(0.45, 1));
    return result(maximum, true, basis.rank(), pilot.converged());
  }

  private record Pilot(Hyperparameters values, double[] parameters, boolean converged) {}

  private Pilot pilot(double[] start, long seed, RunContext context) {
    if (space.free().stream().noneMatch(Term::isLength)) {
      return new Pilot(space.start(), start, true);
    }
    Maximum<P> maximum = search(exactStage(subset(seed), context), start, context);
    P point = maximum.point();
    return new Pilot(point.hyperparameters(), point.modelParameters(), maximum.converged());
  }

  private Stage exactStage(int[] rows, RunContext context) {
    Points chosen = points.select(rows);
    return new Stage(data.select(rows), space, values -> ExactPrior.of(values, chosen, context));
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
    return Rows.smallest(keys, GpWorkload.EXACT_PROFILES);
  }

  private Maximum<P> search(Stage stage, double[] parameters, RunContext context) {
    double[] start =
        DoubleStream.concat(Arrays.stream(stage.space().startingLogs()), Arrays.stream(parameters))
            .toArray();
    Maximum<P> maximum =
        QuasiNewton.maximize(
            (x, near, precision) -> model.at(stage, x, near, precision, context),
            start,
            stage.space().box(parameters.length),
            model.tolerance(stage),
            context);
    iterations += maximum.values().size() - 1;
    return maximum;
  }

  private Result<P> result(Maximum<P> maximum, boolean lowRank, int rank, boolean pilotConverged) {
    P point = maximum.point();
    GpSummary summary =
        new GpSummary(
            point.hyperparameters(),
            data.size(),
            lowRank,
            rank,
            iterations,
            pilotConverged && maximum.converged() && point.settled(),
            point.logLikelihood(),
            space.logPrior(point.hyperparameters()));
    return new Result<>(maximum, summary, encoder);
  }
}
