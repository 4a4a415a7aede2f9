package org.smallarea.nodes.run;

import java.util.HashMap;
import java.util.Map;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.Settings;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;

/**
 * A node with tables in memory and options as typed on the command line, ready to run. Immutable.
 */
public record NodeCall(Node node, Settings settings, Map<InputPort, Table> tables) {

  public static NodeCall of(Node node) {
    return new NodeCall(node, Settings.defaults(node.spec()), Map.of());
  }

  public NodeCall input(String port, Table table) {
    Map<InputPort, Table> changed = new HashMap<>(tables);
    changed.put(
        node.spec().input(port).orElseThrow(() -> new IllegalArgumentException("no port " + port)),
        table);
    return new NodeCall(node, settings, Map.copyOf(changed));
  }

  public NodeCall option(String key, String text) {
    Option<?> option =
        node.spec().option(key).orElseThrow(() -> new IllegalArgumentException("no option " + key));
    return new NodeCall(node, settings.withText(option, text), tables);
  }

  public Configuration configure() {
    Map<InputPort, Schema> schemas = new HashMap<>();
    tables.forEach((port, table) -> schemas.put(port, table.schema()));
    return NodeRunner.configure(node, settings, schemas);
  }

  public NodeResult run() {
    return run(RunContext.standard());
  }

  /** Hands the node only the columns that a host would have read. */
  public NodeResult run(RunContext context) {
    Configuration configuration = configure();
    Map<InputPort, Table> read = new HashMap<>();
    tables.forEach(
        (port, table) ->
            read.put(
                port,
                new Table(
                    table.rows(),
                    configuration.columnsToRead(port).stream().map(table::column).toList())));
    return NodeRunner.run(node, configuration, read, context);
  }
}
