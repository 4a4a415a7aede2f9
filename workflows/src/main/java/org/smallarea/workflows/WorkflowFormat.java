package org.smallarea.workflows;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.function.Function;

/** The settings trees in which KNIME keeps a workflow that has not been executed. */
final class WorkflowFormat {
  static final String WORKFLOW_FILE = "workflow.knime";
  static final String NODE_FILE = "settings.xml";

  /** The version of the file format, which has not changed since KNIME 5.1. */
  private static final String FORMAT_VERSION = "5.1.0";

  private static final int WHITE = 0xFFFFFF;
  private static final int FRAME_GREY = 0xC0C4C6;

  private WorkflowFormat() {}

  static String nodeFolder(PlacedNode placed) {
    String name = placed.node().type().name().replaceAll("[^A-Za-z0-9 ]", "_");
    return name + " (#" + placed.id() + ")/";
  }

  static String nodeFile(PlacedNode placed) {
    return nodeFolder(placed) + NODE_FILE;
  }

  static SettingsTree versions() {
    return SettingsTree.EMPTY
        .with("created_by", Extension.KNIME_VERSION)
        .with("created_by_nightly", false)
        .with("version", FORMAT_VERSION);
  }

  /**
   * The file that lists the nodes.
   *
   * @param hasInput false for the inside of a component whose input columns are not known
   */
  static SettingsTree workflow(Workflow workflow, boolean hasInput) {
    return versions()
        .withNull("name")
        .withNull("customDescription")
        .with(
            "state",
            state(hasInput && workflow.nodes().stream().allMatch(workflow::knowsItsInputs)))
        .with("workflow_variables", numbered("Var_", workflow.variables(), Function.identity()))
        .with("workflow_credentials", SettingsTree.EMPTY)
        .with("annotations", numbered("annotation_", workflow.annotations(), WorkflowFormat::frame))
        .with(
            "nodes",
            numbered(
                "node_",
                workflow.nodes(),
                placed -> placement(placed, workflow.component(placed).isPresent())))
        .with(
            "connections",
            numbered("connection_", workflow.connections(), WorkflowFormat::connection));
  }

  static SettingsTree node(WorkflowNode node, boolean configured) {
    NodeType type = node.type();
    SettingsTree settings =
        container(node, configured)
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
    return settings;
  }

  /** What the files of a node and of a component share. */
  static SettingsTree container(WorkflowNode node, boolean configured) {
    SettingsTree settings =
        SettingsTree.EMPTY
            .with("node_file", NODE_FILE)
            .with("flow_stack", SettingsTree.EMPTY)
            .with(
                "internal_node_subsettings",
                SettingsTree.EMPTY.with("memory_policy", "CacheSmallInMemory"))
            .with("model", node.settings())
            .withNull("customDescription")
            .with("state", state(configured));
    return node.label().isEmpty() ? settings : settings.with("nodeAnnotation", label(node.label()));
  }

  /** KNIME warns when a node does not come out of loading in the state that its file gives. */
  private static String state(boolean configured) {
    return configured ? "CONFIGURED" : "IDLE";
  }

  private static SettingsTree placement(PlacedNode placed, boolean isComponent) {
    Point place = Grid.place(placed);
    return SettingsTree.EMPTY
        .with("id", placed.id())
        .with("node_settings_file", nodeFile(placed))
        .with("node_is_meta", isComponent)
        .with("node_type", isComponent ? "SubNode" : "NativeNode")
        .with("ui_classname", "org.knime.core.node.workflow.NodeUIInformation")
        .with(
            "ui_settings",
            SettingsTree.EMPTY.withIntegers(
                "extrainfo.node.bounds", List.of(place.x, place.y, -1, -1)));
  }

  private static SettingsTree connection(Workflow.Connection connection) {
    return SettingsTree.EMPTY
        .with("sourceID", connection.from().node())
        .with("destID", connection.to().node())
        .with("sourcePort", connection.from().index())
        .with("destPort", connection.to().index());
  }

  private static SettingsTree frame(Annotation annotation) {
    Rectangle frame = Grid.frame(annotation);
    return label(annotation.html())
        .with("contentType", "text/html")
        .with("alignment", "LEFT")
        .with("x-coordinate", frame.x)
        .with("y-coordinate", frame.y)
        .with("width", frame.width)
        .with("height", frame.height)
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

  private static <T> SettingsTree numbered(
      String prefix, List<T> items, Function<T, SettingsTree> format) {
    SettingsTree settings = SettingsTree.EMPTY;
    for (int i = 0; i < items.size(); i++) {
      settings = settings.with(prefix + (i + 1), format.apply(items.get(i)));
    }
    return settings;
  }
}
