package org.smallarea.nodes.run;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.missing.CodedCells;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.table.Batches;
import org.smallarea.nodes.table.Table;

/** One execution as its node sees it: the options, the tables, and a place for warnings. */
public final class NodeRun {
  private final Configuration configuration;
  private final Map<InputPort, PortInput> inputs = new HashMap<>();
  private final Map<InputPort, List<Origin>> origins;
  private final RunContext context;
  private final Set<String> warnings = new LinkedHashSet<>();

  NodeRun(
      Configuration configuration,
      Map<InputPort, ? extends Batches> given,
      Map<InputPort, List<Origin>> origins,
      RunContext context) {
    this.configuration = configuration;
    this.origins = Map.copyOf(origins);
    this.context = context;
    for (InputPort port : configuration.spec().inputs()) {
      Batches rows = given.get(port);
      if (rows != null) {
        CodedCells codes =
            new CodedCells(configuration, port, origins.containsKey(port), this::warn);
        inputs.put(port, new PortInput(port, rows, codes, context));
      }
    }
  }

  public Configuration configuration() {
    return configuration;
  }

  public RunContext context() {
    return context;
  }

  public <T> T get(Option<T> option) {
    return configuration.get(option);
  }

  /** The name of a column that must have been chosen. */
  public String column(ColumnOption option) {
    return configuration.column(option);
  }

  /** The chosen columns, in table order. */
  public List<String> columns(ColumnsOption option) {
    return configuration.columns(option);
  }

  public boolean has(InputPort port) {
    return inputs.containsKey(port);
  }

  /** The whole input. One that comes in batches is gathered, or refused if it does not fit. */
  public Table table(InputPort port) {
    return input(port).whole();
  }

  /** The input a batch at a time, however the host holds it. */
  public Batches batches(InputPort port) {
    return input(port);
  }

  /** How many rows the input has. This reads it through, unless that has been done. */
  public long rows(InputPort port) {
    return input(port).rows();
  }

  /** The files that the input came from; none if the host does not know them. */
  public List<Origin> origins(InputPort port) {
    return origins.getOrDefault(port, List.of());
  }

  private PortInput input(InputPort port) {
    PortInput input = inputs.get(port);
    if (input == null) {
      throw new IllegalArgumentException(port.name() + " is not connected");
    }
    return input;
  }

  /** Puts whole sentences on the node. A repeated warning is kept once. */
  public synchronized void warn(String warning) {
    warnings.add(warning);
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }
}
