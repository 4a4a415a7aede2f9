package org.smallarea.examples;

import java.nio.file.Path;
import org.smallarea.workflows.Component;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.PlacedNode.Output;
import org.smallarea.workflows.Workflow;

/** The shareable component at work, on a yes/no question. */
final class ReadyMadeTable {
  private static final String INTRODUCTION =
      """
      <h4>A published table from one component</h4>
      <p>A survey of 200 schools gives the percentage of each county's schools that met their \
      target. Choose <strong>Execute all</strong>, then open the component's view.</p>\
      """
          + CountyEstimates.CREDIT;

  private ReadyMadeTable() {}

  static Workflow workflow(Path data) {
    Canvas canvas = new Canvas("8-one-component", INTRODUCTION, data, 2);
    explain(canvas);
    Output survey = canvas.read("schools_survey.csv", "Survey", 0.25, 0);
    Output census = canvas.read("schools_census.csv", "Population", 0.25, 1);
    Component component = TableComponent.component(data);
    PlacedNode table = canvas.workflow().add(component, "Share that met the target", 2.25, 0.5);
    canvas.workflow().connect(survey, table.input("Survey"));
    canvas.workflow().connect(census, table.input("Population"));
    canvas.write("counties.csv", 4.25, 0.5, table.output());
    return canvas.finish();
  }

  private static void explain(Canvas canvas) {
    canvas.step(
        "Read",
        1.5,
        """
        <p>The survey has a row per school. The population counts all schools.</p>
        <p><strong>Your data:</strong> the area and the predicting columns need the same names in \
        both tables. Read codes such as 01001 as text.</p>\
        """);
    canvas.step(
        "Estimate and publish",
        2.5,
        """
        <p>The component's dialog asks for your columns. Its view shows the model and the \
        published table on one page. KNIME puts a warning on it until the readers have run.</p>
        <p>An estimate is flagged for caution if its standard error reaches a fifth of it, and \
        suppressed at a third.</p>
        <p>To change these limits, or to name the survey's clusters, open the component and set \
        the nodes inside it.</p>\
        """);
    canvas.step(
        "Write",
        1.5,
        """
        <p>The file goes to data/results in the workflow's folder.</p>\
        """);
  }
}
