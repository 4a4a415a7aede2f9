package org.smallarea.workflows;

import java.util.List;

/**
 * A workflow that is used as one node. Its {@link ConfigurationNodes} make its dialog.
 *
 * @param contents its name and description are the component's
 * @param entry its node made by {@link #inputNode}
 * @param exit its node made by {@link #outputNode}
 * @param page the nodes whose views its page shows, from the top
 */
public record Component(
    Workflow contents,
    List<Port> inputs,
    PlacedNode entry,
    List<Port> outputs,
    PlacedNode exit,
    List<PlacedNode> page) {
  /** A port for a table. */
  public record Port(String name, String description) {}

  /** The node from which the component's inputs come, inside it. */
  public static WorkflowNode inputNode(List<Port> inputs) {
    return border("Input", List.of(), names(inputs), inputs);
  }

  /** The node at which its outputs end. */
  public static WorkflowNode outputNode(List<Port> outputs) {
    return border("Output", names(outputs), List.of(), outputs);
  }

  /** How it looks from outside. A component has no factory. */
  WorkflowNode asNode() {
    NodeType type =
        new NodeType(
            Extension.KNIME_CORE, "", contents.name(), names(inputs), names(outputs), true);
    return new WorkflowNode(type, SettingsTree.EMPTY);
  }

  private static WorkflowNode border(
      String side, List<String> in, List<String> out, List<Port> ports) {
    String factory =
        "org.knime.core.node.workflow.virtual.subnode.VirtualSubNode" + side + "NodeFactory";
    return new WorkflowNode(
        new NodeType(Extension.KNIME_CORE, factory, "Component " + side, in, out, true),
        SettingsTree.EMPTY
            .with("variable-filter", VariableNodes.nameFilter(List.of()))
            .withNull("variable-prefix")
            .with("sub-node-description", "")
            .withStrings("port-names", names(ports))
            .withStrings("port-descriptions", ports.stream().map(Port::description).toList()));
  }

  private static List<String> names(List<Port> ports) {
    return ports.stream().map(Port::name).toList();
  }
}
