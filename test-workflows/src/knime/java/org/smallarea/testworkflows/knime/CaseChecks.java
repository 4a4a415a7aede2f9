package org.smallarea.testworkflows.knime;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.node.workflow.NodeMessage;
import org.knime.core.webui.node.view.NodeViewManager;
import org.smallarea.testworkflows.CaseLayout;
import org.smallarea.testworkflows.Check;
import org.smallarea.testworkflows.Failure;
import org.smallarea.testworkflows.TestCase;
import org.smallarea.testworkflows.TextTable;
import org.smallarea.workflows.Workflow;

/** Runs a test case as a workflow of its own. */
final class CaseChecks {
  /** The relative size of the planted error: far below anything that a reader would notice. */
  private static final double PLANTED_ERROR = 1e-7;

  private CaseChecks() {}

  static Check of(TestCase testCase) {
    return new Check(
        testCase.name(),
        switch (testCase.outcome()) {
          case TABLES -> folder -> givesTables(testCase, testCase.expected(), folder);
          case ERROR -> folder -> refuses(testCase, folder);
          case CANCELLED -> folder -> stopsOnCancel(testCase, folder);
        });
  }

  /** Shows that the comparison can fail. */
  static Check plantedValue(TestCase direct) {
    return new Check(
        "a planted wrong value is found",
        folder -> {
          try {
            givesTables(direct, List.of(withWrongEstimate(direct.expected().get(0))), folder);
          } catch (Failure e) {
            if (String.valueOf(e.getMessage()).contains("in row 1 of estimate")) {
              return;
            }
            throw e;
          }
          throw new Failure("the workflow passed");
        });
  }

  private static void givesTables(TestCase testCase, List<TextTable> expected, Path folder)
      throws Exception {
    Workflow source = new Workflow(testCase.name(), "");
    CaseLayout layout = CaseLayout.add(source, testCase, 0);
    try (OpenWorkflow workflow = OpenWorkflow.of(source, folder)) {
      workflow.requireNoLoadWarning();
      OpenNode node = workflow.node(layout.node());
      fillInDialog(node, testCase.byDialog());
      workflow.execute();
      TextTable.requireSame(expected, node.outputs(), "after executing");
      testCase.message().ifPresent(node::requireMessage);
      requireAreaKeepsItsType(testCase, workflow, layout);
      RowKeyRules.require(
          node,
          layout.sources().values().stream().map(workflow::node).toList(),
          testCase.outputs());
      Failure.unless(
          node.images().size() == testCase.node().image().stream().count(),
          "KNIME and the declaration disagree on the image");
      Failure.unless(
          NodeViewManager.hasNodeView(node.container()) == testCase.node().view().isPresent(),
          "KNIME and the declaration disagree on whether there is a view");
      RoundTrip.take(workflow);
    }
  }

  private static void refuses(TestCase testCase, Path folder) throws Exception {
    Workflow source = new Workflow(testCase.name(), "");
    CaseLayout layout = CaseLayout.add(source, testCase, 0);
    try (OpenWorkflow workflow = OpenWorkflow.of(source, folder)) {
      workflow.attempt();
      requireError(workflow.node(layout.node()), testCase);
      workflow.reload();
      workflow.attempt();
      requireError(workflow.node(layout.node()), testCase);
    }
  }

  private static void stopsOnCancel(TestCase testCase, Path folder) throws Exception {
    Workflow source = new Workflow(testCase.name(), "");
    CaseLayout layout = CaseLayout.add(source, testCase, 0);
    try (OpenWorkflow workflow = OpenWorkflow.of(source, folder)) {
      FittingThreads.cancelInMidFit(workflow, workflow.node(layout.node()));
    }
  }

  private static void fillInDialog(OpenNode node, Map<String, String> values) throws Exception {
    if (!values.isEmpty()) {
      Dialog dialog = new Dialog(node);
      for (Map.Entry<String, String> value : values.entrySet()) {
        dialog.set(value.getKey(), value.getValue());
      }
      dialog.apply();
    }
  }

  private static void requireError(OpenNode node, TestCase testCase) {
    node.requireRefusal();
    node.requireMessage(testCase.message().orElseThrow());
    // A refusal at configure time is a warning on a red node; one during execution is an error.
    Failure.unless(
        !node.isConfigured()
            || node.container().getNodeMessage().getMessageType() == NodeMessage.Type.ERROR,
        "the message is not shown as an error");
  }

  /** Text cannot show this, and a Joiner depends on it. */
  private static void requireAreaKeepsItsType(
      TestCase testCase, OpenWorkflow workflow, CaseLayout layout) {
    String chosen = testCase.effectiveOptions().get("area");
    DataColumnSpec output = column(workflow.node(layout.node()), "area");
    if (chosen == null || output == null) {
      return;
    }
    List<DataColumnSpec> inputs =
        layout.sources().values().stream()
            .map(placed -> column(workflow.node(placed), chosen))
            .filter(Objects::nonNull)
            .toList();
    Failure.unless(
        inputs.stream().anyMatch(input -> input.getType().equals(output.getType())),
        "the output has " + output + " for the inputs' " + inputs);
  }

  private static @Nullable DataColumnSpec column(OpenNode node, String name) {
    return node.table(1).getDataTableSpec().getColumnSpec(name);
  }

  private static TextTable withWrongEstimate(TextTable table) {
    int column = table.columns().indexOf("estimate");
    List<String> first = new ArrayList<>(table.rows().get(0));
    first.set(column, Double.toString(Double.parseDouble(first.get(column)) * (1 + PLANTED_ERROR)));
    List<List<String>> rows = new ArrayList<>(table.rows());
    rows.set(0, first);
    return new TextTable(table.name(), table.columns(), rows);
  }
}
