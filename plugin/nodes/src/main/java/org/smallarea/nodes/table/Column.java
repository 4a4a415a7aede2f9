package org.smallarea.nodes.table;

import java.util.BitSet;

/** A named column. Its arrays are shared, not copied: nobody changes them once it is made. */
public sealed interface Column permits NumericColumn, TextColumn {
  String name();

  ColumnType type();

  int size();

  boolean isMissing(int row);

  /** The cell as a label, such as {@code 7} for the number 7.0; empty if it is missing. */
  String text(int row);

  /** A number that equal cells share and different ones do not. The cell must not be missing. */
  long identity(int row);

  /** The cells at these rows, in that order. A negative row gives a missing cell. */
  Column take(int[] rows);

  /** The cells from row {@code from} up to {@code to}. */
  Column slice(int from, int to);

  /** The rows whose cells are missing. Do not change the set. */
  BitSet missing();

  Column renamed(String name);
}
