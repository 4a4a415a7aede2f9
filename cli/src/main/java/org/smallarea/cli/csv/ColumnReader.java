package org.smallarea.cli.csv;

import org.smallarea.nodes.table.Column;

/** Collects a column block by block. What a cell means is settled only once all are in. */
interface ColumnReader {
  BlockCells newBlock(int mostRows);

  /** Some rows of the settled column. */
  Column rows(int from, int count);
}
