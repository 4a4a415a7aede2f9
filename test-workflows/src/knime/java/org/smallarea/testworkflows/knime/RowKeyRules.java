package org.smallarea.testworkflows.knime;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.knime.core.data.DataRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.testworkflows.Failure;

/**
 * KNIME shares a selection among a node's ports by row key, so equal keys must mean the same area.
 */
final class RowKeyRules {
  private RowKeyRules() {}

  /** Outputs that keep an input's rows keep its keys too, and are passed over. */
  static void require(OpenNode node, List<OpenNode> sources, List<OutputPort> ports) {
    Map<String, String> meaningOfKey = new HashMap<>();
    sources.forEach(
        source ->
            forEachRow(source.table(1), row -> meaningOfKey.put(key(row), "a row of an input")));
    for (int i = 0; i < ports.size(); i++) {
      OutputPort port = ports.get(i);
      if (port.appendsTo().isPresent()) {
        continue;
      }
      BufferedDataTable table = node.tables().get(i);
      boolean ofAreas = table.getDataTableSpec().findColumnIndex("area") == 0;
      Set<String> met = new HashSet<>();
      forEachRow(
          table,
          row -> {
            String meaning = ofAreas ? "Area " + row.getCell(0) : "a row of " + port.name();
            String earlier = meaningOfKey.putIfAbsent(key(row), meaning);
            Failure.unless(
                earlier == null || earlier.equals(meaning),
                "the key " + key(row) + " stands for both " + earlier + " and " + meaning);
            Failure.unless(
                !ofAreas || !met.add(meaning) || key(row).equals(meaning),
                "the first row of " + meaning + " in " + port.name() + " has the key " + key(row));
          });
    }
  }

  private static String key(DataRow row) {
    return row.getKey().getString();
  }

  private static void forEachRow(BufferedDataTable table, Consumer<DataRow> action) {
    try (CloseableRowIterator rows = table.iterator()) {
      rows.forEachRemaining(action);
    }
  }
}
