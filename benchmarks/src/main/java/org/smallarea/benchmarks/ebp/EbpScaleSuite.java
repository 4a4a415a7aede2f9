package org.smallarea.benchmarks.ebp;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.run.NodeRunner;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.table.Batches;
import org.smallarea.nodes.table.Table;

/** A census that is many times the heap. One block of rows is handed over again and again. */
public final class EbpScaleSuite implements Suite {
  private static final int BLOCK = 20_000;

  @Override
  public String name() {
    return "ebp-scale";
  }

  @Override
  public String description() {
    return "the Empirical Best Predictor on 10 million rows, 1,000 areas, 20 terms and 200"
        + " replicates";
  }

  @Override
  public int heapMegabytes() {
    return 256;
  }

  @Override
  public void run(Bench bench) {
    SimulatedCensus country = new SimulatedCensus(1_000, 19, 1);
    Table sample = country.units(20_000);
    Table block = country.units(BLOCK);
    NodeCall call = country.call(sample, block, 200);
    RunContext context = RunContext.standard();
    Timing<NodeResult> small = Timing.of(() -> run(call, 1_000_000, context));
    Timing<NodeResult> large = Timing.of(() -> run(call, 10_000_000, context));
    bench.growth("ten times the rows, time", small, large, 12);
    bench.agree(
        "head counts of the same units, ten times over",
        SimulatedCensus.of(large.result(), "head-count", "estimate"),
        SimulatedCensus.of(small.result(), "head-count", "estimate"),
        1e-9);
    for (double at : new double[] {0.05, 0.6}) {
      double wait = secondsToStop(call, at);
      bench.check(
          "a cancel at " + Math.round(100 * at) + "%",
          wait < 1,
          String.format(Locale.ROOT, "%.3f s", wait));
    }
  }

  private static double secondsToStop(NodeCall call, double at) {
    AtomicLong asked = new AtomicLong();
    RunContext context =
        RunContext.standard()
            .withProgress(done -> asked.compareAndSet(0, done < at ? 0 : System.nanoTime()))
            .withCancellation(() -> asked.get() != 0);
    try {
      run(call, 1_000_000, context);
      return Double.POSITIVE_INFINITY;
    } catch (CancellationException stopped) {
      return (System.nanoTime() - asked.get()) / 1e9;
    }
  }

  private static NodeResult run(NodeCall call, int rows, RunContext context) {
    Map<InputPort, Batches> inputs = new HashMap<>(call.tables());
    InputPort population = call.node().spec().inputs().get(1);
    Table block = Objects.requireNonNull(call.tables().get(population));
    inputs.put(
        population,
        receiver -> {
          for (int done = BLOCK; done <= rows; done += BLOCK) {
            receiver.accept(block, (double) done / rows);
          }
        });
    return NodeRunner.run(call.node(), call.configure(), inputs, context);
  }
}
