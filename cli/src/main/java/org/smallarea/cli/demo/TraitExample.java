package org.smallarea.cli.demo;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.smallarea.nodes.gp.GpIrtNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;

/** One trait for each district from five questions of the poll. */
public final class TraitExample implements Example {
  @Override
  public String name() {
    return "trait";
  }

  @Override
  public String title() {
    return "One trait from five poll questions (IRT)";
  }

  @Override
  public void run(Demo demo) {
    demo.say(
        "The simulated poll has five questions on climate policy. Item response theory combines"
            + " them into one trait, and finds by itself that a yes to the motorway counts the"
            + " other way.");
    NodeCall call =
        PollExample.model(demo, new GpIrtNode())
            .option("items", "carbon_tax,wind_farms,car_free_centre,new_motorway,rail_subsidy");
    NodeResult result = demo.run("gp-irt", call);
    demo.print(result.table("items"), "item", "discrimination", "difficulty");

    Table all = result.table("estimates");
    Table traits =
        all.take(
            IntStream.range(0, all.rows())
                .filter(row -> all.column("quantity").text(row).equals("trait"))
                .toArray());
    demo.print(traits, 6, "area", "quantity", "n", "estimate", "lower", "upper");
    double correlation =
        new PearsonsCorrelation()
            .correlation(traits.numbers("estimate"), demo.data("poll_truth.csv").numbers("trait"));
    demo.say(
        "The trait is in standard deviations from the sample's mean. Over the districts, its"
            + " correlation with the true trait is "
            + Phrases.rounded(correlation)
            + ".");
  }
}
