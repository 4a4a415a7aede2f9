package org.smallarea.nodes.table;

/** A column whose cells can be read as numbers. */
public sealed interface NumericColumn extends Column permits NumberColumn, WholeColumn {
  /** NaN if the cell is missing. */
  double number(int row);
}
