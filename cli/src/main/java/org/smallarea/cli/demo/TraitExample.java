package org.smallarea.cli.demo;

import java.util.Locale;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

/** One trait for each district from five questions of the poll. */
public final class TraitExample implements Example {
  @Override
  public String name() {
    return "trait";
  }

  @Override
  public String title() {
    return "One trait from five poll questions (simulated)";
  }

  @Override
  public String run(Demo demo) {
    demo.say(
        """
        The simulated poll has five questions on climate policy. Item response theory combines them \
        into one trait, and finds by itself that a yes to the motorway counts the other way. The \
        trait is in standard deviations from the sample's mean.\
        """);
    String items = "items=carbon_tax,wind_farms,car_free_centre,new_motorway,rail_subsidy";
    NodeResult result =
        demo.run(
            "gp-irt",
            PollExample.byDistrict(demo, Demo.call("gp-irt", PollExample.COVARIATES, items)));
    demo.print(result.table("items"), "item", "discrimination", "difficulty");

    Table traits = Demo.where(result.table("estimates"), "quantity", "trait");
    demo.print(traits, 6, "area", "quantity", "n", "estimate", "lower", "upper");
    double correlation =
        new PearsonsCorrelation()
            .correlation(traits.numbers("estimate"), demo.data("poll_truth.csv").numbers("trait"));
    return String.format(
        Locale.ROOT,
        "Over the districts, its correlation with the true trait is %.2f.",
        correlation);
  }
}
