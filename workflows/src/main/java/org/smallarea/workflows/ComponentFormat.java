package org.smallarea.workflows;

import java.util.List;
import java.util.stream.Collectors;

/** The settings trees that a component has beyond those of a workflow. */
final class ComponentFormat {
  static final String TEMPLATE_FILE = "template.knime";

  /** A row of the page, which one node's view fills. */
  private static final String VIEW_ROW =
      """
      {"type":"row","columns":[{"widthXS":12,"content":[\
      {"type":"view","nodeID":"NODE","resizeMethod":"aspectRatio4by3","useLegacyMode":false}]}]}\
      """;

  /** KNIME offers to update a linked copy if this time is later than the copy's. */
  private static final SettingsTree SHARED =
      SettingsTree.EMPTY.with(
          "workflow_template_information",
          SettingsTree.EMPTY
              .with("role", "Template")
              .with("timestamp", "2026-01-01 00:00:00 +0000")
              .withNull("sourceURI")
              .with("templateType", "SubNode"));

  private ComponentFormat() {}

  /** The file of the component as a node. */
  static SettingsTree node(Component component, WorkflowNode outside, boolean configured) {
    return WorkflowFormat.container(outside, configured)
        .with("workflow-file", WorkflowFormat.WORKFLOW_FILE)
        .with("virtual-in-ID", component.entry().id())
        .with("inports", tablePorts("inport_", component.inputs()))
        .with("virtual-out-ID", component.exit().id())
        .with("outports", tablePorts("outport_", component.outputs()))
        .with("layoutJSON", layout(component.page()));
  }

  /** The same for a component that is shared on its own. */
  static SettingsTree sharedNode(Component component) {
    return node(component, component.asNode(), false).withAll(SHARED);
  }

  /** The file by which KNIME knows a shared component. */
  static SettingsTree template() {
    return WorkflowFormat.versions().withAll(SHARED);
  }

  /** What the file of the input or output node has beyond that of any node. */
  static SettingsTree border(List<Component.Port> ports) {
    return SettingsTree.EMPTY
        .with("isDeletable", false)
        .with("factory_settings", tablePorts("port_", ports));
  }

  private static SettingsTree tablePorts(String prefix, List<Component.Port> ports) {
    SettingsTree settings = SettingsTree.EMPTY;
    for (int i = 0; i < ports.size(); i++) {
      settings =
          settings.with(
              prefix + i, SettingsTree.EMPTY.with("index", i).with("type", NodeType.TABLE_PORT));
    }
    return settings;
  }

  private static String layout(List<PlacedNode> page) {
    return page.stream()
        .map(placed -> VIEW_ROW.replace("NODE", Integer.toString(placed.id())))
        .collect(Collectors.joining(",", "{\"parentLayoutLegacyMode\":false,\"rows\":[", "]}"));
  }
}
