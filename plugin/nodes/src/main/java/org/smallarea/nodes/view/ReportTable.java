package org.smallarea.nodes.view;

import org.smallarea.nodes.table.Table;

/** An output table on the page, where it can be searched and sorted. */
public record ReportTable(String title, String caption, Table table) {
  /** More would make the saved workflow large. The page says when rows are left out. */
  public static final int MOST_ROWS = 100_000;
}
