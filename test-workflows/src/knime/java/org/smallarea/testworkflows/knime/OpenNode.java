package org.smallarea.testworkflows.knime;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.smallarea.testworkflows.Failure;
import org.smallarea.testworkflows.TextTable;

/** A node of an open workflow. */
record OpenNode(NativeNodeContainer container) {
  /** What gives away a message that was not written for a user. */
  private static final Pattern INTERNAL =
      Pattern.compile("Exception|\\bnull\\b|\\bjava\\.|\\borg\\.|Configure failed|out of bounds");

  /** A change to a node's settings. */
  interface Edit {
    void apply(NodeSettings model) throws InvalidSettingsException;
  }

  String name() {
    return container.getName() + " (#" + container.getID().getIndex() + ")";
  }

  boolean isOurs() {
    return container.getNode().getFactory().getClass().getName().startsWith("org.smallarea.");
  }

  boolean isExecuted() {
    return container.getNodeContainerState().isExecuted();
  }

  boolean isConfigured() {
    return container.getNodeContainerState().isConfigured();
  }

  /** The warning or error on the node; empty if there is none. */
  String message() {
    return container.getNodeMessage().getMessage();
  }

  void requireExecuted() {
    Failure.unless(isExecuted(), name() + " is not executed: " + message());
  }

  void requireMessage(String part) {
    Failure.unless(
        message().contains(part),
        name() + " says \"" + message() + "\", expected \"" + part + "\"");
  }

  /** Fails unless the node has stopped, with a message written for a user. */
  void requireRefusal() {
    Failure.unless(!isExecuted(), name() + " is executed, but should have refused");
    Failure.unless(
        !message().isBlank() && !INTERNAL.matcher(message()).find(),
        name() + " has stopped without a message for a user: \"" + message() + "\"");
  }

  /** The tables of an executed node, in port order. */
  List<TextTable> outputs() {
    requireExecuted();
    return portsWith(BufferedDataTable.class).mapToObj(this::output).toList();
  }

  List<BufferedDataTable> tables() {
    return portsWith(BufferedDataTable.class).mapToObj(this::table).toList();
  }

  /**
   * The words of each SVG picture, which KNIME must be able to draw. They are sorted, since saving
   * reorders attributes.
   */
  List<String> images() {
    return portsWith(ImagePortObject.class)
        .mapToObj(port -> (ImagePortObject) container.getOutPort(port).getPortObject())
        .map(
            image -> {
              Failure.unless(
                  image.getSummary().matches("SVG \\d{3,} x \\d{3,}"),
                  name() + "'s picture is " + image.getSummary());
              return Pattern.compile("[\\s<>/]+")
                  .splitAsStream(image.toDataCell().toString())
                  .sorted()
                  .collect(Collectors.joining(" "));
            })
        .toList();
  }

  BufferedDataTable table(int port) {
    return (BufferedDataTable) container.getOutPort(port).getPortObject();
  }

  void edit(Edit edit) throws InvalidSettingsException {
    NodeSettings settings = container.getNodeSettings();
    edit.apply(settings.getNodeSettings("model"));
    container.getParent().loadNodeSettings(container.getID(), settings);
  }

  void reset() {
    container.getParent().resetAndConfigureNode(container.getID());
  }

  private IntStream portsWith(Class<?> kind) {
    return IntStream.range(1, container.getNrOutPorts())
        .filter(port -> kind.isInstance(container.getOutPort(port).getPortObject()));
  }

  private TextTable output(int port) {
    BufferedDataTable table = table(port);
    List<List<String>> rows = new ArrayList<>();
    try (CloseableRowIterator iterator = table.iterator()) {
      iterator.forEachRemaining(row -> rows.add(row.stream().map(OpenNode::text).toList()));
    }
    return new TextTable(
        "port " + port + " of " + name(), List.of(table.getDataTableSpec().getColumnNames()), rows);
  }

  private static String text(DataCell cell) {
    if (cell.isMissing()) {
      return "";
    }
    if (cell instanceof BooleanValue flag) {
      return Boolean.toString(flag.getBooleanValue());
    }
    return cell instanceof DoubleCell number
        ? Double.toString(number.getDoubleValue())
        : cell.toString();
  }
}
