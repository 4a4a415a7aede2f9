package org.smallarea.nodes.cases;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.spec.ColumnChooser;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Settings;
import org.smallarea.nodes.table.Column;

/** What a node's declaration says about a call. The rules that apply to it follow from this. */
final class Declared {
  private Declared() {}

  /** The first column that an option chooses, in one of the tables that hold it. */
  record Use(String key, InputPort port, Column column) {
    String name() {
      return column.name();
    }

    /** A row with a value, other than the first, so that a message must have counted to it. */
    int row() {
      return IntStream.range(1, column.size())
          .filter(row -> !column.isMissing(row))
          .findFirst()
          .orElseThrow();
    }

    String place() {
      return "row " + (row() + 1) + " of " + port.phrase();
    }

    Trial trial(Runnable check) {
      return new Trial(key, check);
    }
  }

  static Stream<Use> uses(NodeCall call) {
    return call.node().spec().choosers().stream().flatMap(chooser -> uses(call, chooser));
  }

  static Stream<Use> uses(NodeCall call, String... keys) {
    return uses(call).filter(use -> List.of(keys).contains(use.key()));
  }

  private static Stream<Use> uses(NodeCall call, ColumnChooser<?> chooser) {
    List<String> chosen = chooser.chosen(settings(call));
    return Edits.ports(call).stream()
        .filter(port -> !chosen.isEmpty() && chooser.source().ports().contains(port))
        .flatMap(
            port ->
                Edits.table(call, port).find(chosen.get(0)).stream()
                    .map(column -> new Use(chooser.key(), port, column)));
  }

  /** Whether the node has the option, and shows it under the call's other settings. */
  static boolean offers(NodeCall call, String key) {
    return call.node().spec().option(key).filter(settings(call)::applies).isPresent();
  }

  /** The option's value as it is typed; empty if it is unset or not offered. */
  static String text(NodeCall call, String key) {
    return offers(call, key)
        ? call.settings().text(call.node().spec().option(key).orElseThrow())
        : "";
  }

  private static Settings settings(NodeCall call) {
    return call.settings().connecting(call.tables().keySet());
  }

  static boolean takes(NodeCall call, String port) {
    return call.node().spec().input(port).isPresent();
  }

  static boolean gives(NodeCall call, String port) {
    return call.node().spec().outputs().stream().anyMatch(output -> output.name().equals(port));
  }

  /** A model borrows strength, from covariates or from the other areas' counts. */
  static boolean isModel(NodeCall call) {
    return offers(call, "numeric") || offers(call, "counts");
  }

  static InputPort firstPort(NodeCall call) {
    return Edits.ports(call).get(0);
  }

  /** The columns of the first table that hold what was observed. */
  static List<String> responses(NodeCall call) {
    return call.node().spec().choosers().stream()
        .filter(chooser -> List.of("response", "items", "counts").contains(chooser.key()))
        .filter(chooser -> chooser.source().ports().contains(firstPort(call)))
        .flatMap(chooser -> chooser.chosen(call.settings()).stream())
        .toList();
  }

  /** The connected ports whose tables have the column. */
  static List<InputPort> portsWith(NodeCall call, String column) {
    return Edits.ports(call).stream()
        .filter(port -> Edits.table(call, port).schema().has(column))
        .toList();
  }
}
