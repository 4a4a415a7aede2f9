package org.smallarea.benchmarks.direct;

import static org.smallarea.nodes.spec.Phrases.grouped;

import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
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
    againstSvyby(bench, "direct.R", 100_000, DirectSuite::sample, DirectSuite::call);
  }

  /** Compares means and errors in areas of 100 rows, then times ten times as many. */
  static void againstSvyby(
      Bench bench,
      String script,
      int rows,
      BiFunction<Integer, Integer, Table> samples,
      Function<Table, NodeCall> calls) {
    int areas = rows / 100;
    Table sample = samples.apply(rows, areas);
    Timing<NodeResult> ours = Timing.of(calls.apply(sample)::run);
    Peer survey = Peer.r(script, bench.csv("sample.csv", sample));
    Table estimates = ours.result().table("estimates");
    bench.agree("means", estimates.numbers("estimate"), survey.values("estimate"), 1e-9);
    bench.agree("standard errors", estimates.numbers("se"), survey.values("se"), 1e-9);
    bench.speedUp(
        "%s rows in %s areas, speed against svyby".formatted(grouped(rows), grouped(areas)),
        ours,
        survey.value("seconds"),
        100);
    bench.growth(
        "ten times the rows and areas, time",
        ours,
        Timing.of(calls.apply(samples.apply(10 * rows, 10 * areas))::run),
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
