package org.smallarea.benchmarks.direct;

import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.nodes.direct.DirectNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TableBuilder;

/** The Direct Estimator with 80 replicate weights, as the American Community Survey has them. */
public final class ReplicateSuite implements Suite {
  private static final int REPLICATES = 80;

  @Override
  public String name() {
    return "direct-replicates";
  }

  @Override
  public String description() {
    return "the Direct Estimator with 80 replicate weights against survey's svyby";
  }

  @Override
  public void run(Bench bench) {
    DirectSuite.againstSvyby(
        bench, "direct_replicates.R", 50_000, ReplicateSuite::sample, ReplicateSuite::call);
  }

  private static NodeCall call(Table sample) {
    return NodeCall.of(new DirectNode())
        .input("sample", sample)
        .option("area", "area")
        .option("response", "y")
        .option("weight", "weight")
        .option("replicate-method", "sdr")
        .option(
            "replicate-weights",
            IntStream.range(0, REPLICATES)
                .mapToObj(r -> "rep" + r)
                .collect(Collectors.joining(",")));
  }

  /** The first rows name the areas in order, so that both programs list them alike. */
  private static Table sample(int rows, int areas) {
    SplittableRandom random = new SplittableRandom(1);
    double[] weights = random.ints(rows, 20, 200).asDoubleStream().toArray();
    TableBuilder<Integer> table =
        Table.from(IntStream.range(0, rows).boxed().toList())
            .whole("area", row -> row < areas ? row : random.nextInt(areas))
            .number("weight", row -> weights[row])
            .number("y", row -> 50 + 10 * random.nextGaussian());
    for (int r = 0; r < REPLICATES; r++) {
      table.number(
          "rep" + r, row -> Math.rint(weights[row] * (1 + random.nextInt(-1, 2) / Math.sqrt(2))));
    }
    return table.build();
  }
}
