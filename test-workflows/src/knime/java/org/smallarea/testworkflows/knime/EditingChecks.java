package org.smallarea.testworkflows.knime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnChooser;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Option;
import org.smallarea.testworkflows.CaseLayout;
import org.smallarea.testworkflows.Check;
import org.smallarea.testworkflows.Failure;
import org.smallarea.testworkflows.TestCase;
import org.smallarea.testworkflows.TextTable;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.Workflow;

/** What happens to every node while a user builds and changes a workflow. */
final class EditingChecks {
  private EditingChecks() {}

  static List<Check> of(TestCase testCase) {
    String name = testCase.name();
    return List.of(
        new Check(name + ": newly added", folder -> newlyAdded(testCase, folder)),
        new Check(name + ": empty tables", folder -> emptyTables(testCase, folder)),
        new Check(name + ": column removed upstream", folder -> columnRemoved(testCase, folder)));
  }

  /**
   * Its dialog opens before and after connecting, with the recommended values. Untouched, it runs
   * or says before any run what to choose.
   */
  private static void newlyAdded(TestCase testCase, Path folder) throws Exception {
    Workflow source = new Workflow(testCase.name(), "");
    CaseLayout layout = CaseLayout.add(source, testCase, 0);
    try (OpenWorkflow workflow = OpenWorkflow.of(source, folder)) {
      OpenNode node = workflow.replaceByNew(layout.node());
      requireRecommended(testCase.node(), new Dialog(node), folder.resolve("unconnected.json"));
      workflow.connect(layout, node);
      requireRecommended(testCase.node(), new Dialog(node), folder.resolve("connected.json"));
      workflow.attempt();
      Files.writeString(folder.resolve("message.txt"), node.message());
      if (!node.isExecuted()) {
        node.requireRefusal();
        Failure.unless(!node.isConfigured(), "it looked ready, and then failed: " + node.message());
      }
      workflow.reload();
    }
  }

  private static void requireRecommended(NodeSpec spec, Dialog dialog, Path description)
      throws IOException {
    dialog.writeTo(description);
    dialog.requireUpdatesAnswer();
    for (Option<?> option : spec.options()) {
      if (option instanceof ChoiceOption<?> choice
          && choice.recommended() != choice.defaultValue()) {
        String shown = dialog.fields().get(Dialog.fieldOf(option.key())).asText();
        Failure.unless(
            shown.equals(choice.recommended().name()), option.key() + " starts as " + shown);
      }
    }
  }

  private static void emptyTables(TestCase testCase, Path folder) throws Exception {
    Workflow source = new Workflow(testCase.name(), "");
    CaseLayout layout = CaseLayout.addWithoutRows(source, testCase, 0);
    try (OpenWorkflow workflow = OpenWorkflow.of(source, folder)) {
      workflow.attempt();
      OpenNode node = workflow.node(layout.node());
      node.requireRefusal();
      node.requireMessage("no rows");
    }
  }

  /** The node stops at once and names the column, and keeps its choice for when that comes back. */
  private static void columnRemoved(TestCase testCase, Path folder) throws Exception {
    Workflow source = new Workflow(testCase.name(), "");
    CaseLayout layout = CaseLayout.add(source, testCase, 0);
    try (OpenWorkflow workflow = OpenWorkflow.of(source, folder)) {
      OpenNode node = workflow.node(layout.node());
      for (String column : chosenColumns(testCase)) {
        skip(workflow, layout, column, true);
        Failure.unless(!node.isConfigured(), "ready to run without the column " + column);
        node.requireRefusal();
        node.requireMessage(column);
        new Dialog(node).apply();
        Failure.unless(!node.isConfigured(), "the dialog replaced the column " + column);
        skip(workflow, layout, column, false);
      }
      workflow.execute();
      TextTable.requireSame(testCase.expected(), node.outputs(), "with the columns back");
    }
  }

  /** Of each option that chooses columns, the first; or else a column that is read by its name. */
  private static List<String> chosenColumns(TestCase testCase) {
    List<String> columns =
        testCase.node().choosers().stream()
            .map(ColumnChooser::key)
            .filter(testCase.options()::containsKey)
            .map(key -> testCase.options().getOrDefault(key, "").split(",", 2)[0])
            .toList();
    return !columns.isEmpty()
        ? columns
        : List.of(
            testCase.node().inputs().get(0).fixedColumns().stream()
                .filter(ColumnUse::required)
                .map(ColumnUse::name)
                .findFirst()
                .orElseThrow(() -> new Failure("the case needs no column")));
  }

  /** Takes the column out of every Table Creator that has it, or puts it back. */
  private static void skip(OpenWorkflow workflow, CaseLayout layout, String column, boolean skipped)
      throws InvalidSettingsException {
    for (PlacedNode creator : layout.sources().values()) {
      workflow
          .node(creator)
          .edit(
              model -> {
                NodeSettings columns = model.getNodeSettings("columnProperties");
                for (String index : columns.keySet()) {
                  NodeSettings properties = columns.getNodeSettings(index);
                  if (properties.getString("ColumnName").equals(column)) {
                    properties.addBoolean("SkipThisColumn", skipped);
                  }
                }
              });
    }
  }
}
