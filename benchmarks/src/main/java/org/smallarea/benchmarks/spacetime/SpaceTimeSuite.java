package org.smallarea.benchmarks.spacetime;

import java.util.Locale;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Peer;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

/** The SAR model by REML, which is the one that the R package sae fits. */
public final class SpaceTimeSuite implements Suite {
  /** sae stops once its variances change by less than 1e-4, relatively. */
  private static final double TOLERANCE = 1e-3;

  @Override
  public String name() {
    return "space-time";
  }

  @Override
  public String description() {
    return "the Spatial and Temporal Estimator against sae's mseSFH and eblupSTFH";
  }

  @Override
  public void run(Bench bench) {
    compare(bench, "1,600 areas", "mseSFH", new SimulatedMap(1_600), 1, 50);
    compare(bench, "200 areas by 10 periods", "eblupSTFH", new SimulatedMap(200), 10, 100);
  }

  private static void compare(
      Bench bench, String job, String function, SimulatedMap map, int periods, double target) {
    Table sample = map.sample(periods, 1);
    NodeCall defaults = map.call(sample);
    NodeCall sar = defaults.option("spatial", "sar").option("method", "reml");
    NodeCall same = periods > 1 ? sar.option("trend", "none") : sar;
    Timing<NodeResult> ours = Timing.of(same::run);
    Peer sae =
        Peer.r(
            "space_time.R",
            bench.csv("sample.csv", sample),
            bench.csv("neighbours.csv", map.neighbours()));
    if (sae.value("installed") == 0) {
      bench.figure(job + ", against " + function, "skipped: R's library has no package sae");
      bench.figure(job + ", our time", seconds(ours));
    } else {
      bench.agree(
          job + ", estimates",
          ours.result().table("estimates").numbers("estimate"),
          sae.values("estimate"),
          TOLERANCE);
      bench.speedUp(job + ", speed against " + function, ours, sae.value("seconds"), target);
      if (sae.value("fast_blas") == 0) {
        bench.figure(job + ", caution", "R has no optimised BLAS, which makes sae much slower");
      }
    }
    bench.figure(job + ", the default model", seconds(Timing.of(defaults::run)));
  }

  private static String seconds(Timing<?> timing) {
    return String.format(Locale.ROOT, "%.3g s", timing.seconds());
  }
}
