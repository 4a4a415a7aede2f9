package org.smallarea.workflows;

import java.util.List;

/**
 * A node in a workflow.
 *
 * @param id its number in the workflow, from 1
 * @param column its place on the grid, from the left
 * @param row its place on the grid, from the top
 */
public record PlacedNode(int id, WorkflowNode node, double column, double row) {
  /** A port from which connections start. KNIME gives the flow variable port the index 0. */
  public record Output(int node, int index) {}

  /** A port at which one connection may end. */
  public record Input(int node, int index) {}

  /** The first output. */
  public Output output() {
    return output(node.type().outputs().get(0));
  }

  public Output output(String name) {
    return new Output(id, index(node.type().outputs(), name));
  }

  /** The first input. */
  public Input input() {
    return input(node.type().inputs().get(0));
  }

  public Input input(String name) {
    return new Input(id, index(node.type().inputs(), name));
  }

  /** The flow variable output. A node connected to it waits for this one. */
  public Output variablesOut() {
    return new Output(id, 0);
  }

  public Input variablesIn() {
    return new Input(id, 0);
  }

  private int index(List<String> ports, String name) {
    if (!ports.contains(name)) {
      throw new IllegalArgumentException(
          node.type().name() + " has no port \"" + name + "\" among " + ports);
    }
    return ports.indexOf(name) + 1;
  }
}
