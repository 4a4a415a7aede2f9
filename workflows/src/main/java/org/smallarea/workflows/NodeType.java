package org.smallarea.workflows;

import java.util.List;

/**
 * A kind of node.
 *
 * @param factory the name of its factory class, by which KNIME finds it
 * @param inputs names for its input ports, in order, without the flow variable port
 * @param outputs the same for its output ports
 * @param announcesColumns whether the columns of its outputs are known before it has run
 * @param addedPorts the ports that have been added to those it starts with, as KNIME saves them
 */
public record NodeType(
    Extension extension,
    String factory,
    String name,
    List<String> inputs,
    List<String> outputs,
    boolean announcesColumns,
    SettingsTree addedPorts) {
  /** How KNIME saves the type of a port for a table. */
  static final SettingsTree TABLE_PORT =
      SettingsTree.EMPTY.with("object_class", "org.knime.core.node.BufferedDataTable");

  public NodeType {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
  }

  /** A node with the ports that it starts with. */
  public NodeType(
      Extension extension,
      String factory,
      String name,
      List<String> inputs,
      List<String> outputs,
      boolean announcesColumns) {
    this(extension, factory, name, inputs, outputs, announcesColumns, SettingsTree.EMPTY);
  }
}
