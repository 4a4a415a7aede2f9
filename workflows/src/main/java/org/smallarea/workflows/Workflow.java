package org.smallarea.workflows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A workflow being put together: nodes on a grid, their connections, texts, variables and data. */
public final class Workflow {
  /** A line from a port of one node to a port of another. */
  public record Connection(PlacedNode.Output from, PlacedNode.Input to) {}

  private final String name;
  private final String description;
  private final List<PlacedNode> nodes = new ArrayList<>();
  private final Map<Integer, Component> components = new HashMap<>();
  private final List<Connection> connections = new ArrayList<>();
  private final List<Annotation> annotations = new ArrayList<>();
  private final Map<String, SettingsTree> variables = new LinkedHashMap<>();
  private final Map<String, Path> data = new LinkedHashMap<>();

  /**
   * Starts an empty workflow.
   *
   * @param name also the name of its folder
   * @param description HTML, shown beside the workflow and on a hub
   */
  public Workflow(String name, String description) {
    this.name = name;
    this.description = description;
  }

  public String name() {
    return name;
  }

  /** Puts a node in a cell of the grid. Halves place it between cells. */
  public PlacedNode add(WorkflowNode node, double column, double row) {
    for (PlacedNode other : nodes) {
      if (Math.abs(other.column() - column) < 1 && Math.abs(other.row() - row) < 1) {
        throw new IllegalArgumentException(
            node.type().name() + " would overlap " + other.node().type().name());
      }
    }
    PlacedNode placed = new PlacedNode(nodes.size() + 1, node, column, row);
    nodes.add(placed);
    return placed;
  }

  /** Puts a copy of a component in a cell. */
  public PlacedNode add(Component component, String label, double column, double row) {
    PlacedNode placed = add(component.asNode().labelled(label), column, row);
    components.put(placed.id(), component);
    return placed;
  }

  /** Connects a node to one that was added after it, which rules out cycles. */
  public void connect(PlacedNode.Output from, PlacedNode.Input to) {
    if (from.node() >= to.node()) {
      throw new IllegalArgumentException(
          "Add a node after those that feed it: " + from + ", " + to);
    }
    if (connections.stream().anyMatch(other -> other.to().equals(to))) {
      throw new IllegalArgumentException(to + " is already connected");
    }
    connections.add(new Connection(from, to));
  }

  public void annotate(Annotation annotation) {
    annotations.add(annotation);
  }

  /**
   * Declares a workflow variable, which every node sees and a scheduled run can override. KNIME
   * cannot save a boolean one: set a flag with the text {@code true} or {@code false}.
   */
  public void variable(String variable, String value) {
    declare(variable, "STRING", SettingsTree.EMPTY.with("value", value));
  }

  public void variable(String variable, int value) {
    declare(variable, "INTEGER", SettingsTree.EMPTY.with("value", value));
  }

  public void variable(String variable, double value) {
    declare(variable, "DOUBLE", SettingsTree.EMPTY.with("value", value));
  }

  /** Carries a file in the workflow's data area, and returns the name that it has there. */
  public String carry(Path file) {
    String fileName = String.valueOf(file.getFileName());
    Path earlier = data.putIfAbsent(fileName, file);
    if (earlier != null && !earlier.equals(file)) {
      throw new IllegalArgumentException(earlier + " and " + file + " have the same name");
    }
    return fileName;
  }

  private void declare(String variable, String type, SettingsTree value) {
    variables.put(
        variable, SettingsTree.EMPTY.with("name", variable).with("class", type).withAll(value));
  }

  /**
   * Whether the node can be configured as soon as the workflow is open, before anything has run.
   */
  boolean knowsItsInputs(PlacedNode placed) {
    for (Connection connection : connections) {
      if (connection.to().node() == placed.id()) {
        PlacedNode source = nodes.get(connection.from().node() - 1);
        boolean announced =
            connection.from().index() == 0 || source.node().type().announcesColumns();
        if (!announced || !knowsItsInputs(source)) {
          return false;
        }
      }
    }
    return true;
  }

  /** What is inside the node, if it is a component. */
  public Optional<Component> component(PlacedNode placed) {
    return Optional.ofNullable(components.get(placed.id()));
  }

  String description() {
    return description;
  }

  public List<PlacedNode> nodes() {
    return List.copyOf(nodes);
  }

  public List<Connection> connections() {
    return List.copyOf(connections);
  }

  public List<Annotation> annotations() {
    return List.copyOf(annotations);
  }

  List<SettingsTree> variables() {
    return List.copyOf(variables.values());
  }

  public Map<String, Path> data() {
    return Map.copyOf(data);
  }
}
