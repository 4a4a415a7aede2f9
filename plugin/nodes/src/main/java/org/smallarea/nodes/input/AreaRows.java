package org.smallarea.nodes.input;

import java.util.List;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Column;

/**
 * Rows with their areas. Leaving rows out keeps the areas' numbers, so an area whose rows are all
 * skipped can still be reported.
 */
public record AreaRows(UsedRows rows, int[] area) {

  /** Those with a value in each column. The others are counted, or fail the node. */
  public AreaRows completeIn(NodeRun run, List<String> columns) {
    return only(rows.completeIn(run, columns));
  }

  /** Those with a value in the column, with no warning. */
  public AreaRows having(String column) {
    Column cells = rows.column(column);
    return only(rows.where(i -> !cells.isMissing(i)));
  }

  /** How many of these rows each area has. */
  public int[] sizes(int areas) {
    int[] sizes = new int[areas];
    for (int i : area) {
      sizes[i]++;
    }
    return sizes;
  }

  private AreaRows only(UsedRows subset) {
    int[] kept = new int[subset.size()];
    for (int i = 0, next = 0; next < kept.length; i++) {
      if (rows.tableRow(i) == subset.tableRow(next)) {
        kept[next++] = area[i];
      }
    }
    return new AreaRows(subset, kept);
  }
}
