package org.smallarea.examples;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.workflows.CellType;
import org.smallarea.workflows.Extension;
import org.smallarea.workflows.PlacedNode;
import org.smallarea.workflows.SettingsTree;
import org.smallarea.workflows.TypedTable;
import org.smallarea.workflows.Workflow;

/** Runs a template's estimators without KNIME, on its own data and with its saved settings. */
final class DryRun {
  private final Workflow workflow;
  private final Map<PlacedNode.Output, Table> tables = new HashMap<>();
  private final Map<String, NodeResult> results = new HashMap<>();

  DryRun(Workflow workflow) throws IOException {
    this.workflow = workflow;
    for (PlacedNode placed : workflow.nodes()) {
      SettingsTree settings = placed.node().settings();
      String name = placed.node().type().name();
      if (placed.node().type().extension().equals(Extension.SMALL_AREA)) {
        run(placed);
      } else if (name.equals("CSV Reader")) {
        String file = settings.text("settings", "file_selection", "path", "path").orElseThrow();
        tables.put(placed.output(), table(TypedTable.read(workflow.data().get(file))));
      }
    }
  }

  /** An output of the node with that label. */
  Table table(String label, String port) {
    return results.get(label).table(port);
  }

  NodeResult result(String label) {
    return results.get(label);
  }

  /** A row of a table of names and values. */
  double summary(String label, String name) {
    Table summary = table(label, "summary");
    return summary.numbers("value")[summary.texts("name").indexOf(name)];
  }

  private void run(PlacedNode placed) {
    Node node =
        Catalog.nodes().stream()
            .filter(candidate -> candidate.spec().name().equals(placed.node().type().name()))
            .findFirst()
            .orElseThrow();
    NodeCall call = NodeCall.of(node);
    for (Map.Entry<String, Table> input : inputs(placed).entrySet()) {
      call = call.input(input.getKey(), input.getValue());
    }
    for (Option<?> option : node.spec().options()) {
      call = call.option(option.key(), typed(option, placed.node().settings()));
    }
    NodeResult result = call.run();
    results.put(placed.node().label(), result);
    for (OutputPort port : node.spec().outputs()) {
      List<Column> columns = new ArrayList<>();
      port.appendsTo()
          .map(input -> inputs(placed).get(input.name()))
          .ifPresent(input -> columns.addAll(input.columns()));
      columns.addAll(result.table(port.name()).columns());
      tables.put(placed.output(port.name()), Table.of(columns));
    }
  }

  private Map<String, Table> inputs(PlacedNode placed) {
    Map<String, Table> inputs = new HashMap<>();
    for (String port : placed.node().type().inputs()) {
      workflow.connections().stream()
          .filter(connection -> connection.to().equals(placed.input(port)))
          .forEach(connection -> inputs.put(port, tables.get(connection.from())));
    }
    return inputs;
  }

  private static String typed(Option<?> option, SettingsTree settings) {
    String key = option.key();
    if (option instanceof ColumnsOption) {
      List<String> names =
          IntStream.iterate(0, i -> i + 1)
              .mapToObj(i -> settings.text(key, "manualFilter", "manuallySelected", "" + i))
              .takeWhile(name -> name.isPresent())
              .map(name -> name.orElseThrow())
              .toList();
      return String.join(",", names);
    }
    String text = settings.text(key).orElseThrow();
    return text.equals("NaN") ? "" : text;
  }

  private static Table table(TypedTable file) {
    List<Column> columns = new ArrayList<>();
    for (TypedTable.Column column : file.columns()) {
      List<String> cells = column.cells();
      columns.add(
          column.type() == CellType.TEXT
              ? TextColumn.of(
                  column.name(), cells.stream().map(cell -> cell.isEmpty() ? null : cell).toList())
              : new NumberColumn(
                  column.name(),
                  cells.stream()
                      .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                      .toArray()));
    }
    return Table.of(columns);
  }
}
