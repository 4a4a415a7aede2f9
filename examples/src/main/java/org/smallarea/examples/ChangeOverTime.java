package org.smallarea.examples;

import static org.smallarea.examples.Canvas.node;

import java.nio.file.Path;
import org.smallarea.workflows.BaseNodes;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.PlacedNode.Output;
import org.smallarea.workflows.Workflow;
import org.smallarea.workflows.WorkflowNode;

/** From yearly county estimates to a map and a table of changes. */
final class ChangeOverTime {
  private static final String INTRODUCTION =
      """
      <h4>A map and a table of changes (simulated data)</h4>
      <p>Six years of noisy survey percentages for California's 58 counties become steadier ones, \
      with a map of each year and each county's change since 2019. Choose <strong>Execute \
      all</strong>, then open each node's view.</p>
      <p>Data: the percentages are <strong>simulated</strong>, and say nothing about these \
      counties. The outlines are the US Census Bureau's, as simplified in us-atlas.</p>\
      """;

  private static final String COUNTY = "area=cname";
  private static final String OUTLINE = "geometry=wkt";

  private ChangeOverTime() {}

  static Workflow workflow(Path data) {
    Canvas canvas = new Canvas("7-change-over-time", INTRODUCTION, data, 3);
    explain(canvas);
    Output years = canvas.read("county_years.csv", "Yearly figures (simulated)", 0.25, 0);
    Output outlines = canvas.read("california_counties.csv", "Outlines", 0.25, 2);
    WorkflowNode borders = node("neighbours", COUNTY, OUTLINE);
    Output neighbours = canvas.add(borders, "Shared borders", 1.75, 1, outlines).output();
    PlacedNode model = canvas.add(model(), "Counties by year", 3.5, 0, years);
    canvas.workflow().connect(neighbours, model.input("neighbours"));

    Output table = canvas.add(node("publish"), "Table of years", 5.25, 0, model.output()).output();
    WorkflowNode drawing = node("map", COUNTY, OUTLINE, "title=Percent by county (simulated)");
    PlacedNode map = canvas.add(drawing, "A map of each year", 6.25, 2, table, outlines);

    canvas.write("changes.csv", 7.75, 1, model.output("changes"));
    canvas.write("years.csv", 7.75, 0, table);
    canvas.add(BaseNodes.imageWriter("results/map.svg"), "map.svg", 7.75, 2, map.output("image"));
    return canvas.finish();
  }

  private static WorkflowNode model() {
    return node(
        "space-time",
        "area=county",
        "period=year",
        "response=percent",
        "se=se",
        "sample-size=n",
        "baseline=first");
  }

  private static void explain(Canvas canvas) {
    canvas.step(
        "Read",
        1.5,
        """
        <p>The first table has a row per county and year, with the survey's estimate, its \
        standard error and its sample size. The second has each county's outline.</p>
        <p><strong>Your data:</strong> both tables must spell the areas alike.</p>\
        """);
    canvas.step(
        "Find the neighbours",
        1.5,
        """
        <p>Two counties are neighbours if their outlines touch. The view draws the links.</p>
        <p>The output is an ordinary table, so you can add a row for a bridge or a ferry.</p>\
        """);
    canvas.step(
        "Estimate",
        2,
        """
        <p>Each estimate draws on the county's other years and on its neighbours. A county with a \
        small sample draws on them most.</p>
        <p>The view shows a chosen year, and a chosen county over time.</p>
        <p>This survey has a fresh sample every year. If yours asks the same people again, set \
        the correlation of sampling errors.</p>\
        """);
    canvas.step(
        "Publish and map",
        2.5,
        """
        <p>The estimates are rounded and flagged before they are mapped. So the map hatches any \
        that need caution, and shows none that is suppressed.</p>
        <p>All years share their colours, so their maps can be compared. For one year alone, \
        enter it as the map's quantity.</p>
        <p>The map's second output is an image, which KNIME's PDF and HTML reports can hold.</p>\
        """);
    canvas.step(
        "Write",
        1.5,
        """
        <p>The table of changes compares each year with 2019. A change is clear if its interval \
        does not hold zero.</p>
        <p>Do not judge a change by whether two years' intervals overlap.</p>
        <p>The files go to data/results in the workflow's folder.</p>\
        """);
  }
}
