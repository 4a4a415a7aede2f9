package org.smallarea.examples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.smallarea.workflows.Annotation;
import org.smallarea.workflows.BaseNodes;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.SmallAreaNodes;
import org.smallarea.workflows.TypedTable;
import org.smallarea.workflows.VariableNodes;
import org.smallarea.workflows.Workflow;
import org.smallarea.workflows.WorkflowNode;

/**
 * The layout that the templates share: an introduction, and under it numbered frames from left to
 * right, each with its text above its nodes. The nodes start at row 0.
 */
final class Canvas {
  private static final double INTRODUCTION_ROWS = 1;
  private static final double TEXT_ROWS = 2.1;

  private final Workflow workflow;
  private final String introduction;
  private final Path data;
  private final int rows;
  private int steps;
  private double width;

  /**
   * Starts a template.
   *
   * @param introduction HTML that says what it does and whose the data are
   * @param rows how many rows of nodes it has
   */
  Canvas(String name, String introduction, Path data, int rows) {
    this.workflow = new Workflow(name, introduction);
    this.introduction = introduction;
    this.data = data;
    this.rows = rows;
  }

  /** Adds a frame to the right of the last. */
  void step(String title, double columns, String html) {
    steps++;
    String text = "<h5>" + steps + ". " + title + "</h5>" + html;
    workflow.annotate(new Annotation(text, width, -TEXT_ROWS, columns, TEXT_ROWS + rows));
    width += columns;
  }

  /** Places a node, and connects its inputs in port order. */
  PlacedNode add(
      WorkflowNode node, String label, double column, double row, PlacedNode.Output... inputs) {
    PlacedNode placed = workflow.add(node.labelled(label), column, row);
    for (int port = 0; port < inputs.length; port++) {
      workflow.connect(inputs[port], placed.input(node.type().inputs().get(port)));
    }
    return placed;
  }

  /** Carries a file of example data, and places a reader of it. */
  PlacedNode.Output read(String file, String label, double column, double row) {
    return add(reader(file), label, column, row).output();
  }

  /** Carries a file of example data, and makes a reader that knows its columns. */
  WorkflowNode reader(String file) {
    Path path = data.resolve(file);
    try {
      return BaseNodes.csvReader(workflow.carry(path), TypedTable.read(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Places a writer to a file in the data area's folder of results. */
  void write(String file, double column, double row, PlacedNode.Output table) {
    add(BaseNodes.csvWriter("results/" + file), file, column, row, table);
  }

  /** Gathers flow variables onto one connection. */
  PlacedNode.Output merge(double column, double row, List<PlacedNode.Output> variables) {
    PlacedNode.Output[] inputs = variables.toArray(PlacedNode.Output[]::new);
    return add(VariableNodes.merge(inputs.length), "All settings", column, row, inputs).output();
  }

  /** For components, and for connections that skip a port. */
  Workflow workflow() {
    return workflow;
  }

  /** Puts the introduction above all the frames. */
  Workflow finish() {
    workflow.annotate(
        new Annotation(introduction, 0, -TEXT_ROWS - INTRODUCTION_ROWS, width, INTRODUCTION_ROWS));
    return workflow;
  }

  /** One of our nodes, with its recommended values and options such as {@code area=county}. */
  static WorkflowNode node(String id, String... options) {
    Map<String, String> byKey = new LinkedHashMap<>();
    for (String option : options) {
      int sign = option.indexOf('=');
      byKey.put(option.substring(0, sign), option.substring(sign + 1));
    }
    return SmallAreaNodes.recommended(id, byKey);
  }
}
