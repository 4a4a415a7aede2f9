package org.smallarea.examples;

import static org.smallarea.examples.Canvas.node;

import java.nio.file.Path;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.PlacedNode.Output;
import org.smallarea.workflows.Workflow;
import org.smallarea.workflows.WorkflowNode;

/** From a survey of incomes and a census to published poverty rates. */
final class PovertyTable {
  private static final String INTRODUCTION =
      """
      <h4>A poverty table from a survey and a census (simulated data)</h4>
      <p>A survey of 988 households gives the share of people who are poor in each of 40 \
      districts, though it missed three of them. Choose <strong>Execute all</strong>, then open \
      each node's view.</p>
      <p>Data: <strong>simulated</strong> for this example. There are no such people or \
      places.</p>\
      """;

  private static final String POVERTY_RATE = "quantity=head-count";

  private PovertyTable() {}

  static Workflow workflow(Path data) {
    Canvas canvas = new Canvas("6-poverty-table", INTRODUCTION, data, 3);
    explain(canvas);
    Output survey = canvas.read("household_survey.csv", "Survey (simulated)", 0.25, 1);
    Output census = canvas.read("household_census.csv", "Census (simulated)", 0.25, 2);
    PlacedNode model = canvas.add(model(), "Poverty line 10,000", 2.25, 1.5, survey, census);

    Output truth = canvas.read("household_truth.csv", "True rates (simulated)", 4, 0);
    WorkflowNode againstTruth =
        node("evaluate", "against=truth", "area=district", "response=head_count", POVERTY_RATE);
    canvas.add(againstTruth, "Against the truth", 5, 0, model.output(), truth);

    WorkflowNode publish = node("publish", POVERTY_RATE, "scale=percent");
    Output districts = canvas.add(publish, "Table of districts", 6.25, 1, model.output()).output();
    Output regions =
        canvas.add(publish, "Table of regions", 6.25, 2, model.output("groups")).output();
    canvas.write("districts.csv", 7.25, 1, districts);
    canvas.write("regions.csv", 7.25, 2, regions);
    return canvas.finish();
  }

  private static WorkflowNode model() {
    return node(
        "ebp",
        "area=district",
        "response=income",
        "line=10000",
        "numeric=earners,size",
        "categorical=education",
        "count=count",
        "size=size",
        "group=region",
        "weight=weight",
        "line-weight=person_weight");
  }

  private static void explain(Canvas canvas) {
    canvas.step(
        "Read",
        1.5,
        """
        <p>The survey has a row per household, with its income per person. The census has no \
        incomes. It counts households by education, earners and size.</p>
        <p><strong>Your data:</strong> these columns must mean the same in both tables. The \
        census may have a row per household.</p>\
        """);
    canvas.step(
        "Estimate",
        2.5,
        """
        <p>The model learns from the survey how income depends on the other columns. It then \
        predicts the incomes of the whole census. A person with less than 10,000 is poor.</p>
        <p>The first output has the districts, and the second has the regions. Besides the \
        poverty rate (head-count), they hold the poverty gap, the Gini coefficient and more.</p>
        <p>Check in the view that the residuals follow their line, and that the survey resembles \
        the census.</p>\
        """);
    canvas.step(
        "Check",
        2,
        """
        <p>A simulation has a known truth. The view shows how near the estimates come to it, and \
        how often their intervals hold it.</p>
        <p>Here the estimates are a little high on average. All districts share one fitted \
        model, so one survey's chance errors can move them all the same way.</p>
        <p>With your own data, compare with the Direct Estimator's head count instead.</p>\
        """);
    canvas.step(
        "Publish",
        2.5,
        """
        <p>The poverty rates become rounded percentages. A rate is flagged for caution if its \
        standard error reaches a fifth of it, and suppressed at a third. This rule is hard on low \
        rates.</p>
        <p>To publish another measure, enter its name as the quantity, such as poverty-gap.</p>
        <p>The files go to data/results in the workflow's folder.</p>\
        """);
  }
}
