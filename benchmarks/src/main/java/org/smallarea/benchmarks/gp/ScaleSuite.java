package org.smallarea.benchmarks.gp;

import java.util.Locale;
import java.util.stream.IntStream;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.nodes.gp.GpBinomialNode;
import org.smallarea.nodes.gp.GpIrtNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

/** Both Gaussian-process nodes at national scale, on the low-rank path, against a known truth. */
public final class ScaleSuite implements Suite {
  @Override
  public String name() {
    return "gp-scale";
  }

  @Override
  public String description() {
    return "the Gaussian-process nodes on 50,000 profiles, 3,000 areas and 300,000 cells";
  }

  @Override
  public int heapMegabytes() {
    return 2048;
  }

  @Override
  public void run(Bench bench) {
    Nation tenth = Nation.of(5_000, 300);
    Nation whole = Nation.of(50_000, 3_000);
    measure(
        bench,
        "binomial",
        NodeCall.of(new GpBinomialNode()).option("response", "q0"),
        tenth,
        whole);
    measure(
        bench, "IRT", NodeCall.of(new GpIrtNode()).option("items", "q0,q1,q2,q3"), tenth, whole);
  }

  private static void measure(
      Bench bench, String model, NodeCall call, Nation tenth, Nation whole) {
    Timing<NodeResult> small = Timing.of(tenth.into(call)::run);
    Timing<NodeResult> large = Timing.of(whole.into(call)::run);
    NodeResult result = large.result();
    bench.check(
        model + " converged on the low-rank path",
        fitValue(result, "converged") == 1 && fitValue(result, "low_rank") == 1,
        String.format(
            Locale.ROOT,
            "%.0f profiles, rank %.0f",
            fitValue(result, "profiles"),
            fitValue(result, "rank")));
    double coverage = coverage(result.table("estimates"), whole.truth());
    bench.check(
        model + " intervals against the true shares",
        coverage > 0.9 && coverage < 0.98,
        String.format(Locale.ROOT, "95%% intervals cover %.1f%%", 100 * coverage));
    bench.growth(model + ", ten times the profiles, areas and cells, time", small, large, 12);
  }

  private static double coverage(Table estimates, double[] truth) {
    int quantities = estimates.rows() / truth.length;
    int first = quantities == 1 ? 0 : 1;
    double[] lower = estimates.numbers("lower");
    double[] upper = estimates.numbers("upper");
    return IntStream.range(0, truth.length)
        .map(
            a ->
                lower[a * quantities + first] <= truth[a]
                        && truth[a] <= upper[a * quantities + first]
                    ? 1
                    : 0)
        .average()
        .orElseThrow();
  }

  static double fitValue(NodeResult result, String name) {
    Table fit = result.table("fit");
    return fit.numbers("value")[fit.texts("name").indexOf(name)];
  }
}
