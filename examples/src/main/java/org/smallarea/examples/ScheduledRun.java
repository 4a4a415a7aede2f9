package org.smallarea.examples;

import static org.smallarea.examples.Canvas.node;

import java.nio.file.Path;
import java.util.List;
import org.smallarea.workflows.BaseNodes;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.PlacedNode.Output;
import org.smallarea.workflows.VariableNodes;
import org.smallarea.workflows.Workflow;
import org.smallarea.workflows.WorkflowNode;

/** A run without anyone watching: variables set it up, and it writes only what passes. */
final class ScheduledRun {
  private static final String INPUT = "input_file";
  private static final String OUTPUT = "output_file";
  private static final String RESULT = "results/shares.csv";

  private static final String INTRODUCTION =
      """
      <h4>A scheduled run that fails safely (mostly simulated data)</h4>
      <p>Workflow variables choose the files, the seed and the options, and nothing is written \
      unless every diagnostic passes. In a batch run, set one with \
      <strong>-workflow.variable=seed,7,int</strong> and add <strong>-reset</strong>.</p>\
      """
          + OrderedCategories.CREDIT;

  private ScheduledRun() {}

  static Workflow workflow(Path data) {
    Canvas canvas = new Canvas("5-scheduled-run", INTRODUCTION, data, 3);
    explain(canvas);
    Output counts = read(canvas);
    PlacedNode model = canvas.add(model(), "Set by variables", 3.25, 0, counts);
    PlacedNode gate = gate(canvas, model.output("draws"));
    WorkflowNode writer = VariableNodes.csvWriter(OUTPUT, RESULT);
    PlacedNode written = canvas.add(writer, OUTPUT, 8.75, 0, model.output());
    canvas.workflow().connect(gate.variablesOut(), written.variablesIn());
    return canvas.finish();
  }

  private static Output read(Canvas canvas) {
    Workflow workflow = canvas.workflow();
    String file = canvas.carry(OrderedCategories.FILE);
    workflow.variable(INPUT, file);
    workflow.variable(OUTPUT, RESULT);
    workflow.variable("seed", 1);
    workflow.variable("draws", 2500);
    workflow.variable("confidence", 0.95);
    workflow.variable("minimum_ess", 400.0);
    workflow.variable("maximum_rhat", 1.01);

    PlacedNode values =
        canvas.add(VariableNodes.toTableRow(workflow.variableNames()), "This run's values", 0, 0);
    WorkflowNode toPaths = VariableNodes.toPaths(List.of(INPUT, OUTPUT));
    PlacedNode paths = canvas.add(toPaths, "In the data area", 1, 0, values.variablesOut());
    PlacedNode reader = canvas.add(VariableNodes.csvReader(INPUT, file), INPUT, 2, 0);
    workflow.connect(paths.output(), reader.variablesIn());
    return reader.output();
  }

  private static WorkflowNode model() {
    return node(
            "multinomial",
            OrderedCategories.AREA,
            OrderedCategories.COUNTS,
            "missing=fail",
            "if-not-converged=fail")
        .controlledBy("seed", "seed")
        .controlledBy("draws", "draws")
        .controlledBy("confidence", "confidence");
  }

  /** The node that fails unless all diagnostics pass. */
  private static PlacedNode gate(Canvas canvas, Output draws) {
    WorkflowNode ess = node("ess").controlledBy("minimum_ess", "minimum");
    WorkflowNode rhat = node("rhat").controlledBy("maximum_rhat", "maximum");
    Output sizes = canvas.add(ess, "minimum_ess", 4.5, 1, draws).output();
    Output agreement = canvas.add(rhat, "maximum_rhat", 4.5, 2, draws).output();
    Output all =
        canvas.add(BaseNodes.concatenate(), "All checks", 5.5, 1.5, sizes, agreement).output();
    Output failed = canvas.add(BaseNodes.rowsNotTrue("ok"), "Those not ok", 6.5, 1.5, all).output();
    WorkflowNode stop =
        BaseNodes.breakpointOnRows(
            "A diagnostic failed, so nothing was written. The Row Filter's output lists the"
                + " parameters. Raise the variable draws.");
    return canvas.add(stop, "Stop if there are any", 7.5, 1.5, failed);
  }

  private static void explain(Canvas canvas) {
    canvas.step(
        "Take the variables and read",
        3,
        """
        <p><strong>input_file</strong> and <strong>output_file</strong> are paths within the \
        folder data of this workflow. For paths anywhere on the machine, choose the local file \
        system in String to Path.</p>
        <p><strong>seed</strong>, <strong>draws</strong> and <strong>confidence</strong> set the \
        model. <strong>minimum_ess</strong> and <strong>maximum_rhat</strong> set the checks.</p>
        <p>The first node shows the values in force. The reader warns of an unknown variable \
        until String to Path has run.</p>\
        """);
    canvas.step(
        "Estimate",
        1.5,
        """
        <p>Nobody reads warnings at night. So the node is set to fail on a missing cell, and if \
        its chains do not converge.</p>
        <p>The same file, options and seed give the same output.</p>\
        """);
    canvas.step(
        "Stop on a failed diagnostic",
        4,
        """
        <p>The Row Filter keeps each row whose column <strong>ok</strong> is not true, and the \
        Breakpoint fails if there is one. A batch run then ends with exit status 4.</p>
        <p>To see it stop, set minimum_ess to 100000.</p>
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
