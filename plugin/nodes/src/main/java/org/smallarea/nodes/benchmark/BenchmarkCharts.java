package org.smallarea.nodes.benchmark;

import java.util.Arrays;
import java.util.List;
import org.smallarea.nodes.areas.ReportedUnits;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Guide;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/** The benchmarking node's own chart. */
final class BenchmarkCharts {
  private BenchmarkCharts() {}

  static Chart adjustments(ReportedUnits units, List<AdjustedArea> areas) {
    List<AdjustedArea> shown =
        Arrays.stream(Series.spread(areas.size())).mapToObj(areas::get).toList();
    Series points =
        Series.points(
                "Areas",
                shown.stream().mapToDouble(area -> area.member().estimate()).toArray(),
                shown.stream().mapToDouble(AdjustedArea::adjustment).toArray())
            .withLabels(shown.stream().map(area -> units.name(area.member().unit())).toList());
    return Chart.of(
        "Adjustments",
        """
        What was added to each estimate. Adjustments that are large beside the standard errors \
        suggest a biased model, or a target for another population.\
        """,
        Axis.linear("Estimate before benchmarking"),
        Axis.linear("Adjustment"),
        Panel.of("Adjustments", points).withGuides(Guide.horizontal(0, "No change")));
  }
}
