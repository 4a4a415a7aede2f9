package org.smallarea.benchmarks.multinomial;

import java.util.Arrays;
import java.util.Locale;
import org.smallarea.benchmarks.harness.Bench;
import org.smallarea.benchmarks.harness.Suite;
import org.smallarea.benchmarks.harness.Timing;
import org.smallarea.nodes.multinomial.OrderTestNode;
import org.smallarea.nodes.run.NodeCall;

/**
 * The order test with many categories, which is its slow case. No other program fits its models.
 */
public final class OrderTestSuite implements Suite {
  @Override
  public String name() {
    return "order-test";
  }

  @Override
  public String description() {
    return "the Order Restriction Test with 12 and with 30 categories";
  }

  @Override
  public void run(Bench bench) {
    time(bench, 12, 35);
    time(bench, 30, 8);
  }

  private static void time(Bench bench, int categories, int areas) {
    // A bell-shaped profile that is worth about 100 respondents.
    double[] shapes = new double[categories];
    Arrays.setAll(
        shapes,
        j -> 160.0 / categories * Math.exp(-8 * Math.pow((double) j / categories - 0.4, 2)));
    NodeCall call =
        MultinomialSuite.call(new OrderTestNode(), MultinomialSuite.simulate(shapes, areas));
    bench.figure(
        categories + " categories in " + areas + " areas",
        String.format(Locale.ROOT, "%.3g s", Timing.of(call::run).seconds()));
  }
}
