package org.smallarea.workflows;

import java.util.List;

/**
 * A configured node that is not yet in a workflow.
 *
 * @param variables which settings take their value from which flow variable
 * @param label the text under the node; empty for none
 */
public record WorkflowNode(
    NodeType type, SettingsTree settings, SettingsTree variables, String label) {
  /** A node with no label and no flow variables. */
  public WorkflowNode(NodeType type, SettingsTree settings) {
    this(type, settings, SettingsTree.EMPTY, "");
  }

  public WorkflowNode labelled(String text) {
    return new WorkflowNode(type, settings, variables, text);
  }

  public WorkflowNode withSettings(SettingsTree replacement) {
    return new WorkflowNode(type, replacement, variables, label);
  }

  /** A copy in which a flow variable overrides the setting at the path of keys. */
  public WorkflowNode controlledBy(String variable, String... path) {
    List<String> keys = List.of(path);
    if (keys.isEmpty() || !settings.contains(keys)) {
      throw new IllegalArgumentException(type.name() + " has no setting " + keys);
    }
    SettingsTree binding =
        SettingsTree.EMPTY.with("used_variable", variable).withNull("exposed_variable");
    return new WorkflowNode(type, settings, variables.withAt(keys, binding), label);
  }
}
