package org.smallarea.testworkflows.knime;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.dialog.DialogNode;
import org.knime.core.node.wizard.page.WizardPage;
import org.knime.core.node.wizard.page.WizardPageUtil;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowLock;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.WorkflowPersistor.MetaNodeLinkUpdateResult;
import org.knime.core.util.FileUtil;
import org.smallarea.testworkflows.Check;
import org.smallarea.testworkflows.Failure;
import org.smallarea.testworkflows.TextTable;
import org.smallarea.workflows.BaseNodes;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.SmallAreaNodes;
import org.smallarea.workflows.Workflow;

/**
 * The component must give what its two nodes give on their own.
 *
 * @param example the template that holds a copy of it, after two readers
 * @param shared the component on its own
 */
record ComponentChecks(Path example, Path shared) {
  private static final Map<String, String> MODEL =
      Map.of(
          "area",
          "county",
          "response",
          "met_target",
          "family",
          "binomial",
          "numeric",
          "meals",
          "categorical",
          "type",
          "weight",
          "weight",
          "count",
          "count");

  List<Check> checks() {
    return List.of(
        new Check("component: its dialog sets the model and the table", this::followsItsDialog),
        new Check("component: both views are on its page", this::showsBothViews),
        new Check("component: the shared one joins a workflow", this::joinsAWorkflow));
  }

  private void followsItsDialog(Path folder) throws Exception {
    try (OpenWorkflow workflow = OpenWorkflow.imported(example, folder.resolve("example"))) {
      SubNodeContainer component = componentIn(workflow);
      NodeSettings settings = component.getNodeSettings();
      field(component, settings, "area").addString("column", "region");
      field(component, settings, "response").addString("column", "score");
      field(component, settings, "family").addStringArray("variable_value", "gaussian");
      for (String list : List.of("numeric", "categorical")) {
        NodeSettings columns = field(component, settings, list);
        columns.addStringArray("columns");
        columns
            .getNodeSettings("columnFilter")
            .getNodeSettings("columnFilter")
            .addStringArray("included_names");
      }
      field(component, settings, "weight").addString("string", "");
      field(component, settings, "scale").addStringArray("variable_value", "as-is");
      field(component, settings, "decimals").addInt("integer", 3);
      workflow.manager().loadNodeSettings(component.getID(), settings);
      workflow.execute();
      workflow.reload();

      Map<String, String> model = new HashMap<>(MODEL);
      model.keySet().removeAll(List.of("numeric", "categorical", "weight"));
      model.putAll(Map.of("area", "region", "response", "score", "family", "gaussian"));
      requireSameAsNodes(workflow, model, Map.of("decimals", "3"));
    }
  }

  private void showsBothViews(Path folder) throws Exception {
    try (OpenWorkflow workflow = OpenWorkflow.imported(example, folder)) {
      workflow.execute();
      WizardPage page;
      WorkflowLock lock = workflow.manager().lock();
      try (lock) {
        page = WizardPageUtil.createWizardPage(workflow.manager(), componentIn(workflow).getID());
      }
      Failure.unless(page.getPageMap().size() == 2, "the page has " + page.getPageMap().values());
      for (NativeNodeContainer node : page.getPageMap().values()) {
        Views.report(new OpenNode(node));
        Failure.unless(
            page.getLayoutInfo().contains("\"nodeID\":\"" + node.getID().getIndex() + "\""),
            node.getName() + " is not in " + page.getLayoutInfo());
      }
    }
  }

  private void joinsAWorkflow(Path folder) throws Exception {
    Path imported = Files.createDirectories(folder.resolve("shared"));
    FileUtil.unzip(shared.toFile(), imported.toFile());
    Path template = imported.resolve("Small Area Table");
    try (OpenWorkflow workflow = OpenWorkflow.imported(example, folder.resolve("example"))) {
      WorkflowManager manager = workflow.manager();
      manager.removeNode(componentIn(workflow).getID());
      MetaNodeLinkUpdateResult loaded = new MetaNodeLinkUpdateResult("the shared component");
      manager.load(
          new WorkflowLoadHelper(true)
              .createTemplateLoadPersistor(template.toFile(), template.toUri()),
          loaded,
          new ExecutionMonitor(),
          false);
      Failure.unless(
          loaded.getType() == LoadResultEntryType.Ok,
          "loading gave " + loaded.getFilteredError("", LoadResultEntryType.Warning));
      for (int reader = 1; reader <= 2; reader++) {
        manager.addConnection(
            manager.getID().createChild(reader), 1, componentIn(workflow).getID(), reader);
      }
      workflow.attempt();
      requireSameAsNodes(workflow, MODEL, Map.of("scale", "percent"));
    }
  }

  /** Adds a field to the component's settings as its dialog does, with the default value. */
  private static NodeSettings field(SubNodeContainer component, NodeSettings settings, String name)
      throws InvalidSettingsException {
    for (NodeID id : component.getWorkflowManager().findNodes(DialogNode.class, false).keySet()) {
      DialogNode<?, ?> node = component.getWorkflowManager().castNodeModel(id, DialogNode.class);
      if (node.getParameterName().equals(name)) {
        String key = SubNodeContainer.getDialogNodeParameterName(node, id);
        NodeSettings model = settings.getNodeSettings("model");
        node.getDefaultValue().saveToNodeSettings(model.addNodeSettings(key));
        return model.getNodeSettings(key);
      }
    }
    throw new Failure("the dialog has no field " + name);
  }

  private static void requireSameAsNodes(
      OpenWorkflow workflow, Map<String, String> model, Map<String, String> table)
      throws Exception {
    Path data = workflow.folder().resolve("data");
    Workflow nodes = new Workflow("Nodes", "");
    PlacedNode survey =
        nodes.add(BaseNodes.csvReader(nodes.carry(data.resolve("schools_survey.csv"))), 0, 0);
    PlacedNode census =
        nodes.add(BaseNodes.csvReader(nodes.carry(data.resolve("schools_census.csv"))), 0, 1);
    PlacedNode fit = nodes.add(SmallAreaNodes.recommended("hglm", model), 1, 0);
    PlacedNode publish = nodes.add(SmallAreaNodes.recommended("publish", table), 2, 0);
    nodes.connect(survey.output(), fit.input("sample"));
    nodes.connect(census.output(), fit.input("population"));
    nodes.connect(fit.output(), publish.input());
    try (OpenWorkflow plain =
        OpenWorkflow.of(nodes, Objects.requireNonNull(workflow.folder().getParent()))) {
      plain.execute();
      SubNodeContainer component = componentIn(workflow);
      Failure.unless(
          component.getNodeContainerState().isExecuted(),
          "the component is not executed: " + component.getNodeMessage().getMessage());
      TextTable.requireSame(
          plain.node(publish).outputs(), lastNodeIn(component).outputs(), "in the component");
    }
  }

  private static OpenNode lastNodeIn(SubNodeContainer component) {
    NodeID exit = component.getVirtualOutNodeID();
    WorkflowManager inside = component.getWorkflowManager();
    NodeID source = inside.getIncomingConnectionFor(exit, 1).getSource();
    return new OpenNode((NativeNodeContainer) inside.getNodeContainer(source));
  }

  private static SubNodeContainer componentIn(OpenWorkflow workflow) {
    return workflow.manager().getNodeContainers().stream()
        .filter(SubNodeContainer.class::isInstance)
        .map(SubNodeContainer.class::cast)
        .findFirst()
        .orElseThrow(() -> new Failure("there is no component"));
  }
}
