package org.smallarea.cli.demo;

import static org.smallarea.cli.demo.Demo.call;

import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** District opinion from a national poll, by Gaussian process and post-stratification. */
public final class PollExample implements Example {
  static final String COVARIATES = "count=count numeric=age,urban categorical=education,sex";

  @Override
  public String name() {
    return "poll";
  }

  @Override
  public String title() {
    return "District opinion from a national poll (simulated)";
  }

  @Override
  public String run(Demo demo) {
    demo.say(
        """
        A simulated poll asks 1,200 people about a carbon tax. Graduates and older people answered \
        more often, and 2 of the 60 districts were missed. The model learns from all respondents, \
        and a census table weights its predictions for each district.\
        """);
    Table raw = byDistrict(demo, call("direct", "response=carbon_tax")).run().table("estimates");
    NodeCall model =
        byDistrict(demo, call("gp-binomial", COVARIATES, "response=carbon_tax method=bayes"));
    Table estimates = demo.run("gp-binomial", model).table("estimates");

    // Both tables and the truth are in the census's order.
    double[] truth = demo.data("poll_truth.csv").numbers("carbon_tax");
    Table beside =
        estimates
            .with(raw.column("estimate").renamed("raw_share"))
            .with(new NumberColumn("truth", truth));
    demo.write("against-truth", beside);
    demo.print(beside, 8, "area", "n", "raw_share", "estimate", "lower", "upper", "truth");
    return "Raw shares miss by %s points and the model by %s. Its intervals hold %s of the %s true shares."
        .formatted(
            Math.round(100 * Truth.sampledError(raw, truth)),
            Math.round(100 * Truth.sampledError(estimates, truth)),
            Truth.holding(estimates, truth),
            truth.length);
  }

  /** The call on the poll and its census. */
  static NodeCall byDistrict(Demo demo, NodeCall call) {
    return call.input("sample", demo.data("poll.csv"))
        .input("population", demo.data("poll_census.csv"))
        .option("area", "district");
  }
}
