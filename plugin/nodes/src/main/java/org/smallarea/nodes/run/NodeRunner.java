package org.smallarea.nodes.run;

import java.util.ArrayList;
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
import org.smallarea.nodes.table.Batches;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;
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

  /** Runs the node on inputs that have at least {@link Configuration#columnsToRead}. */
  public static NodeResult run(
      Node node,
      Configuration configuration,
      Map<InputPort, ? extends Batches> inputs,
      RunContext context) {
    return run(node, configuration, inputs, Map.of(), context);
  }

  /** Likewise, for a host that knows which files the inputs came from. */
  public static NodeResult run(
      Node node,
      Configuration configuration,
      Map<InputPort, ? extends Batches> inputs,
      Map<InputPort, List<Origin>> origins,
      RunContext context) {
    NodeSpec spec = node.spec();
    // Laying out the outputs refuses a chosen column that would take the name of one of theirs.
    configuration.outputs().forEach(configuration::outputSchema);
    NodeRun run = new NodeRun(configuration, inputs, origins, context);
    context.progress(0);
    NodeOutput output;
    try {
      output = node.run(run);
    } catch (OutOfMemoryError e) {
      // Nodes refuse what they can foresee, but other work in the same process takes memory too.
      throw new InputException(
          """
          There was not enough memory to finish. Use fewer rows or columns, or give Java more \
          memory (-Xmx).\
          """,
          e);
    }
    if (output.tables().size() != configuration.outputs().size()) {
      throw new IllegalStateException(spec.id() + " gave " + output.tables().size() + " tables");
    }
    if (output.image().isPresent() != spec.image().isPresent()) {
      throw new IllegalStateException(spec.id() + " gave an image other than it declared");
    }
    List<Table> checked = new ArrayList<>();
    for (int i = 0; i < configuration.outputs().size(); i++) {
      checked.add(asDeclared(run, configuration.outputs().get(i), output.tables().get(i)));
    }
    Report report = ReportMaker.of(run, output, checked);
    context.progress(1);
    return new NodeResult(spec, List.copyOf(checked), report, output.image());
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
    long rows = configuration.appendedInput(port).map(run::rows).orElse((long) table.rows());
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
    for (Column column : table.columns()) {
      if (column instanceof NumberColumn numbers) {
        refuseInfinite(port, table, numbers);
      }
    }
    return table;
  }

  private static void refuseInfinite(OutputPort port, Table table, NumberColumn numbers) {
    for (int row = 0; row < numbers.size(); row++) {
      if (Double.isInfinite(numbers.number(row))) {
        throw new InputException(
            """
            The result %s for %s in the %s output is too large to be stored. Look for extreme \
            values in the input, or rescale its columns.\
            """
                .formatted(Phrases.quoted(numbers.name()), whose(table, row), port.name()));
      }
    }
  }

  private static String whose(Table table, int row) {
    Column first = table.columns().get(0);
    return first.name().equals("area") || first instanceof TextColumn
        ? Phrases.quoted(first.text(row))
        : "row " + (row + 1);
  }
}
