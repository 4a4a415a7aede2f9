package org.smallarea.nodes.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.Checks;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

/** Runs calls, and compares what they give. */
final class Outcomes {
  /** Iterative fits stop at slightly different points when their input is rounded differently. */
  private static final double TOLERANCE = 1e-4;

  static final RunContext ONE_THREAD = RunContext.standard().withThreads(1);

  private Outcomes() {}

  /** The result, which must be sound. */
  static NodeResult run(NodeCall call) {
    NodeResult result = call.run(ONE_THREAD);
    Soundness.assertSound(call, result);
    return result;
  }

  /** The first output. */
  static Table main(NodeCall call) {
    return run(call).tables().get(0);
  }

  /** The decimal columns agree, row by row. */
  static void assertSameNumbers(Table actual, Table expected) {
    for (Column column : expected.columns()) {
      if (column instanceof NumberColumn numbers && !column.name().equals("area")) {
        Checks.assertClose(actual.numbers(column.name()), numbers.values(), TOLERANCE);
      }
    }
  }

  /** Every cell, warning and chart is the same to the last digit. */
  static void assertIdentical(NodeResult actual, NodeResult expected) {
    assertThat(cells(actual)).isEqualTo(cells(expected));
    assertThat(actual.report().toJson()).isEqualTo(expected.report().toJson());
  }

  /** The rows in the order of their text cells. */
  static Table sorted(Table table) {
    List<Column> keys = table.columns().stream().filter(TextColumn.class::isInstance).toList();
    return table.take(
        IntStream.range(0, table.rows())
            .boxed()
            .sorted(
                Comparator.comparing(
                    row -> keys.stream().map(column -> column.text(row)).toList().toString()))
            .mapToInt(Integer::intValue)
            .toArray());
  }

  private static List<List<String>> cells(NodeResult result) {
    return result.tables().stream()
        .flatMap(table -> table.schema().names().stream().map(table::texts))
        .toList();
  }
}
