package org.smallarea.benchmarks.spacetime;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Peer;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.nodes.fayherriot.FayHerriotNode;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.spacetime.SpaceTimeNode;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** What neighbours and other periods gain over Fay-Herriot, and how often the intervals hold. */
public final class SpaceTimeAccuracySuite implements Suite {
  private static final int PERIODS = 5;
  private static final List<String> COVARIATES =
      List.of("pc_college", "pc_homeownership", "pc_income");

  /** Errors and hits over the replicates. */
  private static final class Score {
    private double squares;
    private int hits;
    private int count;

    void add(Table estimates, double[] truth) {
      double[] estimate = estimates.numbers("estimate");
      double[] lower = estimates.numbers("lower");
      double[] upper = estimates.numbers("upper");
      for (int row = 0; row < truth.length; row++) {
        squares += Math.pow(estimate[row] - truth[row], 2);
        hits += lower[row] <= truth[row] && truth[row] <= upper[row] ? 1 : 0;
        count++;
      }
    }

    boolean covers() {
      return hits >= 0.93 * count && hits <= 0.97 * count;
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "RMSE %.3g, coverage %.1f%%",
          Math.sqrt(squares / count),
          100.0 * hits / count);
    }
  }

  @Override
  public String name() {
    return "space-time-accuracy";
  }

  @Override
  public String description() {
    return "the Spatial and Temporal Estimator against Fay-Herriot, in simulation and on US"
        + " counties";
  }

  @Override
  public boolean runsByDefault() {
    return false;
  }

  @Override
  public void run(Bench bench) {
    simulate(bench);
    Peer counties = Peer.r("county_turnout.R");
    if (counties.value("installed") == 0) {
      bench.figure("turnout in US counties", "skipped: R's library has no package spData");
    } else {
      turnout(bench, counties);
    }
  }

  /** 100 panels of 60 areas by 5 periods, with 15% of the areas unsampled. */
  private static void simulate(Bench bench) {
    SimulatedMap map = new SimulatedMap(60);
    SplittableRandom random = new SplittableRandom(1);
    Score levels = new Score();
    Score changes = new Score();
    Score alone = new Score();
    for (int replicate = 0; replicate < 100; replicate++) {
      Table full = map.sample(PERIODS, random.nextLong());
      double[] y = full.numbers("y").clone();
      for (int first = 0; first < y.length; first += PERIODS) {
        if (random.nextDouble() < 0.15) {
          Arrays.fill(y, first, first + PERIODS, Double.NaN);
        }
      }
      Table sample = full.with(new NumberColumn("y", y));
      double[] truth = sample.numbers("truth");
      NodeResult result = map.call(sample).run();
      levels.add(result.table("estimates"), truth);
      changes.add(
          result.table("changes"),
          IntStream.range(0, y.length)
              .filter(row -> row % PERIODS > 0)
              .mapToDouble(row -> truth[row] - truth[row - 1])
              .toArray());
      for (int period = 0; period < PERIODS; period++) {
        Table one =
            sample.take(
                IntStream.iterate(period, row -> row < y.length, row -> row + PERIODS).toArray());
        alone.add(estimates(call(new FayHerriotNode(), one, "x1,x2")), one.numbers("truth"));
      }
    }
    bench.figure("simulated, fay-herriot on each period", alone.toString());
    bench.check("simulated, estimates", levels.covers(), levels.toString());
    bench.check("simulated, changes", changes.covers(), changes.toString());
  }

  /**
   * The real turnout, with errors as of 10 to 99 respondents, and 30% of the counties unsampled.
   */
  private static void turnout(Bench bench, Peer counties) {
    double[] truth = counties.values("pc_turnout");
    Table known =
        Table.of(
            new NumberColumn("area", IntStream.range(0, truth.length).asDoubleStream().toArray()));
    for (String name : COVARIATES) {
      known = known.with(new NumberColumn(name, counties.values(name)));
    }
    Table neighbours =
        Table.of(
            new NumberColumn("area", counties.values("area")),
            new NumberColumn("neighbour", counties.values("neighbour")));
    SplittableRandom random = new SplittableRandom(2);
    Map<String, Score> scores = new LinkedHashMap<>();
    for (int replicate = 0; replicate < 10; replicate++) {
      double[] variances = random.ints(truth.length, 10, 100).mapToDouble(n -> 0.25 / n).toArray();
      double[] y = new double[truth.length];
      Arrays.setAll(
          y,
          i ->
              random.nextDouble() < 0.3
                  ? Double.NaN
                  : truth[i] + Math.sqrt(variances[i]) * random.nextGaussian());
      Table sample =
          known.with(new NumberColumn("y", y)).with(new NumberColumn("variance", variances));
      String covariates = String.join(",", COVARIATES);
      NodeCall spatial =
          call(new SpaceTimeNode(), sample, covariates).input("neighbours", neighbours);
      Map<String, NodeCall> calls = new LinkedHashMap<>();
      calls.put("fay-herriot", call(new FayHerriotNode(), sample, covariates));
      calls.put("space-time, bym2", spatial);
      calls.put("space-time, sar", spatial.option("spatial", "sar"));
      calls.forEach(
          (name, call) ->
              scores.computeIfAbsent(name, none -> new Score()).add(estimates(call), truth));
    }
    scores.forEach(
        (name, score) -> bench.figure("turnout in US counties, " + name, score.toString()));
  }

  private static NodeCall call(Node node, Table sample, String covariates) {
    return NodeCall.of(node)
        .input("sample", sample)
        .option("area", "area")
        .option("response", "y")
        .option("variance", "variance")
        .option("numeric", covariates)
        .option("method", "bayes");
  }

  private static Table estimates(NodeCall call) {
    return call.run().table("estimates");
  }
}
