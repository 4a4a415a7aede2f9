package org.smallarea.examples;

import static org.smallarea.examples.Canvas.node;
import static org.smallarea.workflows.ConfigurationNodes.choice;
import static org.smallarea.workflows.ConfigurationNodes.column;
import static org.smallarea.workflows.ConfigurationNodes.columns;
import static org.smallarea.workflows.ConfigurationNodes.integer;
import static org.smallarea.workflows.ConfigurationNodes.text;

import java.nio.file.Path;
import java.util.List;
import org.smallarea.workflows.Component;
import org.smallarea.workflows.Component.Port;
import org.smallarea.workflows.ConfigurationNodes.Field;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.PlacedNode.Output;
import org.smallarea.workflows.WorkflowNode;

/** The shareable component: a survey and a population in, a published table out. */
final class TableComponent {
  private static final String DESCRIPTION =
      """
      <h4>Small Area Table</h4>
      <p>This component estimates a percentage or a mean for every area, from a survey and a \
      table of the population. It rounds the estimates, and flags or suppresses the weak ones. Its \
      view shows the model and the published table.</p>
      <p>It takes each respondent as drawn on their own. If the survey has clusters, open the \
      component and choose their column in the Hierarchical GLM.</p>\
      """;

  private static final List<Port> INPUTS =
      List.of(
          new Port("Survey", "A row per respondent."),
          new Port(
              "Population",
              "A row per unit, or per group of like units, with the survey's area and predicting"
                  + " columns."));
  private static final List<Port> OUTPUTS =
      List.of(new Port("Published table", "A row per area, with its estimate, interval and flag."));

  private static final Field AREA =
      new Field("area", "Area column", "The county or district. Both tables need this column.");
  private static final Field RESPONSE =
      new Field("response", "Response column", "The answer or measurement to estimate.");
  private static final Field FAMILY =
      new Field(
          "family",
          "Kind of response",
          "Choose binomial for yes or no, gaussian for a number, and gamma for a skewed amount.");
  private static final Field NUMERIC =
      new Field("numeric", "Numbers that predict the response", "Both tables need these columns.");
  private static final Field CATEGORICAL =
      new Field(
          "categorical", "Categories that predict the response", "Both tables need these columns.");
  private static final Field WEIGHT =
      new Field("weight", "Weight column of the survey", "Leave it empty if there are no weights.");
  private static final Field COUNT =
      new Field(
          "count", "Count column of the population", "Leave it empty if each row is one unit.");
  private static final Field SCALE =
      new Field("scale", "Unit", "Choose percent for yes or no, and as-is for a number.");
  private static final Field DECIMALS =
      new Field("decimals", "Decimal places", "How many the published table keeps.");

  private TableComponent() {}

  static Component component(Path data) {
    Canvas canvas = new Canvas("Small Area Table", DESCRIPTION, data, 6);
    explain(canvas);
    PlacedNode entry = canvas.add(Component.inputNode(INPUTS), "Survey, population", 0, 5);
    Output survey = entry.output("Survey");
    Output settings = canvas.merge(3, 2, ask(canvas, survey));

    PlacedNode model = canvas.add(model(), "Estimates", 4.5, 5, survey, entry.output("Population"));
    canvas.workflow().connect(settings, model.variablesIn());
    WorkflowNode publish = setBy(node("publish"), SCALE, DECIMALS);
    PlacedNode table = canvas.add(publish, "Rounded and flagged", 5.5, 5, model.output());
    PlacedNode exit =
        canvas.add(Component.outputNode(OUTPUTS), "Published table", 6.5, 5, table.output());
    return new Component(canvas.finish(), INPUTS, entry, OUTPUTS, exit, List.of(model, table));
  }

  /** The dialog lists its fields in this order. Their values are those of the school data. */
  private static List<Output> ask(Canvas canvas, Output survey) {
    return List.of(
        canvas.add(column(AREA, "county"), AREA.label(), 1, 0, survey).output(),
        canvas.add(column(RESPONSE, "met_target"), RESPONSE.label(), 1, 1, survey).output(),
        canvas.add(choice(FAMILY, "binomial", "gaussian", "gamma"), FAMILY.label(), 2, 0).output(),
        canvas.add(columns(NUMERIC, "meals"), "Numbers", 1, 2, survey).variablesOut(),
        canvas.add(columns(CATEGORICAL, "type"), "Categories", 1, 3, survey).variablesOut(),
        canvas.add(text(WEIGHT, "weight"), "Weight column", 2, 1).output(),
        canvas.add(text(COUNT, "count"), "Count column", 2, 2).output(),
        canvas.add(choice(SCALE, "percent", "as-is"), SCALE.label(), 2, 3).output(),
        canvas.add(integer(DECIMALS, 1), DECIMALS.label(), 2, 4).output());
  }

  private static WorkflowNode model() {
    WorkflowNode model = setBy(node("hglm"), AREA, RESPONSE, FAMILY, WEIGHT, COUNT);
    for (Field list : List.of(NUMERIC, CATEGORICAL)) {
      model =
          model.controlledBy(list.variable(), list.variable(), "manualFilter", "manuallySelected");
    }
    return model;
  }

  /** Each field's variable has the name of the option that it sets. */
  private static WorkflowNode setBy(WorkflowNode node, Field... fields) {
    WorkflowNode set = node;
    for (Field field : fields) {
      set = set.controlledBy(field.variable(), field.variable());
    }
    return set;
  }

  private static void explain(Canvas canvas) {
    canvas.step(
        "Ask",
        4.25,
        """
        <p>Each Configuration node is a field of the component's dialog. Its value travels along \
        the red connections as a flow variable.</p>\
        """);
    canvas.step(
        "Estimate and publish",
        3.5,
        """
        <p>The settings that the dialog does not ask for are yours to change here. Among them are \
        the survey's clusters, and the limits for caution and suppression.</p>\
        """);
  }
}
