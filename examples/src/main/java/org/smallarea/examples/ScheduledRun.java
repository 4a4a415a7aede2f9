package org.smallarea.examples;

import static org.smallarea.examples.Canvas.node;
import static org.smallarea.workflows.ConfigurationNodes.integer;
import static org.smallarea.workflows.ConfigurationNodes.number;
import static org.smallarea.workflows.ConfigurationNodes.text;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.smallarea.workflows.BaseNodes;
import org.smallarea.workflows.ConfigurationNodes.Field;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.PlacedNode.Output;
import org.smallarea.workflows.VariableNodes;
import org.smallarea.workflows.Workflow;
import org.smallarea.workflows.WorkflowNode;

/** A run without anyone watching: a form sets it up, and it writes only what passes. */
final class ScheduledRun {
  private static final String RESULT = "results/shares.csv";

  private static final Field INPUT =
      new Field("input_file", "File of counts", "A CSV file in the workflow's folder data.");
  private static final Field OUTPUT =
      new Field("output_file", "File to write", "A file in the same folder. It is replaced.");
  private static final Field SEED =
      new Field("seed", "Random seed", "The same file, settings and seed give the same output.");
  private static final Field DRAWS =
      new Field("draws", "Draws per chain", "Raise this if a diagnostic fails.");
  private static final Field CONFIDENCE =
      new Field("confidence", "Confidence level", "The intervals' level, such as 0.95.");
  private static final Field MINIMUM_ESS =
      new Field("minimum_ess", "Least effective draws", "With fewer, nothing is written.");
  private static final Field MAXIMUM_RHAT =
      new Field("maximum_rhat", "Largest R-hat", "With a larger one, nothing is written.");

  private static final String INTRODUCTION =
      """
      <h4>A scheduled run that fails safely (mostly simulated data)</h4>
      <p>A form chooses the files, the seed and the settings. The workflow then estimates each \
      area's shares of five categories, and writes them only if every diagnostic passes.</p>\
      """
          + OrderedCategories.CREDIT;

  private ScheduledRun() {}

  static Workflow workflow(Path data) {
    Canvas canvas = new Canvas("5-scheduled-run", INTRODUCTION, data, 4);
    explain(canvas);
    Output settings = canvas.merge(2, 1.5, ask(canvas));
    List<String> variables =
        Stream.of(INPUT, OUTPUT, SEED, DRAWS, CONFIDENCE, MINIMUM_ESS, MAXIMUM_RHAT)
            .map(Field::variable)
            .toList();
    canvas.add(VariableNodes.toTableRow(variables), "This run's values", 3, 2.5, settings);

    WorkflowNode reader =
        VariableNodes.readingFrom(INPUT.variable(), canvas.reader(OrderedCategories.FILE));
    PlacedNode counts = canvas.add(reader, INPUT.label(), 3, 0);
    canvas.workflow().connect(settings, counts.variablesIn());
    PlacedNode model = canvas.add(model(), "Set by the form", 4, 0, counts.output());
    PlacedNode gate = gate(canvas, model.output("draws"));
    WorkflowNode writer = VariableNodes.writingTo(OUTPUT.variable(), BaseNodes.csvWriter(RESULT));
    PlacedNode written = canvas.add(writer, OUTPUT.label(), 9.25, 0, model.output());
    canvas.workflow().connect(gate.variablesOut(), written.variablesIn());
    return canvas.finish();
  }

  /**
   * A form shows only nodes with no input, so these are not chained. A batch run names them by
   * their numbers, which docs/server.md gives: keep them first and in this order.
   */
  private static List<Output> ask(Canvas canvas) {
    return List.of(
        canvas.add(text(INPUT, OrderedCategories.FILE), INPUT.label(), 0, 0).output(),
        canvas.add(text(OUTPUT, RESULT), OUTPUT.label(), 1, 0.5).output(),
        canvas.add(integer(SEED, 1), SEED.label(), 0, 1).output(),
        canvas.add(integer(DRAWS, 2500), DRAWS.label(), 1, 1.5).output(),
        canvas.add(number(CONFIDENCE, 0.95), CONFIDENCE.label(), 0, 2).output(),
        canvas.add(number(MINIMUM_ESS, 400), MINIMUM_ESS.label(), 1, 2.5).output(),
        canvas.add(number(MAXIMUM_RHAT, 1.01), MAXIMUM_RHAT.label(), 0, 3).output());
  }

  private static WorkflowNode model() {
    return node(
            "multinomial",
            OrderedCategories.AREA,
            OrderedCategories.COUNTS,
            "missing=fail",
            "if-not-converged=fail")
        .controlledBy(SEED.variable(), "seed")
        .controlledBy(DRAWS.variable(), "draws")
        .controlledBy(CONFIDENCE.variable(), "confidence");
  }

  /** The node that fails unless all diagnostics pass. */
  private static PlacedNode gate(Canvas canvas, Output draws) {
    WorkflowNode ess = node("ess").controlledBy(MINIMUM_ESS.variable(), "minimum");
    WorkflowNode rhat = node("rhat").controlledBy(MAXIMUM_RHAT.variable(), "maximum");
    Output sizes = canvas.add(ess, "Are there enough draws?", 5, 1, draws).output();
    Output agreement = canvas.add(rhat, "Do the chains agree?", 5, 2, draws).output();
    Output all =
        canvas.add(BaseNodes.concatenate(), "All checks", 6, 1.5, sizes, agreement).output();
    Output failed = canvas.add(BaseNodes.rowsNotTrue("ok"), "Those not ok", 7, 1.5, all).output();
    WorkflowNode stop =
        BaseNodes.breakpointOnRows(
            "A diagnostic failed, so nothing was written. The Row Filter's output lists the"
                + " parameters. Raise the draws per chain.");
    return canvas.add(stop, "Stop if there are any", 8, 1.5, failed);
  }

  private static void explain(Canvas canvas) {
    canvas.step(
        "Ask",
        3,
        """
        <p>Each Configuration node is a field of the form that a KNIME Hub or Server shows when \
        you run or schedule the workflow. On the desktop, change a node's default value.</p>
        <p>A batch run names a node by its number. For a seed of 7, add \
        <strong>-option=3,defaultValue/integer,7,int</strong> and <strong>-reset</strong>.</p>
        <p>Both files are in this workflow's folder data. For files elsewhere, choose the local \
        file system in the reader and the writer.</p>\
        """);
    canvas.step(
        "Read and estimate",
        2,
        """
        <p>Nobody reads the warnings of a scheduled run. So the model is set to fail on a missing \
        cell, and if its simulation does not settle.</p>
        <p>The lower node shows the values that this run was given.</p>\
        """);
    canvas.step(
        "Stop on a failed diagnostic",
        4,
        """
        <p>The Row Filter keeps each row whose column <strong>ok</strong> is not true, and the \
        Breakpoint fails if there is one. A batch run then ends with exit status 4.</p>
        <p>To see it stop, set the least effective draws to 100000.</p>
        <p>Geweke's test is left out, since it would stop about one good run in twenty.</p>\
        """);
    canvas.step(
        "Write",
        1.5,
        """
        <p>The red connection makes the writer wait for the Breakpoint. Give any writer that you \
        add the same connection.</p>
        <p>After a failure, the last good file stays as it was.</p>\
        """);
  }
}
