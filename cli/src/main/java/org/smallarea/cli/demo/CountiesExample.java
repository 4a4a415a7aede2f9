package org.smallarea.cli.demo;

import static org.smallarea.cli.demo.Demo.call;

import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;

/** A prevalence by county, subgroup and region, from one fit to tables that can be published. */
public final class CountiesExample implements Example {
  @Override
  public String name() {
    return "counties";
  }

  @Override
  public String title() {
    return "A prevalence by county, subgroup and region";
  }

  @Override
  public String run(Demo demo) {
    demo.say(
        """
        A survey of 200 California schools gives the share of each county's schools that met their \
        target. The model knows every school's region, type and subsidised meals from a census.\
        """);
    NodeCall model =
        call(
                "hglm",
                "area=county response=met_target numeric=meals categorical=region,type count=count",
                "weight=weight method=bayes")
            .input("sample", demo.data("schools_survey.csv"))
            .input("population", demo.data("schools_census.csv"));
    Table counties = demo.run("hglm", model).table("estimates");
    demo.run("compare", call("compare").input("estimates", counties));
    publish(demo, "counties", call("publish").input("estimates", counties));

    demo.say("The same fit gives each type of school in each region.");
    NodeCall byRegion = model.option("report-by", "region").option("split-by", "type");
    Table regions = demo.run("hglm-regions", byRegion).table("estimates");
    publish(demo, "regions", call("publish", "split-by=type").input("estimates", regions));

    double[] truth = demo.data("schools_truth.csv").numbers("met_target");
    return "The 95%% intervals hold the true share in %s of the %s counties."
        .formatted(Truth.holding(counties, truth), truth.length);
  }

  private static void publish(Demo demo, String what, NodeCall call) {
    demo.print(demo.run("publish-" + what, call.option("scale", "percent")).table("published"), 6);
  }
}
