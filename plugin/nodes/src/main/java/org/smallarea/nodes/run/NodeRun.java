package org.smallarea.nodes.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Option;
import org.smallarea.nodes.table.Table;

/** One execution as its node sees it: the options, the tables, and a place for warnings. */
public final class NodeRun {
  private final Configuration configuration;
  private final Map<InputPort, Table> tables;
  private final RunContext context;
  private final Set<String> warnings = new LinkedHashSet<>();

  NodeRun(Configuration configuration, Map<InputPort, Table> tables, RunContext context) {
    this.configuration = configuration;
    this.tables = Map.copyOf(tables);
    this.context = context;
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
    return tables.containsKey(port);
  }

  public Table table(InputPort port) {
    Table table = tables.get(port);
    if (table == null) {
      throw new IllegalArgumentException(port.name() + " is not connected");
    }
    return table;
  }

  /** Puts whole sentences on the node. A repeated warning is kept once. */
  public synchronized void warn(String warning) {
    warnings.add(warning);
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }
}
