package org.smallarea.nodes.publish;

import static org.smallarea.nodes.publish.PublishOptions.ESTIMATES;

import java.util.Comparator;
import java.util.List;
import org.smallarea.nodes.estimates.GivenRow;
import org.smallarea.nodes.estimates.RowLabels;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/** The publication node's output. */
final class PublishTables {
  static final OutputPort PUBLISHED =
      RowLabels.port(
          ESTIMATES,
          "published",
          "Published table",
          "A row per area and quantity, in the order of the estimates.",
          OutputColumn.whole("n", "The size of the area's sample."),
          OutputColumn.number("estimate", "The scaled and rounded estimate, unless suppressed."),
          OutputColumn.number("lower", "The lower end of its interval, likewise."),
          OutputColumn.number("upper", "The upper end of its interval, likewise."),
          OutputColumn.text("flag", "One of ok, caution and suppressed."),
          OutputColumn.text("reason", "Why the flag is not ok."));

  private PublishTables() {}

  static Table published(NodeRun run, List<PublishedRow> all) {
    List<PublishedRow> rows =
        all.stream()
            .sorted(Comparator.comparing(PublishedRow::given, GivenRow.TABLE_ORDER))
            .toList();
    Table table =
        RowLabels.table(run, ESTIMATES, rows, PublishedRow::given)
            .column(
                WholeColumn.rounded(
                    "n", ColumnType.LONG, rows.stream().mapToDouble(row -> row.given().n())))
            .number("estimate", PublishedRow::estimate)
            .number("lower", PublishedRow::lower)
            .number("upper", PublishedRow::upper)
            .text("flag", row -> row.flag().cell())
            .text("reason", row -> row.reliability().reason())
            .build();
    return RowLabels.withSubgroup(run, ESTIMATES, table, rows, PublishedRow::given);
  }
}
