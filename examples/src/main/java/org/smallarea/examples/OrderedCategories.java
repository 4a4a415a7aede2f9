package org.smallarea.examples;

import static org.smallarea.examples.Canvas.node;

import java.nio.file.Path;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.PlacedNode.Output;
import org.smallarea.workflows.Workflow;
import org.smallarea.workflows.WorkflowNode;

/** Shares of ordered categories, with the order test and the sampler's diagnostics. */
final class OrderedCategories {
  static final String FILE = "bmi_simulated35.csv";
  static final String AREA = "area=area";
  static final String COUNTS = "counts=n1,n2,n3,n4,n5";
  static final String CREDIT =
      """
      <p>Data: <strong>mostly simulated</strong>, so nothing here is a finding. Only A01 to A05 \
      are survey data, from Xinyu Chen and Balgobin Nandram, <em>Order-Restricted Bayesian \
      Estimation of Multinomial Counts for Small Areas</em>.</p>\
      """;

  private static final String INTRODUCTION =
      """
      <h4>Shares of ordered categories (mostly simulated data)</h4>
      <p>Counts of women at five levels of body mass give each of 35 areas its share at each \
      level. Choose <strong>Execute all</strong>, then open each node's view.</p>\
      """
          + CREDIT;

  private OrderedCategories() {}

  static Workflow workflow(Path data) {
    Canvas canvas = new Canvas("3-ordered-categories", INTRODUCTION, data, 4);
    explain(canvas);
    Output counts = canvas.read(FILE, "Counts (mostly simulated)", 0.25, 1);
    canvas.add(node("order-test", AREA, COUNTS, "draws=5000"), "Is there one peak?", 2, 0, counts);

    PlacedNode free = canvas.add(node("multinomial", AREA, COUNTS), "No order", 4, 1, counts);
    WorkflowNode ordered = node("multinomial", AREA, COUNTS, "order=unimodal", "mode=n3");
    canvas.add(ordered, "Peak at n3, to compare", 4, 3, counts);

    Output draws = free.output("draws");
    canvas.write("shares.csv", 6, 0, free.output());
    canvas.add(node("rhat"), "Do the chains agree?", 6, 1, draws);
    canvas.add(node("ess"), "Are there enough draws?", 6, 2, draws);
    canvas.add(node("geweke", "alpha=0.01"), "Has each chain settled?", 6, 3, draws);
    return canvas.finish();
  }

  private static void explain(Canvas canvas) {
    canvas.step(
        "Read",
        1.5,
        """
        <p>The table has a row per area. Each level has a column of counts, from n1 \
        (underweight) to n5 (severely obese).</p>
        <p><strong>Your data:</strong> the columns must stand in the categories' order. If you \
        have a row per respondent, choose its category column in the dialogs instead.</p>\
        """);
    canvas.step(
        "Test the order",
        2,
        """
        <p>Do every area's shares rise to one category and then fall? Read the log Bayes factors \
        first: above 3 is strong evidence for that, and below -3 against.</p>
        <p>Here n3 is the only plausible peak, but its factor is a little below 0. The data do \
        not ask for an order.</p>\
        """);
    canvas.step(
        "Estimate",
        2,
        """
        <p>Each area's shares are pulled towards the profile of all areas, the further the smaller \
        its sample.</p>
        <p>The test gave no reason for an order, so the upper node's estimates go on. The lower \
        one shows what an order would do: it narrows the intervals where it is true, and misleads \
        where it is not.</p>\
        """);
    canvas.step(
        "Check the sampler and write",
        2,
        """
        <p>The estimates come from simulation. Each diagnostic's column <strong>ok</strong> should \
        be true in every row. If it is not, raise the draws per chain. Geweke's test is set to \
        the 1% level, since at 5% one sound run in twenty fails it.</p>
        <p>The file goes to data/results in the workflow's folder, whatever the diagnostics say. \
        The template for a scheduled run makes it wait for them.</p>\
        """);
  }
}
