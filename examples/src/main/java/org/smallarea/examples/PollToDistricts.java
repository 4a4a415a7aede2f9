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
        <p>Each model predicts every census cell, and averages a district's cells by their counts \
        (MRP). There is no formula to write.</p>
        <p>The upper node estimates one question's share of yes. The lower one combines five \
        questions into one trait, in standard deviations, and finds that a yes to the motorway \
        counts the other way.</p>
        <p>These districts are large. For areas of a few dozen units, let the upper node estimate \
        the finite population mean.</p>\
        """);
    canvas.step(
        "Regroup",
        1.5,
        """
        <p>The second output holds each cell's prediction, so it can be averaged by any other \
        column.</p>
        <p>This gives no errors. For those, make that column the model's area.</p>\
        """);
    canvas.step(
        "Evaluate and write",
        2,
        """
        <p>A simulation has a known truth. The intervals hold it less often than 95%, since a poll \
        this small learns the spread between districts only roughly.</p>
        <p>With your own poll, evaluate against a past result or the Direct Estimator's \
        output.</p>
        <p>The files go to data/results in the workflow's folder.</p>\
        """);
  }
}
