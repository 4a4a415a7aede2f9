package org.smallarea.workflows;

import java.util.List;
import java.util.function.Function;

/** The settings trees in which KNIME keeps a workflow that has not been executed. */
final class WorkflowFormat {
  static final String WORKFLOW_FILE = "workflow.knime";
  static final String NODE_FILE = "settings.xml";

  /** The version of the file format, which has not changed since KNIME 5.1. */
  private static final String FORMAT_VERSION = "5.1.0";

  // A cell of the grid in pixels, and where in it a node's icon is.
  private static final int CELL_WIDTH = 180;
  private static final int CELL_HEIGHT = 150;
  private static final int NODE_LEFT = 55;
  private static final int NODE_TOP = 35;
  private static final int FRAME_MARGIN = 5;

  private static final int WHITE = 0xFFFFFF;
  private static final int FRAME_GREY = 0xC0C4C6;

  private WorkflowFormat() {}

  static String nodeFile(PlacedNode placed) {
    String name = placed.node().type().name().replaceAll("[^A-Za-z0-9 ]", "_");
    return name + " (#" + placed.id() + ")/" + NODE_FILE;
  }

  static SettingsTree workflow(Workflow workflow) {
    return SettingsTree.EMPTY
        .with("created_by", Extension.KNIME_VERSION)
        .with("created_by_nightly", false)
        .with("version", FORMAT_VERSION)
        .withNull("name")
        .withNull("customDescription")
        .with("state", state(workflow.nodes().stream().allMatch(workflow::knowsItsInputs)))
        .with("workflow_variables", numbered("Var_", workflow.variables(), Function.identity()))
        .with("workflow_credentials", SettingsTree.EMPTY)
        .with("annotations", numbered("annotation_", workflow.annotations(), WorkflowFormat::frame))
        .with("nodes", numbered("node_", workflow.nodes(), WorkflowFormat::placement))
        .with(
            "connections",
            numbered("connection_", workflow.connections(), WorkflowFormat::connection));
  }

  static SettingsTree node(WorkflowNode node, boolean configured) {
    NodeType type = node.type();
    SettingsTree settings =
        SettingsTree.EMPTY
            .with("node_file", NODE_FILE)
            .with("flow_stack", SettingsTree.EMPTY)
            .with(
                "internal_node_subsettings",
                SettingsTree.EMPTY.with("memory_policy", "CacheSmallInMemory"))
            .with("model", node.settings())
            .withNull("customDescription")
            .with("state", state(configured))
            .with("factory", type.factory())
            .with("node-name", type.name())
            .withAll(type.extension().entries())
            .with("factory_settings", SettingsTree.EMPTY)
            .with("name", type.name())
            .with("hasContent", false)
            .with("isInactive", false)
            .with("ports", SettingsTree.EMPTY)
            .with(
                "filestores",
                SettingsTree.EMPTY.withNull("file_store_location").withNull("file_store_id"));
    if (!type.addedPorts().entries().isEmpty()) {
      settings = settings.with("node_creation_config", type.addedPorts());
    }
    if (!node.variables().entries().isEmpty()) {
      SettingsTree tree =
          SettingsTree.EMPTY.with("version", "V_2019_09_13").with("tree", node.variables());
      settings = settings.with("variables", tree);
    }
    return node.label().isEmpty() ? settings : settings.with("nodeAnnotation", label(node.label()));
  }

  /** KNIME warns when a node does not come out of loading in the state that its file gives. */
  private static String state(boolean configured) {
    return configured ? "CONFIGURED" : "IDLE";
  }

  private static SettingsTree placement(PlacedNode placed) {
    int left = pixels(placed.column(), CELL_WIDTH) + NODE_LEFT;
    int top = pixels(placed.row(), CELL_HEIGHT) + NODE_TOP;
    return SettingsTree.EMPTY
        .with("id", placed.id())
        .with("node_settings_file", nodeFile(placed))
        .with("node_is_meta", false)
        .with("node_type", "NativeNode")
        .with("ui_classname", "org.knime.core.node.workflow.NodeUIInformation")
        .with(
            "ui_settings",
            SettingsTree.EMPTY.withIntegers("extrainfo.node.bounds", List.of(left, top, -1, -1)));
  }

  private static SettingsTree connection(Workflow.Connection connection) {
    return SettingsTree.EMPTY
        .with("sourceID", connection.from().node())
        .with("destID", connection.to().node())
        .with("sourcePort", connection.from().index())
        .with("destPort", connection.to().index());
  }

  private static SettingsTree frame(Annotation annotation) {
    return label(annotation.html())
        .with("contentType", "text/html")
        .with("alignment", "LEFT")
        .with("x-coordinate", pixels(annotation.column(), CELL_WIDTH) + FRAME_MARGIN)
        .with("y-coordinate", pixels(annotation.row(), CELL_HEIGHT) + FRAME_MARGIN)
        .with("width", pixels(annotation.width(), CELL_WIDTH) - 2 * FRAME_MARGIN)
        .with("height", pixels(annotation.height(), CELL_HEIGHT) - 2 * FRAME_MARGIN)
        .with("borderSize", 2)
        .with("borderColor", FRAME_GREY);
  }

  private static SettingsTree label(String text) {
    return SettingsTree.EMPTY
        .with("text", text)
        .with("contentType", "text/plain")
        .with("bgcolor", WHITE)
        .with("x-coordinate", 0)
        .with("y-coordinate", 0)
        .with("width", 0)
        .with("height", 0)
        .with("alignment", "CENTER")
        .with("borderSize", 0)
        .with("borderColor", WHITE)
        .with("defFontSize", -1)
        .with("annotation-version", 20230412)
        .with("styles", SettingsTree.EMPTY);
  }

  private static int pixels(double cells, int cellSize) {
    return (int) Math.round(cells * cellSize);
  }

  private static <T> SettingsTree numbered(
      String prefix, List<T> items, Function<T, SettingsTree> format) {
    SettingsTree settings = SettingsTree.EMPTY;
    for (int i = 0; i < items.size(); i++) {
      settings = settings.with(prefix + (i + 1), format.apply(items.get(i)));
    }
    return settings;
  }
}
