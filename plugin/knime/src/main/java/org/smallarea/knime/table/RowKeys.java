package org.smallarea.knime.table;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.knime.core.data.RowKey;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Table;

/**
 * The keys of a new table. KNIME shares a selection among a node's ports by row key, so with keys
 * such as Row0 a selected county would select an unrelated respondent.
 */
final class RowKeys {
  private RowKeys() {}

  /**
   * A table of areas is keyed {@code Area Alameda}, and {@code Area Alameda #2} for that area's
   * next row. Any other is keyed by its port: {@code parameters 1}. Rows must be asked for in
   * order.
   */
  static IntFunction<RowKey> of(OutputPort port, Table table) {
    if (table.columns().isEmpty() || !table.columns().get(0).name().equals("area")) {
      return row -> new RowKey(port.name() + " " + (row + 1));
    }
    Column areas = table.columns().get(0);
    Map<String, Integer> rowsSoFar = new HashMap<>();
    return row -> {
      // Doubling the sign keeps an area that is called "A #2" apart from the second row of "A".
      String area = "Area " + areas.text(row).replace("#", "##");
      int number = rowsSoFar.merge(area, 1, Integer::sum);
      return new RowKey(number == 1 ? area : area + " #" + number);
    };
  }
}
