package org.smallarea.cli.demo;

import static org.smallarea.cli.demo.Demo.call;

import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;

/** A statistics office's chain: direct estimates, a model, benchmarking and evaluation. */
public final class PublishingExample implements Example {
  @Override
  public String name() {
    return "publishing";
  }

  @Override
  public String title() {
    return "A mean from a weighted survey";
  }

  @Override
  public String run(Demo demo) {
    Table survey = demo.data("schools_survey.csv");
    Table census = demo.data("schools_census.csv");
    demo.say(
        """
        The school survey's mean scores by county are smoothed by a model on subsidised meals. They \
        are then made to agree with the survey's figure for the state, checked and published.\
        """);
    NodeCall design =
        call("direct", "response=score weight=weight stratum=type interval=small-sample")
            .input("sample", survey);
    Table state = demo.run("direct-state", design).table("estimates");
    Table direct =
        demo.run("direct", design.option("area", "county").input("population", census))
            .table("estimates");
    NodeCall fayHerriot =
        call(
                "fay-herriot",
                "area=county response=estimate se=se numeric=meals count=count method=bayes")
            .input("sample", direct)
            .input("population", census);
    NodeCall benchmark =
        call("benchmark", "area=county count=count")
            .input("estimates", demo.run("fay-herriot", fayHerriot).table("estimates"))
            .input("population", census)
            .input("targets", state);
    Table adjusted = demo.run("benchmark", benchmark).table("estimates");
    demo.run(
        "evaluate",
        call("evaluate", "area=area response=estimate se=se")
            .input("estimates", adjusted)
            .input("reference", direct));
    NodeCall publish = call("publish", "decimals=0").input("estimates", adjusted);
    demo.print(demo.run("publish", publish).table("published"), 6);

    double[] truth = demo.data("schools_truth.csv").numbers("score");
    return "The model cuts the typical error of a county's mean score from %s points to %s."
        .formatted(
            Math.round(Truth.sampledError(direct, truth)),
            Math.round(Truth.sampledError(adjusted, truth)));
  }
}
