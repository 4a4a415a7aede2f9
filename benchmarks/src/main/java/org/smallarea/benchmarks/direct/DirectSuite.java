package org.smallarea.benchmarks.direct;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Peer;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.nodes.direct.DirectNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

/** The Direct Estimator on a stratified cluster sample whose areas cut across the clusters. */
public final class DirectSuite implements Suite {
  private static final int ROWS_PER_PSU = 20;
  private static final int STRATA = 50;

  @Override
  public String name() {
    return "direct";
  }

  @Override
  public String description() {
    return "the Direct Estimator against survey's svyby";
  }

  @Override
  public void run(Bench bench) {
    Table sample = sample(100_000, 1_000);
    Timing<NodeResult> ours = Timing.of(call(sample)::run);
    Peer survey = Peer.r("direct.R", bench.csv("sample.csv", sample));
    Table estimates = ours.result().table("estimates");
    bench.agree("means", estimates.numbers("estimate"), survey.values("estimate"), 1e-9);
    bench.agree("standard errors", estimates.numbers("se"), survey.values("se"), 1e-9);
    bench.speedUp(
        "100,000 rows in 1,000 areas, speed against svyby", ours, survey.value("seconds"), 100);
    bench.growth(
        "ten times the rows and areas, time",
        ours,
        Timing.of(call(sample(1_000_000, 10_000))::run),
        12);
  }

  private static NodeCall call(Table sample) {
    return NodeCall.of(new DirectNode())
        .input("sample", sample)
        .option("area", "area")
        .option("response", "y")
        .option("weight", "weight")
        .option("stratum", "stratum")
        .option("psu", "psu");
  }

  /** The first rows name the areas in order, so that both programs list them alike. */
  private static Table sample(int rows, int areas) {
    SplittableRandom random = new SplittableRandom(1);
    return Table.from(IntStream.range(0, rows).boxed().toList())
        .whole("area", row -> row < areas ? row : random.nextInt(areas))
        .whole("stratum", row -> row / ROWS_PER_PSU % STRATA)
        .whole("psu", row -> row / ROWS_PER_PSU)
        .number("weight", row -> random.nextDouble(10, 100))
        .number("y", row -> 50 + 10 * random.nextGaussian())
        .build();
  }
}
