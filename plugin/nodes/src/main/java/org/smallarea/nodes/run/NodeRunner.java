package org.smallarea.nodes.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.spec.Settings;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Report;

/** The two steps by which every host runs a node. Both throw {@link InputException} for users. */
public final class NodeRunner {
  private NodeRunner() {}

  /** Checks the settings against all columns of each connected port, before any row is read. */
  public static Configuration configure(
      Node node, Settings settings, Map<InputPort, Schema> schemas) {
    Configuration configuration = new Configuration(settings, schemas);
    node.check(configuration);
    return configuration;
  }

  /** Runs the node on tables that have at least {@link Configuration#columnsToRead}. */
  public static NodeResult run(
      Node node, Configuration configuration, Map<InputPort, Table> tables, RunContext context) {
    NodeSpec spec = node.spec();
    NodeRun run = new NodeRun(configuration, tables, context);
    context.progress(0);
    NodeOutput output;
    try {
      output = node.run(run);
    } catch (OutOfMemoryError e) {
      // Nodes refuse what they can foresee, but other work in the same process takes memory too.
      throw new InputException(
          "There was not enough memory to finish. Use fewer rows or columns, or give Java more"
              + " memory (-Xmx).",
          e);
    }
    if (output.tables().size() != spec.outputs().size()) {
      throw new IllegalStateException(spec.id() + " gave " + output.tables().size() + " tables");
    }
    List<Table> checked = new ArrayList<>();
    for (int i = 0; i < spec.outputs().size(); i++) {
      checked.add(asDeclared(run, spec.outputs().get(i), output.tables().get(i)));
    }
    context.progress(1);
    return new NodeResult(
        spec,
        List.copyOf(checked),
        new Report(spec.name(), output.summary(), run.warnings(), output.charts()));
  }

  private static Table asDeclared(NodeRun run, OutputPort port, Table given) {
    Configuration configuration = run.configuration();
    Table table =
        new Table(
            given.rows(),
            given.columns().stream()
                .map(column -> column.renamed(configuration.outputName(port, column.name())))
                .toList());
    Schema declared = configuration.outputSchema(port).orElse(table.schema());
    int rows = configuration.appendedInput(port).map(run::table).orElse(table).rows();
    if (!declared.equals(table.schema()) || rows != table.rows()) {
      throw new IllegalStateException(
          port.name()
              + " has "
              + table.rows()
              + " rows of "
              + table.schema()
              + ", not "
              + rows
              + " of "
              + declared);
    }
    table.columns().forEach(column -> refuseInfinite(port, column));
    return table;
  }

  private static void refuseInfinite(OutputPort port, Column column) {
    if (column instanceof NumberColumn numbers
        && Arrays.stream(numbers.values()).anyMatch(Double::isInfinite)) {
      throw new InputException(
          "A value of "
              + Phrases.quoted(column.name())
              + " in the "
              + port.name()
              + " table is too large to be stored. Look for extreme values in the input, or rescale"
              + " its columns.");
    }
  }
}
