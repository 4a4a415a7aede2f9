package org.smallarea.nodes.compare;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.nodes.compare.ComparedArea.Verdict;
import org.smallarea.nodes.estimates.GivenEstimates;
import org.smallarea.nodes.estimates.SortedPanel;
import org.smallarea.nodes.estimates.SortedPanel.Point;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Guide;
import org.smallarea.nodes.view.Panel;

/** The comparison's charts, with a panel per subgroup and a colour per verdict. */
final class CompareCharts {
  private static final List<String> KINDS =
      Stream.of(Verdict.values()).map(Verdict::title).toList();

  private final List<GivenEstimates> parts;
  private final List<List<ComparedArea>> areasOfPart;
  private final String level;

  CompareCharts(
      List<GivenEstimates> parts, List<List<ComparedArea>> areasOfPart, double confidence) {
    this.parts = parts;
    this.areasOfPart = areasOfPart;
    level = Phrases.percent(confidence);
  }

  Chart againstThreshold(double threshold) {
    return chart(
        "Areas against the threshold",
        "An area is clearly above or below if its %s interval does not reach the line."
            .formatted(level),
        "Estimate of " + parts.get(0).quantity(),
        area -> point(area, area.given().estimate(), area.given().lower(), area.given().upper()),
        Guide.horizontal(threshold, "Threshold"));
  }

  Chart againstWhole(double z) {
    return chart(
        "Areas against the whole",
        """
        Each area less the whole population, with the %s interval of that difference. An area is \
        clearly above or below if its interval does not reach the line.\
        """
            .formatted(level),
        "Difference from the whole",
        area ->
            point(area, area.gap(), area.gap() - z * area.gapSe(), area.gap() + z * area.gapSe()),
        Guide.horizontal(0, "The whole"));
  }

  Chart ranks() {
    return chart(
        "Ranks",
        """
        Each area's rank with its %s interval. A long interval means that the area's place in a \
        league table says little.\
        """
            .formatted(level),
        "Rank",
        area -> point(area, area.rank(), area.rankLower(), area.rankUpper()));
  }

  private static Point point(ComparedArea area, double value, double lower, double upper) {
    return new Point(area.given().areaName(), area.verdict().title(), value, lower, upper);
  }

  private Chart chart(
      String title,
      String caption,
      String y,
      Function<ComparedArea, Point> point,
      Guide... guides) {
    List<Panel> panels =
        IntStream.range(0, parts.size())
            .mapToObj(
                k ->
                    SortedPanel.of(
                            parts.get(k).title(), KINDS, areasOfPart.get(k).stream().map(point))
                        .withGuides(guides))
            .toList();
    return new Chart(
        title,
        caption + SortedPanel.thinning(parts),
        Axis.linear("Area"),
        Axis.linear(y),
        "Subgroup",
        panels);
  }
}
