package org.smallarea.benchmarks.eblup;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Peer;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.nodes.nestederror.NestedErrorNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

/** The nested error model by REML, with ten covariates. */
public final class NestedErrorSuite implements Suite {
  private static final int COVARIATES = 10;

  private record Data(Table sample, Table population) {
    static Data of(int rows, int areas) {
      SplittableRandom random = new SplittableRandom(1);
      double[] effects =
          DoubleStream.generate(() -> random.nextGaussian() / 2).limit(areas).toArray();
      Table units = LinearData.covariates(rows, areas, COVARIATES, random);
      double[] area = units.numbers("area");
      return new Data(
          LinearData.withResponse(
              units, COVARIATES, row -> effects[(int) area[row]] + random.nextGaussian()),
          LinearData.covariates(areas, areas, COVARIATES, random));
    }

    Timing<NodeResult> time() {
      NodeCall call =
          NodeCall.of(new NestedErrorNode())
              .input("sample", sample)
              .input("population", population)
              .option("area", "area")
              .option("response", "y")
              .option("numeric", String.join(",", LinearData.names(COVARIATES)));
      return Timing.of(call::run);
    }
  }

  @Override
  public String name() {
    return "nested-error";
  }

  @Override
  public String description() {
    return "the Nested Error EBLUP against lme4's lmer";
  }

  @Override
  public void run(Bench bench) {
    Data data = Data.of(100_000, 1_000);
    Timing<NodeResult> ours = data.time();
    Peer lmer =
        Peer.r(
            "nested_error.R",
            bench.csv("sample.csv", data.sample()),
            bench.csv("population.csv", data.population()));
    bench.agree(
        "estimates",
        ours.result().table("estimates").numbers("estimate"),
        lmer.values("estimate"),
        1e-5);
    bench.agree(
        "coefficients and variances",
        ours.result().table("parameters").numbers("estimate"),
        lmer.values("parameters"),
        1e-5);
    bench.speedUp(
        "100,000 rows in 1,000 areas, speed against lmer", ours, lmer.value("seconds"), 10);
    bench.growth(
        "100,000 areas of 10 rows against 10,000, time",
        Data.of(100_000, 10_000).time(),
        Data.of(1_000_000, 100_000).time(),
        12);
  }
}
