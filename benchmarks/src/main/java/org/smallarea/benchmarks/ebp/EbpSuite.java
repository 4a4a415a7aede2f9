package org.smallarea.benchmarks.ebp;

import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Peer;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

/** The whole node on tables in memory, against the R packages with their default 50 draws. */
public final class EbpSuite implements Suite {
  private static final int REPLICATES = 20;

  @Override
  public String name() {
    return "ebp";
  }

  @Override
  public String description() {
    return "the Empirical Best Predictor against emdi's ebp and sae's ebBHF";
  }

  @Override
  public void run(Bench bench) {
    againstEmdi(bench);
    againstSae(bench);
  }

  private static void againstEmdi(Bench bench) {
    SimulatedCensus country = new SimulatedCensus(60, 14, 1);
    Table sample = country.units(1_200);
    Table population = country.units(15_000);
    NodeCall call =
        country
            .call(sample, population, 0)
            .option("transformation", "box-cox")
            .option("bootstrap", "parametric");
    Timing<NodeResult> alone = Timing.of(call::run);
    Timing<NodeResult> withErrors =
        Timing.of(call.option("replicates", Integer.toString(REPLICATES))::run);
    Peer emdi = peer(bench, "emdi", sample, population);
    if (compare(bench, "15,000 units in 60 areas, against emdi", alone, emdi, 100)) {
      double[] ours = SimulatedCensus.of(withErrors.result(), "head-count", "se");
      double ratio = StatUtils.mean(ours) / StatUtils.mean(emdi.values("se"));
      bench.agree("the mean error over emdi's", new double[] {ratio}, new double[] {1}, 0.15);
      bench.speedUp(
          "the same with " + REPLICATES + " replicates",
          withErrors,
          emdi.value("error_seconds"),
          300);
    }
  }

  private static void againstSae(Bench bench) {
    SimulatedCensus country = new SimulatedCensus(5, 9, 2);
    Table sample = country.units(2_000);
    Table population = country.units(700_000);
    Timing<NodeResult> ours =
        Timing.of(country.call(sample, population, 0).option("transformation", "log")::run);
    compare(
        bench,
        "700,000 units in 5 areas, against ebBHF",
        ours,
        peer(bench, "sae", sample, population),
        30);
  }

  private static Peer peer(Bench bench, String name, Table sample, Table population) {
    return Peer.r(
        "ebp.R",
        name,
        bench.csv("sample.csv", sample),
        bench.csv("population.csv", population),
        SimulatedCensus.LINE,
        REPLICATES);
  }

  /** False if the peer is not installed. */
  private static boolean compare(
      Bench bench, String job, Timing<NodeResult> ours, Peer peer, double target) {
    if (peer.value("installed") == 0) {
      bench.figure(
          job,
          String.format(
              Locale.ROOT, "skipped: R's library lacks it. We take %.3g s", ours.seconds()));
      return false;
    }
    // The peers' 50 draws leave a simulation error of about 0.008.
    bench.agree(
        job + ", head counts",
        SimulatedCensus.of(ours.result(), "head-count", "estimate"),
        peer.values("head_count"),
        0.035);
    bench.speedUp(job, ours, peer.value("seconds"), target);
    return true;
  }
}
