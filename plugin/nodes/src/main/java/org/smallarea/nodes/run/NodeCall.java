package org.smallarea.nodes.run;

import java.util.HashMap;
import java.util.Map;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.spec.Settings;
import org.smallarea.nodes.table.Batches;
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

  /** From {@code key=value} pairs with spaces between them. */
  public NodeCall options(String pairs) {
    NodeCall call = this;
    for (String pair : pairs.strip().split(" +", -1)) {
      int sign = pair.indexOf('=');
      call = call.option(pair.substring(0, sign), pair.substring(sign + 1));
    }
    return call;
  }

  /** Asks for the output that is off by default. */
  public NodeCall withOptionalOutput() {
    return new NodeCall(node, settings.givingOptionalOutput(true), tables);
  }

  public Configuration configure() {
    Map<InputPort, Schema> schemas = new HashMap<>();
    tables.forEach((port, table) -> schemas.put(port, table.schema()));
    return NodeRunner.configure(node, settings, schemas);
  }

  public NodeResult run() {
    return run(RunContext.standard());
  }

  public NodeResult run(RunContext context) {
    return run(context, Batches.ROWS);
  }

  /** Hands the node what a host would: the columns that it reads, in batches where it asks. */
  public NodeResult run(RunContext context, int batchRows) {
    Configuration configuration = configure();
    Map<InputPort, Batches> read = new HashMap<>();
    tables.forEach(
        (port, table) -> {
          Table chosen =
              new Table(
                  table.rows(),
                  configuration.columnsToRead(port).stream().map(table::column).toList());
          read.put(port, port.batched() ? chosen.inBatchesOf(batchRows) : chosen);
        });
    return NodeRunner.run(node, configuration, read, context);
  }
}
