package org.smallarea.benchmarks.spacetime;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;

/** The default model at the size of all US counties over ten years, and of all census tracts. */
public final class SpaceTimeScaleSuite implements Suite {
  @Override
  public String name() {
    return "space-time-scale";
  }

  @Override
  public String description() {
    return "the Spatial and Temporal Estimator on 3,141 areas by 10 periods, and on 70,000 areas";
  }

  @Override
  public void run(Bench bench) {
    NodeCall counties = call(3_141, 10);
    Timing<NodeResult> panel = Timing.of(counties::run);
    bench.figure(
        "3,141 areas by 10 periods",
        String.format(
            Locale.ROOT, "%.3g s; peak heap %.0f MB", panel.seconds(), panel.peakMegabytes()));
    watch(bench, "3,141 areas by 10 periods", counties);

    NodeCall tracts = call(70_000, 1);
    NodeCall tenth = call(7_000, 1);
    bench.growth(
        "70,000 areas against 7,000, time", Timing.of(tenth::run), Timing.of(tracts::run), 30);
    watch(bench, "70,000 areas", tracts);
  }

  private static NodeCall call(int areas, int periods) {
    SimulatedMap map = new SimulatedMap(areas);
    return map.call(map.sample(periods, 1));
  }

  /** A cancel waits, at worst, for the longest time between two checks. */
  private static void watch(Bench bench, String job, NodeCall call) {
    AtomicLong last = new AtomicLong(System.nanoTime());
    AtomicLong longest = new AtomicLong();
    AtomicInteger reports = new AtomicInteger();
    Runnable check =
        () -> {
          long now = System.nanoTime();
          longest.accumulateAndGet(now - last.getAndSet(now), Math::max);
        };
    call.run(
        RunContext.standard()
            .withProgress(fraction -> reports.incrementAndGet())
            .withCancellation(
                () -> {
                  check.run();
                  return false;
                }));
    check.run();
    bench.atMost(
        job + ", longest wait for a cancel in seconds",
        longest.get() / 1e9,
        1,
        reports.get() + " reports of progress");
  }
}
