package org.smallarea.testworkflows.knime;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FileNativeNodeContainerPersistor;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowManager;
import org.smallarea.nodes.spec.ColumnChooser;
import org.smallarea.nodes.spec.InputPort;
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

  /** Its dialog opens before and after connecting, and untouched it either runs or says why not. */
  private static void newlyAdded(TestCase testCase, Path folder) throws Exception {
    Workflow source = new Workflow(testCase.name(), "");
    CaseLayout layout = CaseLayout.add(source, testCase, 0);
    try (OpenWorkflow workflow = OpenWorkflow.of(source, folder)) {
      WorkflowManager manager = workflow.manager();
      manager.removeNode(workflow.node(layout.node()).container().getID());
      String factory = layout.node().node().type().factory();
      NodeID id =
          manager.createAndAddNode(FileNativeNodeContainerPersistor.loadNodeFactory(factory));
      OpenNode node = new OpenNode((NativeNodeContainer) manager.getNodeContainer(id));
      new Dialog(node).writeTo(folder.resolve("unconnected.json"));
      for (Map.Entry<InputPort, PlacedNode> feed : layout.sources().entrySet()) {
        int port = layout.node().input(feed.getKey().name()).index();
        manager.addConnection(workflow.node(feed.getValue()).container().getID(), 1, id, port);
      }
      new Dialog(node).writeTo(folder.resolve("connected.json"));
      workflow.attempt();
      if (!node.isExecuted()) {
        node.requireRefusal();
      }
      workflow.reload();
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

  /** Of each option that chooses columns, the first. */
  private static List<String> chosenColumns(TestCase testCase) {
    List<String> columns =
        testCase.node().choosers().stream()
            .map(ColumnChooser::key)
            .filter(testCase.options()::containsKey)
            .map(key -> testCase.options().getOrDefault(key, "").split(",", 2)[0])
            .toList();
    Failure.unless(!columns.isEmpty(), "the case chooses no column");
    return columns;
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
