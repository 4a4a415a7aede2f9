package org.smallarea.benchmarks.eblup;

import java.util.SplittableRandom;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Peer;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.nodes.fayherriot.FayHerriotNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** Fay-Herriot by REML, with five covariates and sampling variances from 0.2 to 5. */
public final class FayHerriotSuite implements Suite {
  private static final int COVARIATES = 5;

  @Override
  public String name() {
    return "fay-herriot";
  }

  @Override
  public String description() {
    return "the Fay-Herriot Estimator against metafor's rma with blup";
  }

  @Override
  public void run(Bench bench) {
    Table areas = areas(1_000);
    Timing<NodeResult> ours = time(areas);
    Peer metafor = Peer.r("fay_herriot.R", bench.csv("areas.csv", areas));
    // metafor stops once the variance changes by less than 1e-5.
    bench.agree(
        "estimates",
        ours.result().table("estimates").numbers("estimate"),
        metafor.values("estimate"),
        1e-5);
    double[] parameters = ours.result().table("parameters").numbers("estimate");
    bench.agree(
        "area variance",
        new double[] {parameters[COVARIATES + 1]},
        metafor.values("area_variance"),
        1e-5);
    bench.speedUp("1,000 areas, speed against metafor", ours, metafor.value("seconds"), 100);
    bench.growth(
        "100,000 areas against 10,000, time", time(areas(10_000)), time(areas(100_000)), 12);
  }

  private static Timing<NodeResult> time(Table areas) {
    NodeCall call =
        NodeCall.of(new FayHerriotNode())
            .input("sample", areas)
            .option("area", "area")
            .option("response", "y")
            .option("variance", "variance")
            .option("numeric", String.join(",", LinearData.names(COVARIATES)));
    return Timing.of(call::run);
  }

  private static Table areas(int count) {
    SplittableRandom random = new SplittableRandom(1);
    double[] variances = random.doubles(count, 0.2, 5).toArray();
    Table table =
        LinearData.covariates(count, count, COVARIATES, random)
            .with(new NumberColumn("variance", variances));
    return LinearData.withResponse(
        table, COVARIATES, area -> Math.sqrt(1 + variances[area]) * random.nextGaussian());
  }
}
