package org.smallarea.cli.csv;

/** One column's cells in one block. Any thread may fill it. */
interface BlockCells {
  void add(Row row);

  /**
   * Hands the cells to their column, after the given number of rows. Called in the file's order.
   */
  void commit(int rowsBefore);
}
