package org.smallarea.examples;

import static org.smallarea.examples.Canvas.node;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.smallarea.workflows.PlacedNode.Output;
import org.smallarea.workflows.Workflow;
import org.smallarea.workflows.WorkflowNode;

/** From a survey to published tables of counties, their subgroups and regions. */
final class CountyEstimates {
  static final String CREDIT =
      """
      <p>Data: California's Academic Performance Index, as in Thomas Lumley's R package survey \
      (GPL-2 or 3). The four regions were made up for this example.</p>\
      """;

  private static final String INTRODUCTION =
      """
      <h4>County estimates from a survey</h4>
      <p>A survey of 200 schools gives the mean performance score in each of California's 57 \
      counties, though 17 have no school in the sample. Choose <strong>Execute all</strong>, then \
      open each node's view. A warning on a node names the areas that need care.</p>\
      """
          + CREDIT;

  private CountyEstimates() {}

  static Workflow workflow(Path data) {
    Canvas canvas = new Canvas("1-county-estimates", INTRODUCTION, data, 5);
    explain(canvas);
    Output survey = canvas.read("schools_survey.csv", "Survey", 0.25, 2);
    Output census = canvas.read("schools_census.csv", "Population", 0.25, 3);

    WorkflowNode ownSchools =
        node("direct", "area=county", "response=score", "weight=weight", "stratum=type");
    Output direct = canvas.add(ownSchools, "Survey alone", 2.5, 0, survey, census).output();
    Output counties = canvas.add(model(), "Counties", 2.5, 2, survey, census).output();
    Output types =
        canvas.add(model("split-by=type"), "Counties by type", 2.5, 3, survey, census).output();
    Output regions =
        canvas.add(model("report-by=region"), "Regions", 2.5, 4, survey, census).output();

    WorkflowNode againstDirect = node("evaluate", "area=area", "response=estimate", "se=se");
    canvas.add(againstDirect, "Against the survey", 5.25, 0, counties, direct);
    Output truth = canvas.read("schools_truth.csv", "True means", 4.25, 1);
    WorkflowNode againstTruth = node("evaluate", "against=truth", "area=county", "response=score");
    canvas.add(againstTruth, "Against the truth", 5.25, 1, counties, truth);

    Output countyTable = canvas.add(publish(), "Table of counties", 6.75, 2, counties).output();
    Output typeTable =
        canvas.add(publish("split-by=type"), "Table by type", 6.75, 3, types).output();
    Output regionTable = canvas.add(publish(), "Table of regions", 6.75, 4, regions).output();
    canvas.write("counties.csv", 7.75, 2, countyTable);
    canvas.write("counties-by-type.csv", 7.75, 3, typeTable);
    canvas.write("regions.csv", 7.75, 4, regionTable);
    return canvas.finish();
  }

  private static WorkflowNode model(String... reporting) {
    Stream<String> fit =
        Stream.of(
            "area=county",
            "response=score",
            "weight=weight",
            "numeric=meals",
            "categorical=region,type",
            "count=count");
    return node("nested-error", Stream.concat(fit, Stream.of(reporting)).toArray(String[]::new));
  }

  private static WorkflowNode publish(String... subgroups) {
    Stream<String> rule = Stream.of("caution-cv=0.05", "suppress-cv=0.1", "decimals=0");
    return node("publish", Stream.concat(rule, Stream.of(subgroups)).toArray(String[]::new));
  }

  private static void explain(Canvas canvas) {
    canvas.step(
        "Read",
        1.5,
        """
        <p>The survey has a row per school. The population counts all schools by county, type \
        and share of pupils with subsidised meals.</p>
        <p><strong>Your data:</strong> the area and the predicting columns need the same names in \
        both tables. Read codes such as 01001 as text.</p>\
        """);
    canvas.step(
        "Estimate",
        2.5,
        """
        <p>The top node uses each county's own schools alone. Most counties have too few for \
        that.</p>
        <p>The other three fit a model, which predicts a school's score from its meals, type and \
        region. They use the survey's weights.</p>
        <p>These three differ only in what they list: counties, school types within counties, or \
        regions. Keep their other settings equal, so that their figures add up.</p>\
        """);
    canvas.step(
        "Check",
        2.5,
        """
        <p>The upper node compares the model with the survey alone. Its view shows how much \
        precision the model has gained. Its goodness-of-fit test is too strict here, since \
        errors from two or three schools often come out too small.</p>
        <p>Every school was in fact measured, so this example can also be compared with the \
        truth. With your own data, delete the two lower nodes.</p>\
        """);
    canvas.step(
        "Publish",
        2.5,
        """
        <p>Each estimate is rounded, and flagged as ok, caution or suppressed. A suppressed row \
        shows no estimate.</p>
        <p>Here a standard error of 5% of the estimate calls for caution, and one of 10% \
        suppresses it. The usual limits would flag none of these scores. <strong>Set your office's own \
        limits</strong> in all three nodes. They do not protect confidentiality: a county may \
        have just one high school.</p>
        <p>The files go to data/results in the workflow's folder.</p>\
        """);
  }
}
