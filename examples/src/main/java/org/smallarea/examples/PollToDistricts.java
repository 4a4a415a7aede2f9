package org.smallarea.examples;

import static org.smallarea.examples.Canvas.node;

import java.nio.file.Path;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.PlacedNode.Output;
import org.smallarea.workflows.Workflow;
import org.smallarea.workflows.WorkflowNode;

/** A poll to districts by Gaussian process and post-stratification, with the IRT trait. */
final class PollToDistricts {
  private static final String INTRODUCTION =
      """
      <h4>From a poll to districts (simulated data)</h4>
      <p>A national poll of 1,200 people gives each of 60 districts its support for a carbon tax, \
      and its position on climate policy as a whole. Choose <strong>Execute all</strong>, then \
      open each node's view.</p>
      <p>Data: <strong>simulated</strong> for this example. There are no such people or \
      places.</p>\
      """;

  private static final String ITEMS =
      "items=carbon_tax,wind_farms,car_free_centre,new_motorway,rail_subsidy";

  private PollToDistricts() {}

  static Workflow workflow(Path data) {
    Canvas canvas = new Canvas("2-poll-to-districts", INTRODUCTION, data, 4);
    explain(canvas);
    Output poll = canvas.read("poll.csv", "Poll (simulated)", 0.25, 1);
    Output census = canvas.read("poll_census.csv", "Census (simulated)", 0.25, 3);

    WorkflowNode oneQuestion = model("gp-binomial", "response=carbon_tax");
    PlacedNode shares = canvas.add(oneQuestion, "One question", 2, 1, poll, census);
    PlacedNode trait = canvas.add(model("gp-irt", ITEMS), "Five questions", 2, 3, poll, census);

    WorkflowNode byEducation =
        node("poststratify", "area=education", "prediction=probability", "count=count");
    canvas.add(byEducation, "By education", 3.75, 2, shares.output("cells"));

    Output truth = canvas.read("poll_truth.csv", "True shares", 5, 2);
    canvas.write("carbon-tax.csv", 6, 0, shares.output());
    WorkflowNode againstTruth =
        node("evaluate", "against=truth", "area=district", "response=carbon_tax");
    canvas.add(againstTruth, "Against the truth", 6, 1, shares.output(), truth);
    canvas.write("trait.csv", 6, 3, trait.output());
    return canvas.finish();
  }

  private static WorkflowNode model(String id, String answers) {
    return node(
        id,
        answers,
        "area=district",
        "count=count",
        "numeric=age,urban",
        "categorical=education,sex");
  }

  private static void explain(Canvas canvas) {
    canvas.step(
        "Read",
        1.5,
        """
        <p>The poll has a row per person. Graduates and older people answered more often, and two \
        districts were missed. The census counts people by district, age, education and sex.</p>
        <p><strong>Your data:</strong> code the covariates alike in both tables, and include \
        those that you would weight by.</p>\
        """);
    canvas.step(
        "Fit and post-stratify",
        2,
        """
        <p>Each model predicts the answer for every row of the census. It then averages a \
        district's rows by their counts, which is known as MRP.</p>
        <p>The upper node estimates the share who say yes to one question.</p>
        <p>The lower one combines five questions into one scale, measured in standard deviations. \
        It finds that a yes to the motorway counts the other way.</p>\
        """);
    canvas.step(
        "Regroup",
        1.5,
        """
        <p>The model also gives a prediction for each row of the census. These can be averaged \
        by any other column.</p>
        <p>This gives no errors. To get them, choose that column as the model's region \
        column.</p>\
        """);
    canvas.step(
        "Evaluate and write",
        2,
        """
        <p>A simulation has a known truth. The view shows how often the intervals hold it. In \
        a single poll that can be under 95%, since all districts share the poll's error.</p>
        <p>With your own poll, evaluate against a past result or the Direct Estimator's \
        output.</p>
        <p>The files go to data/results in the workflow's folder.</p>\
        """);
  }
}
