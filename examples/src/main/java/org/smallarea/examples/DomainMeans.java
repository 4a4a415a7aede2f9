package org.smallarea.examples;

import static org.smallarea.examples.Canvas.node;

import java.nio.file.Path;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.PlacedNode.Output;
import org.smallarea.workflows.Workflow;
import org.smallarea.workflows.WorkflowNode;

/** Means of groups whose members are known only in the sample, by the mixture estimator. */
final class DomainMeans {
  private static final String INTRODUCTION =
      """
      <h4>Means of groups that are known only in the sample</h4>
      <p>A sample of 28 of 281 Swedish municipalities gives the mean log tax revenue (y) of those \
      with low, middle and high real estate values (D1 to D3). Choose <strong>Execute \
      all</strong>, then open each node's view.</p>
      <p>Data: MU284 of Särndal, Swensson and Wretman, <em>Model Assisted Survey Sampling</em>, as \
      in the R package sampling (GPL-2 or later), less the three largest.</p>\
      """;

  private DomainMeans() {}

  static Workflow workflow(Path data) {
    Canvas canvas = new Canvas("4-domain-means", INTRODUCTION, data, 2);
    explain(canvas);
    Output census = canvas.read("mu281_complete.csv", "All values known", 0, 0.5);
    WorkflowNode study =
        node(
            "mixture-study",
            "area=domain",
            "response=y",
            "numeric=x",
            "sample-sizes=14,28,56",
            "replicates=1000");
    canvas.add(study, "Is it worth it?", 1, 0.5, census);

    Output register = canvas.read("mu281_srs.csv", "Register with sample", 2.25, 0.5);
    WorkflowNode mixture =
        node("mixture", "area=domain", "response=y", "numeric=x", "id=id", "inclusion=pi");
    PlacedNode fit = canvas.add(mixture, "Means, shares, sizes", 4, 0.5, register);
    canvas.write("domains.csv", 5.75, 0, fit.output());
    canvas.write("overall.csv", 5.75, 1, fit.output("overall"));
    return canvas.finish();
  }

  private static void explain(Canvas canvas) {
    canvas.step(
        "Try the method",
        2,
        """
        <p>Given a population that is known in full, such as an earlier census, the study draws \
        many samples and measures each estimator's error.</p>
        <p>Efficiency is that error as a percentage of the direct estimate's, so \
        <strong>lower is better</strong>. The middle group overlaps both others and gains \
        least.</p>
        <p>Without such a population, delete these two nodes.</p>\
        """);
    canvas.step(
        "Read",
        1.5,
        """
        <p>One table lists every unit with its auxiliary x, the log number of employees. Only \
        the sampled units have y and domain.</p>
        <p><strong>Your data:</strong> join the survey to the register with a left outer join. \
        Take logarithms of skewed auxiliaries.</p>\
        """);
    canvas.step(
        "Estimate",
        2,
        """
        <p>The node fits a normal distribution of x to each group, from all units, and uses it to \
        correct the group's sample mean. The column <strong>direct</strong> has the uncorrected \
        value.</p>
        <p>Check in the view that the fitted distributions follow the population. This sample is \
        short of large municipalities, and the correction makes up only part of that.</p>\
        """);
    canvas.step(
        "Write",
        1.5,
        """
        <p>The first file has each group's mean, share and size, and the second the mean of the \
        whole population.</p>
        <p>They go to data/results in the workflow's folder.</p>\
        """);
  }
}
