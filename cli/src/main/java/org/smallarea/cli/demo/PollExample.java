package org.smallarea.cli.demo;

import java.util.stream.IntStream;
import org.smallarea.nodes.direct.DirectNode;
import org.smallarea.nodes.gp.GpBinomialNode;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** District opinion from a national poll, by Gaussian process and post-stratification. */
public final class PollExample implements Example {
  @Override
  public String name() {
    return "poll";
  }

  @Override
  public String title() {
    return "District opinion from a national poll";
  }

  @Override
  public void run(Demo demo) {
    demo.say(
        "A simulated poll asks 1,200 people about a carbon tax. Graduates and older people answered"
            + " more often, and 2 of the 60 districts were missed. The model learns from all"
            + " respondents, and a census table weights its predictions for each district.");
    NodeCall byDistrict = byDistrict(demo, new DirectNode()).option("response", "carbon_tax");
    double[] raw = byDistrict.run().table("estimates").numbers("estimate");
    Table estimates =
        demo.run("gp-binomial", model(demo, new GpBinomialNode()).option("response", "carbon_tax"))
            .table("estimates");

    // Both tables and the truth are in the census's order.
    double[] truth = demo.data("poll_truth.csv").numbers("carbon_tax");
    Table beside =
        estimates.with(new NumberColumn("raw_share", raw)).with(new NumberColumn("truth", truth));
    demo.write("against-truth", beside);
    demo.print(beside, 8, "area", "n", "raw_share", "estimate", "lower", "upper", "truth");
    double[] model = estimates.numbers("estimate");
    double[] lower = estimates.numbers("lower");
    double[] upper = estimates.numbers("upper");
    demo.say(
        "Raw shares miss the truth by %d percentage points (root mean square), and the model by %d."
                .formatted(pointsOff(raw, truth), pointsOff(model, truth))
            + " Its 95%% intervals cover the truth in %d of the %d districts."
                .formatted(
                    IntStream.range(0, truth.length)
                        .filter(i -> lower[i] <= truth[i] && truth[i] <= upper[i])
                        .count(),
                    truth.length)
            + " They take the spread between districts as known, which a poll this small learns"
            + " only roughly.");
  }

  /** The poll, its census and their covariates, for either Gaussian-process node. */
  static NodeCall model(Demo demo, Node node) {
    return byDistrict(demo, node)
        .option("count", "count")
        .option("numeric", "age,urban")
        .option("categorical", "education,sex");
  }

  private static NodeCall byDistrict(Demo demo, Node node) {
    return NodeCall.of(node)
        .input("sample", demo.data("poll.csv"))
        .input("population", demo.data("poll_census.csv"))
        .option("area", "district");
  }

  private static long pointsOff(double[] estimates, double[] truth) {
    double meanSquare =
        IntStream.range(0, truth.length)
            .filter(i -> !Double.isNaN(estimates[i]))
            .mapToDouble(i -> Math.pow(estimates[i] - truth[i], 2))
            .average()
            .orElseThrow();
    return Math.round(100 * Math.sqrt(meanSquare));
  }
}
