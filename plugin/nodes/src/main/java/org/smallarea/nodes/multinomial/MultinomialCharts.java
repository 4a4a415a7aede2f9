package org.smallarea.nodes.multinomial;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/** The estimator's charts, from an {@code estimates} table that has each area's rows together. */
final class MultinomialCharts {
  /** The estimates that the charts show at most, which keeps the page near a megabyte. */
  private static final int MOST_ESTIMATES = 3_000;

  private MultinomialCharts() {}

  static List<Chart> of(NodeRun run, CountsInput counts, Table estimates) {
    int categories = counts.categories().size();
    int[] areas = Series.spread(counts.areas().count(), MOST_ESTIMATES / categories);
    int[] rows = Arrays.stream(areas).flatMap(area -> rowsOf(area, categories)).toArray();
    double[] observed =
        Arrays.stream(rows)
            .mapToDouble(row -> counts.share(row / categories, row % categories))
            .toArray();
    Chart profiles =
        new Chart(
            "Category profile of each area",
            """
            The estimated shares with their intervals, beside the shares in the area's own sample. \
            The smaller that sample, the further the estimates move towards the other areas.\
            """,
            Axis.linear("Category"),
            Axis.linear("Share"),
            "Area",
            Arrays.stream(areas).mapToObj(area -> profile(counts, estimates, area)).toList());
    EstimateCharts shared = EstimateCharts.of(run, estimates.take(rows));
    String selection =
        areas.length == counts.areas().count()
            ? ""
            : " An even selection of "
                + Phrases.grouped(areas.length)
                + " of the "
                + Phrases.counted(counts.areas().count(), "area")
                + " is shown.";
    return Stream.of(
            profiles,
            shared.sorted("Share"),
            shared.againstDirect("Share", observed),
            shared.cvAgainstSampleSize())
        .map(chart -> chart.withCaption(chart.caption() + selection))
        .toList();
  }

  private static Panel profile(CountsInput counts, Table estimates, int area) {
    int categories = counts.categories().size();
    Table own = estimates.take(rowsOf(area, categories).toArray());
    double[] positions = Series.positions(categories);
    double[] observed =
        IntStream.range(0, categories).mapToDouble(j -> counts.share(area, j)).toArray();
    return Panel.of(
            counts.areas().name(area) + " (n = " + Phrases.grouped(counts.total(area)) + ")",
            Series.of("Estimate", Series.Mark.JOINED_POINTS, positions, own.numbers("estimate"))
                .withIntervals(own.numbers("lower"), own.numbers("upper")),
            Series.points("Own sample", positions, observed))
        .withCategories(counts.categories());
  }

  private static IntStream rowsOf(int area, int categories) {
    return IntStream.range(area * categories, (area + 1) * categories);
  }
}
