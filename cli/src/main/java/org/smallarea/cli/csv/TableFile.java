package org.smallarea.cli.csv;

import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;

/** An input in any format, whose columns are known before its rows are read. */
public interface TableFile {
  /** All named columns, with the types that the first rows suggest. */
  Schema likelySchema();

  /** The requested columns, in the file's order. */
  Table read();
}
