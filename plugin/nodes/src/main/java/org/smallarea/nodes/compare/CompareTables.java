package org.smallarea.nodes.compare;

import static org.smallarea.nodes.compare.CompareOptions.ESTIMATES;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.smallarea.nodes.estimates.GivenRow;
import org.smallarea.nodes.estimates.RowLabels;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/** The comparison node's output. */
final class CompareTables {
  static final OutputPort COMPARISON =
      RowLabels.port(
          ESTIMATES,
          "comparison",
          "Comparison",
          "A row per area, in the order of the estimates.",
          OutputColumn.number("estimate", "The estimate."),
          OutputColumn.number(
              "probability_above",
              "The probability that the true value is above the threshold, or above the whole's."),
          OutputColumn.text("verdict", "One of above, below and unclear."),
          OutputColumn.whole("rank", "The estimate's rank. Equal estimates share the best one."),
          OutputColumn.whole("rank_lower", "The lower end of the rank's interval."),
          OutputColumn.whole("rank_upper", "The upper end of the rank's interval."));

  private CompareTables() {}

  static Table comparison(NodeRun run, List<ComparedArea> all) {
    List<ComparedArea> areas =
        all.stream()
            .sorted(Comparator.comparing(ComparedArea::given, GivenRow.TABLE_ORDER))
            .toList();
    Table table =
        RowLabels.table(run, ESTIMATES, areas, ComparedArea::given)
            .number("estimate", area -> area.given().estimate())
            .number("probability_above", ComparedArea::probabilityAbove)
            .text("verdict", area -> area.verdict().cell())
            .column(ranks("rank", areas, ComparedArea::rank))
            .column(ranks("rank_lower", areas, ComparedArea::rankLower))
            .column(ranks("rank_upper", areas, ComparedArea::rankUpper))
            .build();
    return RowLabels.withSubgroup(run, ESTIMATES, table, areas, ComparedArea::given);
  }

  private static Column ranks(
      String name, List<ComparedArea> areas, ToDoubleFunction<ComparedArea> rank) {
    return WholeColumn.rounded(name, ColumnType.LONG, areas.stream().mapToDouble(rank));
  }
}
