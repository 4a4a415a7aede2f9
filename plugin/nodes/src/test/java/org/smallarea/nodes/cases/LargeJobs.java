package org.smallarea.nodes.cases;

import static org.smallarea.nodes.cases.Size.SMALL;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.spec.InputException;

/** The program that {@link MemoryLimitTest} runs in a small heap. It prints a line per outcome. */
final class LargeJobs {
  private static final RunContext TWO_THREADS = RunContext.standard().withThreads(2);
  private static final double SHRINKAGE = 0.75;

  /**
   * A call that grows with one number.
   *
   * @param over256 a number for which it is too large for a heap of 256 MB, though its tables fit
   * @param over32 likewise for 32 MB; 0 if the largest job that fits there takes too long to test
   */
  record Job(String node, String grows, int over256, int over32, Growth growth) {
    String name() {
      return node + " with many " + grows;
    }
  }

  /** Makes a node's call from that number. */
  interface Growth {
    NodeCall of(String node, int number);
  }

  static final List<Job> JOBS =
      List.of(
          new Job("direct", "areas", 500_000, 60_000, sized(SMALL.withRowsPerArea(2)::withAreas)),
          new Job("hglm", "rows", 150_000, 18_000, sized(SMALL::withRowsPerArea)),
          new Job("hglm", "levels", 1_900, 600, sized(SMALL.withRowsPerArea(1_000)::withLevels)),
          new Job(
              "hglm",
              "subgroups under bayes",
              100_000,
              12_000,
              sized(
                  SMALL.withRowsPerArea(3)::withAreas,
                  call -> call.option("method", "bayes").option("split-by", "group"))),
          new Job("gp-binomial", "rows", 250_000, 30_000, sized(SMALL::withRowsPerArea)),
          new Job(
              "gp-binomial",
              "profiles",
              1_000,
              0,
              sized(
                  SMALL.withValues(1_000_000)::withRowsPerArea,
                  call -> call.option("path", "exact"))),
          new Job("gp-irt", "rows", 180_000, 20_000, sized(SMALL::withRowsPerArea)),
          new Job("multinomial", "draws", 5_000_000, 100_000, option("draws")),
          new Job(
              "multinomial",
              "areas' draws",
              6_000,
              800,
              sized(SMALL::withAreas, call -> call.option("area-draws", "true"))),
          new Job("order-test", "areas", 400_000, 0, sized(SMALL::withAreas)),
          new Job(
              "mixture",
              "areas",
              800,
              170,
              sized(
                  SMALL.withRowsPerArea(40)::withAreas,
                  call -> call.option("standard-errors", "false"))),
          new Job("mixture-study", "rows", 250_000, 0, sized(SMALL::withRowsPerArea)),
          new Job("fay-herriot", "areas", 300_000, 36_000, sized(SMALL::withAreas)),
          new Job(
              "nested-error", "areas", 260_000, 32_000, sized(SMALL.withRowsPerArea(3)::withAreas)),
          new Job(
              "nested-error",
              "levels",
              1_900,
              650,
              sized(SMALL.withRowsPerArea(1_000)::withLevels)),
          new Job("ess", "draws", 30_000, 3_600, sized(SMALL::withRowsPerArea)),
          new Job("geweke", "draws", 30_000, 3_600, sized(SMALL::withRowsPerArea)),
          new Job("rhat", "draws", 30_000, 3_600, sized(SMALL::withRowsPerArea)),
          new Job("poststratify", "rows", 70_000, 8_000, sized(SMALL::withRowsPerArea)),
          new Job("benchmark", "areas", 250_000, 30_000, sized(SMALL::withAreas)),
          new Job("evaluate", "areas", 250_000, 30_000, sized(SMALL::withAreas)),
          new Job("space-time", "areas", 200_000, 20_000, sized(SMALL::withAreas)),
          new Job("ebp", "areas", 25_000, 2_200, sized(SMALL.withRowsPerArea(3)::withAreas)),
          new Job(
              "predict",
              "areas",
              300_000,
              36_000,
              (node, areas) -> PredictCases.forNewAreas(Catalog.find(node).orElseThrow(), areas)),
          new Job("compare", "areas", 250_000, 0, sized(SMALL::withAreas)),
          new Job("publish", "areas", 250_000, 30_000, sized(SMALL::withAreas)),
          new Job("neighbours", "areas", 200_000, 20_000, sized(SMALL::withAreas)),
          new Job("map", "areas", 200_000, 20_000, sized(SMALL::withAreas)));

  private LargeJobs() {}

  /**
   * With {@code refuse}, tries each job at its size for 256 MB. With {@code shrink}, starts at its
   * size for 32 MB and makes it smaller until it runs.
   */
  public static void main(String[] arguments) {
    for (Job job : JOBS) {
      if (arguments[0].equals("refuse")) {
        runs(job, job.over256());
      } else {
        int number = job.over32();
        while (number > 0 && !runs(job, number)) {
          number = (int) (number * SHRINKAGE);
        }
      }
    }
  }

  private static boolean runs(Job job, int number) {
    try {
      job.growth().of(job.node(), number).run(TWO_THREADS).report().toJson();
      System.out.println(job.name() + ": ran");
      return true;
    } catch (InputException refusal) {
      System.out.println(job.name() + ": " + refusal.getMessage());
      return false;
    }
  }

  private static Growth sized(IntFunction<Size> size) {
    return sized(size, call -> call);
  }

  private static Growth sized(IntFunction<Size> size, UnaryOperator<NodeCall> options) {
    return (node, number) ->
        options.apply(NodeCases.of(Catalog.find(node).orElseThrow(), size.apply(number)));
  }

  private static Growth option(String key) {
    return (node, number) ->
        NodeCases.of(Catalog.find(node).orElseThrow(), SMALL.withAreas(2))
            .option(key, String.valueOf(number));
  }
}
