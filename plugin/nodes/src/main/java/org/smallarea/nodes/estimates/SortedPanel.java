package org.smallarea.nodes.estimates;

import static org.smallarea.nodes.spec.Phrases.grouped;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/** Areas side by side from the lowest value to the highest, in a series for each kind of area. */
public final class SortedPanel {
  /** An area's value with its interval; {@code kind} is the name of its series. */
  public record Point(String area, String kind, double value, double lower, double upper) {}

  private SortedPanel() {}

  /** Points without a value are left out. Of very many, an even selection is kept. */
  public static Panel of(String name, List<String> kinds, Stream<Point> points) {
    List<Point> sorted =
        points
            .filter(point -> !Double.isNaN(point.value()))
            .sorted(Comparator.comparingDouble(Point::value))
            .toList();
    List<Point> shown = Arrays.stream(Series.spread(sorted.size())).mapToObj(sorted::get).toList();
    Series all =
        Series.points(
                name,
                Series.positions(shown.size()),
                shown.stream().mapToDouble(Point::value).toArray())
            .withIntervals(
                shown.stream().mapToDouble(Point::lower).toArray(),
                shown.stream().mapToDouble(Point::upper).toArray());
    return Panel.of(
            name,
            kinds.stream()
                .map(kind -> all.where(i -> shown.get(i).kind().equals(kind)).named(kind))
                .toList())
        .withCategories(shown.stream().map(Point::area).toList());
  }

  /** A sentence for the caption if some panel has too many areas to show them all. */
  public static String thinning(List<GivenEstimates> parts) {
    return parts.stream().allMatch(part -> part.size() <= Series.MOST_POINTS)
        ? ""
        : " An even selection of " + grouped(Series.MOST_POINTS) + " areas is shown.";
  }
}
