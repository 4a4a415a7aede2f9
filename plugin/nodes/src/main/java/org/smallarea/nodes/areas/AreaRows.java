package org.smallarea.nodes.areas;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.nodes.input.UsedRows;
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

  /** The areas that have fewer of these rows than of those that they were taken from. */
  public BitSet areasShortOf(AreaRows whole, int areas) {
    int[] kept = sizes(areas);
    int[] given = whole.sizes(areas);
    BitSet fewer = new BitSet();
    IntStream.range(0, areas).filter(i -> kept[i] < given[i]).forEach(fewer::set);
    return fewer;
  }

  AreaRows only(UsedRows subset) {
    int[] kept = new int[subset.size()];
    for (int i = 0, next = 0; next < kept.length; i++) {
      if (rows.tableRow(i) == subset.tableRow(next)) {
        kept[next++] = area[i];
      }
    }
    return new AreaRows(subset, kept);
  }
}
