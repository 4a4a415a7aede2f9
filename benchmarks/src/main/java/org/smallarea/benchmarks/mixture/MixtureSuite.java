package org.smallarea.benchmarks.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Peer;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.math.RunContext;
import org.smallarea.math.mixture.MixtureData;
import org.smallarea.math.mixture.MixtureFit;
import org.smallarea.math.mixture.MixtureOptions;
import org.smallarea.nodes.mixture.MixtureNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/**
 * The mixture's speed. No other program has the method, so the peer is mclust's EM iteration on the
 * same units and components, and iterations are timed on one thread, without the node's tables.
 */
public final class MixtureSuite implements Suite {
  private static final int DOMAINS = 3;
  private static final int STEPS = 30;
  private static final int SAMPLED = 1_000;
  private static final RunContext ONE_THREAD = RunContext.standard().withThreads(1);

  @Override
  public String name() {
    return "mixture";
  }

  @Override
  public String description() {
    return "the mixture's EM against mclust's, its growth, and the study on two cores";
  }

  @Override
  public void run(Bench bench) {
    Timing<MixtureFit> small = againstMclust(bench, 1);
    againstMclust(bench, 3);
    Table million = population(1_000_000, 1);
    bench.growth(
        "1,000,000 units against 100,000, time per iteration", small, perIteration(million, 1), 12);
    NodeCall whole =
        NodeCall.of(new MixtureNode())
            .input("population", million)
            .option("area", "domain")
            .option("response", "y")
            .option("numeric", "x0");
    Timing<Integer> node = Timing.of(() -> whole.run().table("membership").rows());
    bench.figure(
        "the node on 1,000,000 units, with jackknife errors",
        String.format(
            Locale.ROOT,
            "%.3g s for %,d membership rows; peak heap %.0f MB",
            node.seconds(),
            node.result(),
            node.peakMegabytes()));
    study(bench);
  }

  private static Timing<MixtureFit> againstMclust(Bench bench, int auxiliaries) {
    Table population = population(100_000, auxiliaries);
    Timing<MixtureFit> ours = perIteration(population, auxiliaries);
    Peer mclust = Peer.r("mixture.R", bench.csv("population.csv", population), STEPS);
    MixtureFit fit = ours.result();
    String what = Phrases.counted(auxiliaries, "auxiliary", "auxiliaries");
    double[] shares = IntStream.range(0, DOMAINS).mapToDouble(fit.estimates()::share).toArray();
    double[] means =
        IntStream.range(0, DOMAINS * auxiliaries)
            .mapToDouble(i -> fit.auxiliaryMean(i / auxiliaries, i % auxiliaries))
            .toArray();
    bench.agree(what + ", shares", shares, mclust.values("shares"), 1e-9);
    bench.agree(what + ", component means", means, mclust.values("means"), 1e-9);
    bench.speedUp(
        "100,000 units, " + what + ", speed per iteration against mclust",
        ours,
        mclust.value("seconds") / mclust.value("iterations"),
        3);
    return ours;
  }

  private static Timing<MixtureFit> perIteration(Table population, int auxiliaries) {
    MixtureData data =
        MixtureData.of(
            IntStream.range(0, auxiliaries).mapToObj(j -> population.numbers("x" + j)).toList(),
            population.numbers("y"),
            Arrays.stream(population.numbers("domain"))
                .mapToInt(h -> Double.isNaN(h) ? MixtureData.UNSAMPLED : (int) h)
                .toArray());
    MixtureOptions options =
        MixtureOptions.DEFAULT
            .withWeighting(MixtureOptions.Weighting.UNIT)
            .withMaxIterations(STEPS);
    Timing<MixtureFit> fit = Timing.of(() -> MixtureFit.of(data, options, ONE_THREAD));
    return new Timing<>(
        fit.result(), fit.seconds() / fit.result().iterations(), fit.peakMegabytes());
  }

  private static void study(Bench bench) {
    NodeCall call =
        StudyPopulation.ARTIFICIAL
            .study()
            .option("sample-sizes", "45")
            .option("replicates", "10000");
    Timing<Table> one = Timing.of(() -> call.run(ONE_THREAD).table("efficiency"));
    Timing<Table> two = Timing.of(() -> call.run(ONE_THREAD.withThreads(2)).table("efficiency"));
    for (String column : List.of("mse", "efficiency_se", "relative_bias")) {
      bench.agree(
          "the study's " + column + " on two threads and one",
          two.result().numbers(column),
          one.result().numbers(column),
          0);
    }
    bench.speedUp(
        "10,000 samples from 1,500 units, two threads against one", two, one.seconds(), 1.7);
  }

  /** Overlapping domains; the first units are the sample. */
  private static Table population(int units, int auxiliaries) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] x = new double[auxiliaries][units];
    double[] y = new double[units];
    double[] domain = new double[units];
    for (int unit = 0; unit < units; unit++) {
      int h = random.nextInt(DOMAINS);
      for (double[] column : x) {
        column[unit] = 20 + 2 * h + (1 + 0.2 * h) * random.nextGaussian();
      }
      y[unit] = unit < SAMPLED ? h + 0.5 * x[0][unit] + random.nextGaussian() : Double.NaN;
      domain[unit] = unit < SAMPLED ? h : Double.NaN;
    }
    List<Column> columns =
        new ArrayList<>(List.of(new NumberColumn("y", y), new NumberColumn("domain", domain)));
    IntStream.range(0, auxiliaries).forEach(j -> columns.add(new NumberColumn("x" + j, x[j])));
    return Table.of(columns);
  }
}
