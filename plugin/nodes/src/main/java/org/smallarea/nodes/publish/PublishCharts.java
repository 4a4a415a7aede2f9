package org.smallarea.nodes.publish;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.nodes.estimates.GivenEstimates;
import org.smallarea.nodes.estimates.SortedPanel;
import org.smallarea.nodes.estimates.SortedPanel.Point;
import org.smallarea.nodes.publish.PublishOptions.Unit;
import org.smallarea.nodes.publish.Reliability.Flag;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/** The publication's charts. They draw only published numbers, so that the view can be shared. */
final class PublishCharts {
  private static final List<String> SHOWN = List.of(Flag.OK.cell(), Flag.CAUTION.cell());

  private PublishCharts() {}

  static Chart estimates(
      List<GivenEstimates> parts, List<List<PublishedRow>> rowsOfPart, Unit unit) {
    List<Panel> panels =
        IntStream.range(0, parts.size())
            .mapToObj(
                k ->
                    SortedPanel.of(
                        name(parts.get(k)),
                        SHOWN,
                        rowsOfPart.get(k).stream().map(PublishCharts::point)))
            .toList();
    return new Chart(
        "Published estimates",
        "Each published estimate with its interval. Suppressed ones are not drawn."
            + SortedPanel.thinning(parts),
        Axis.linear("Area"),
        Axis.linear(
            unit == Unit.AS_IS
                ? "Estimate"
                : "Estimate (" + unit.title().toLowerCase(Locale.ROOT) + ")"),
        "Quantity",
        panels);
  }

  static Chart flags(List<PublishedRow> rows) {
    double[] counts =
        Stream.of(Flag.values()).mapToDouble(flag -> PublishRun.count(rows, flag)).toArray();
    return Chart.of(
        "Flags",
        "How many estimates have each flag.",
        Axis.linear("Flag"),
        Axis.linear("Estimates"),
        Panel.of(
                "Flags",
                Series.of("Estimates", Series.Mark.BARS, Series.positions(counts.length), counts))
            .withCategories(Stream.of(Flag.values()).map(Flag::cell).toList()));
  }

  private static String name(GivenEstimates part) {
    return part.quantity() + part.subgroup().map(level -> ", " + level.name()).orElse("");
  }

  private static Point point(PublishedRow row) {
    return new Point(
        row.given().areaName(), row.flag().cell(), row.estimate(), row.lower(), row.upper());
  }
}
