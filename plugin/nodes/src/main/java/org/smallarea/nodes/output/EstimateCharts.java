package org.smallarea.nodes.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.smallarea.math.numerics.Sorting;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Guide;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/**
 * The charts that estimators share, drawn from an {@code estimates} table with a panel per
 * quantity.
 */
public final class EstimateCharts {
  private static final String QUANTITY = "Quantity";

  private final Table estimates;
  private final Map<String, List<Integer>> rowsOfQuantity = new LinkedHashMap<>();
  private final double[] values;
  private final double[] sizes;

  public EstimateCharts(Table estimates) {
    this.estimates = estimates;
    this.values = estimates.numbers("estimate");
    this.sizes = estimates.numbers("n");
    Column quantity = estimates.column("quantity");
    for (int row = 0; row < estimates.rows(); row++) {
      if (!Double.isNaN(values[row])) {
        rowsOfQuantity.computeIfAbsent(quantity.text(row), unseen -> new ArrayList<>()).add(row);
      }
    }
  }

  /** The estimates in ascending order with their intervals; {@code what} names the response. */
  public Chart sorted(String what) {
    List<Panel> panels = new ArrayList<>();
    rowsOfQuantity.forEach(
        (quantity, rows) -> {
          int[] order = Sorting.ascending(rows.stream().mapToDouble(row -> values[row]).toArray());
          Table shown =
              estimates.take(
                  Arrays.stream(Series.spread(order.length))
                      .map(rank -> rows.get(order[rank]))
                      .toArray());
          Series all =
              Series.points("Sampled", Series.positions(shown.rows()), shown.numbers("estimate"))
                  .withIntervals(shown.numbers("lower"), shown.numbers("upper"));
          double[] n = shown.numbers("n");
          panels.add(
              Panel.of(
                      quantity,
                      all.where(i -> n[i] != 0),
                      all.where(i -> n[i] == 0).named("No sample"))
                  .withCategories(shown.texts("area")));
        });
    return chart(
        "Estimates by area",
        "Each area's estimate with its interval, from lowest to highest.",
        Axis.linear("Area"),
        Axis.linear(what),
        panels);
  }

  /** The model's estimates against {@code direct}, which has a value or NaN for each table row. */
  public Chart againstDirect(double[] direct) {
    List<Panel> panels =
        scatter(direct, values).stream()
            .map(panel -> panel.withGuides(Guide.diagonal("Equal")))
            .toList();
    return chart(
        "Model against direct",
        "The model pulls thinly sampled areas towards its prediction, so the cloud is flatter than"
            + " the line. A cloud wholly on one side of the line suggests bias.",
        Axis.linear("Direct estimate"),
        Axis.linear("Model estimate"),
        panels);
  }

  public Chart cvAgainstSampleSize() {
    double[] percent = Arrays.stream(estimates.numbers("cv")).map(cv -> 100 * cv).toArray();
    List<Panel> panels =
        scatter(sizes, percent).stream()
            .map(panel -> panel.withGuides(Guide.horizontal(20, "20%")))
            .toList();
    return chart(
        "Precision against sample size",
        "Many offices publish an estimate only if its coefficient of variation is under about 20%.",
        Axis.linear("Sample size"),
        Axis.linear("Coefficient of variation (%)"),
        panels);
  }

  /** A normal Q-Q plot of standardised values, such as {@code area effects}. NaNs are left out. */
  public static Chart normalQuantiles(
      String what, double[] standardized, IntFunction<String> label) {
    int[] order =
        Arrays.stream(Sorting.ascending(standardized))
            .filter(i -> Double.isFinite(standardized[i]))
            .toArray();
    int[] ranks = Series.spread(order.length);
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    Series points =
        Series.points(
                what,
                Arrays.stream(ranks)
                    .mapToDouble(
                        rank -> normal.inverseCumulativeProbability((rank + 0.5) / order.length))
                    .toArray(),
                Arrays.stream(ranks).mapToDouble(rank -> standardized[order[rank]]).toArray())
            .withLabels(Arrays.stream(ranks).mapToObj(rank -> label.apply(order[rank])).toList());
    return Chart.of(
        "Q-Q plot of " + what,
        "Points near a straight line support the normal model. A point far from the rest fits it"
            + " badly."
            + thinning(order.length),
        Axis.linear("Normal quantile"),
        Axis.linear("Standardised value"),
        Panel.of(what, points).withGuides(Guide.diagonal("Normal")));
  }

  private List<Panel> scatter(double[] x, double[] y) {
    List<Panel> panels = new ArrayList<>();
    Column area = estimates.column("area");
    rowsOfQuantity.forEach(
        (quantity, rows) -> {
          int[] shown = spread(rows);
          Series all =
              Series.points("Sampled", Vectors.take(x, shown), Vectors.take(y, shown))
                  .withLabels(Arrays.stream(shown).mapToObj(area::text).toList());
          panels.add(
              Panel.of(
                  quantity,
                  all.where(i -> sizes[shown[i]] != 0),
                  all.where(i -> sizes[shown[i]] == 0).named("No sample")));
        });
    return panels;
  }

  private static int[] spread(List<Integer> rows) {
    return Arrays.stream(Series.spread(rows.size())).map(rows::get).toArray();
  }

  private Chart chart(String title, String caption, Axis x, Axis y, List<Panel> panels) {
    int most = rowsOfQuantity.values().stream().mapToInt(List::size).max().orElse(0);
    return new Chart(title, caption + thinning(most), x, y, QUANTITY, panels);
  }

  private static String thinning(int points) {
    return points <= Series.MOST_POINTS
        ? ""
        : " An even selection of "
            + Phrases.grouped(Series.MOST_POINTS)
            + " of the "
            + Phrases.grouped(points)
            + " is shown.";
  }
}
