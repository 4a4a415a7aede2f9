package org.smallarea.cli.demo;

import static org.smallarea.cli.demo.Demo.call;

import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;

/** From a survey of incomes and a census without them to a published poverty table. */
public final class PovertyExample implements Example {
  @Override
  public String name() {
    return "poverty";
  }

  @Override
  public String title() {
    return "Poverty by district, from a survey and a census (simulated)";
  }

  @Override
  public String run(Demo demo) {
    demo.say(
        """
        A simulated survey asks for household incomes in 37 of 40 districts. The census has no \
        incomes, but knows each household's size, earners and education. The poverty line is 10,000.\
        """);
    NodeCall model =
        call(
                "ebp",
                "area=district response=income numeric=earners,size categorical=education",
                "count=count size=size weight=weight line-weight=person_weight line=10000"
                    + " group=region")
            .input("sample", demo.data("household_survey.csv"))
            .input("population", demo.data("household_census.csv"));
    Table estimates = demo.run("ebp", model).table("estimates");
    NodeCall publish =
        call("publish", "quantity=head-count scale=percent").input("estimates", estimates);
    demo.print(demo.run("publish", publish).table("published"), 8);

    double[] truth = demo.data("household_truth.csv").numbers("head_count");
    return "The 95%% intervals hold the true poverty rate in %s of the %s districts."
        .formatted(
            Truth.holding(Demo.where(estimates, "quantity", "head-count"), truth), truth.length);
  }
}
