package org.smallarea.nodes.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.smallarea.math.numerics.Sorting;
import org.smallarea.math.numerics.StandardNormal;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.run.RunFacts;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Guide;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/**
 * The charts that estimators share, drawn from an {@code estimates} table with a panel per quantity
 * and level.
 */
public final class EstimateCharts {
  private static final double USUAL_CV_LIMIT = 20;

  /** That limit is drawn only if it stretches the axis by less than this factor. */
  private static final double MOST_STRETCH = 1.25;

  private final Table estimates;
  private final double[] values;
  private final double[] sampleSizes;
  private final Map<String, List<Integer>> rowsOfPanel = new LinkedHashMap<>();
  private final String panelLabel;
  private final String interval;
  private double[] sizes;
  private String sizeTitle = "Sample size";
  private Optional<double[]> overall = Optional.empty();

  private EstimateCharts(Table estimates, Optional<String> confidence, Optional<Column> split) {
    this.estimates = estimates;
    this.values = estimates.numbers("estimate");
    this.sampleSizes = estimates.numbers("n");
    this.sizes = sampleSizes;
    this.interval = confidence.map(level -> level + " interval").orElse("interval");
    this.panelLabel = split.map(levels -> "Quantity and " + levels.name()).orElse("Quantity");
    Column quantity = estimates.column("quantity");
    for (int row = 0; row < estimates.rows(); row++) {
      if (!Double.isNaN(values[row])) {
        String panel = quantity.text(row) + (split.isEmpty() ? "" : ", " + split.get().text(row));
        rowsOfPanel.computeIfAbsent(panel, unseen -> new ArrayList<>()).add(row);
      }
    }
  }

  /** Follows the node's {@code confidence} and {@code split-by}, where it has them. */
  public static EstimateCharts of(NodeRun run, Table estimates) {
    return new EstimateCharts(
        estimates,
        RunFacts.confidenceLevel(run.configuration()),
        RunFacts.valueInEffect(run.configuration(), "split-by").flatMap(estimates::find));
  }

  /** The whole population's value, which is drawn as a line; NaN if it is unknown. */
  public EstimateCharts withOverall(double value) {
    return withOverall(Vectors.filled(estimates.rows(), value));
  }

  /** Likewise for each row of the table, where quantities or levels have their own. */
  public EstimateCharts withOverall(double[] ofRow) {
    overall = Optional.of(ofRow);
    return this;
  }

  /** What each row's precision depends on in place of {@code n}, such as {@code Exposure}. */
  public EstimateCharts withSizes(String title, double[] ofRow) {
    sizeTitle = title;
    sizes = ofRow;
    return this;
  }

  /** The estimates in ascending order with their intervals; {@code what} names the response. */
  public Chart sorted(String what) {
    return chart(
        "Estimates by area",
        "Each area's estimate with its " + interval + ", from lowest to highest.",
        Axis.linear("Area"),
        Axis.linear(what),
        this::sortedPanel);
  }

  private Panel sortedPanel(String name, int[] rows) {
    int[] order = Sorting.ascending(Vectors.take(values, rows));
    Table shown =
        estimates.take(
            Arrays.stream(Series.spread(order.length)).map(rank -> rows[order[rank]]).toArray());
    Series all =
        Series.points("Sampled", Series.positions(shown.rows()), shown.numbers("estimate"))
            .withIntervals(shown.numbers("lower"), shown.numbers("upper"));
    double[] n = shown.numbers("n");
    double[] exactness =
        shown.find("exact").isPresent() ? shown.numbers("exact") : new double[shown.rows()];
    IntPredicate exact = i -> exactness[i] == 1;
    IntPredicate bare = i -> Double.isNaN(all.lower()[i] + all.upper()[i]);
    IntPredicate usual = exact.or(bare).negate();
    Panel panel =
        Panel.of(
                name,
                all.where(usual.and(i -> n[i] != 0)),
                all.where(usual.and(i -> n[i] == 0)).named("No sample"),
                all.where(exact).named("Counted in full"),
                all.where(bare.and(exact.negate()))
                    .named("No interval: precision unknown")
                    .drawnAs(Series.Mark.CROSSES))
            .withCategories(shown.texts("area"));
    double whole = overall.map(ofRow -> ofRow[rows[0]]).orElse(Double.NaN);
    return Double.isFinite(whole) ? panel.withGuides(Guide.horizontal(whole, "Overall")) : panel;
  }

  /** The model's estimates against {@code direct}, which has a value or NaN for each table row. */
  public Chart againstDirect(double[] direct) {
    return againstDirect(Axis.linear("Direct estimate"), Axis.linear("Model estimate"), direct);
  }

  /** Likewise, with {@code what} naming the response. */
  public Chart againstDirect(String what, double[] direct) {
    return againstDirect(
        Axis.linear(what + ": direct estimate"), Axis.linear(what + ": model estimate"), direct);
  }

  private Chart againstDirect(Axis x, Axis y, double[] direct) {
    return chart(
        "Model against direct",
        """
        The model pulls thinly sampled areas towards its prediction, so the cloud is flatter than \
        the line. A cloud wholly on one side of the line suggests bias.\
        """,
        x,
        y,
        (name, rows) -> scatter(name, rows, direct, values).withGuides(Guide.diagonal("Equal")));
  }

  public Chart cvAgainstSampleSize() {
    double[] percent = Arrays.stream(estimates.numbers("cv")).map(cv -> 100 * cv).toArray();
    return chart(
        "Precision against " + Character.toLowerCase(sizeTitle.charAt(0)) + sizeTitle.substring(1),
        "Many offices publish an estimate only if its coefficient of variation is under about 20%.",
        Axis.linear(sizeTitle),
        Axis.linear("Coefficient of variation (%)"),
        (name, rows) -> {
          Panel panel = scatter(name, rows, sizes, percent);
          DoubleSummaryStatistics range =
              Arrays.stream(Vectors.take(percent, rows))
                  .filter(Double::isFinite)
                  .summaryStatistics();
          boolean near =
              range.getMax() * MOST_STRETCH >= USUAL_CV_LIMIT
                  && range.getMin() <= USUAL_CV_LIMIT * MOST_STRETCH;
          return near ? panel.withGuides(Guide.horizontal(USUAL_CV_LIMIT, "20%")) : panel;
        });
  }

  /** A normal Q-Q plot of standardised values, such as {@code area effects}. NaNs are left out. */
  public static Chart normalQuantiles(
      String what, double[] standardized, IntFunction<String> label) {
    int[] order =
        Arrays.stream(Sorting.ascending(standardized))
            .filter(i -> Double.isFinite(standardized[i]))
            .toArray();
    int[] ranks = Series.spread(order.length);

    Series points =
        Series.points(
                what,
                Arrays.stream(ranks)
                    .mapToDouble(rank -> StandardNormal.quantile((rank + 0.5) / order.length))
                    .toArray(),
                Arrays.stream(ranks).mapToDouble(rank -> standardized[order[rank]]).toArray())
            .withLabels(Arrays.stream(ranks).mapToObj(rank -> label.apply(order[rank])).toList());
    return Chart.of(
        "Q-Q plot of " + what,
        """
        Points near a straight line support the normal model. A point far from the rest fits it \
        badly.%s\
        """
            .formatted(thinning(order.length)),
        Axis.linear("Normal quantile"),
        Axis.linear("Standardised value"),
        Panel.of(what, points).withGuides(Guide.diagonal("Normal")));
  }

  private Panel scatter(String name, int[] rows, double[] x, double[] y) {
    int[] shown = Arrays.stream(Series.spread(rows.length)).map(i -> rows[i]).toArray();
    Series all =
        Series.points("Sampled", Vectors.take(x, shown), Vectors.take(y, shown))
            .withLabels(Arrays.stream(shown).mapToObj(estimates.column("area")::text).toList());
    return Panel.of(
        name,
        all.where(i -> sampleSizes[shown[i]] != 0),
        all.where(i -> sampleSizes[shown[i]] == 0).named("No sample"));
  }

  private Chart chart(
      String title, String caption, Axis x, Axis y, BiFunction<String, int[], Panel> panelOf) {
    List<Panel> panels = new ArrayList<>();
    rowsOfPanel.forEach(
        (name, rows) ->
            panels.add(panelOf.apply(name, rows.stream().mapToInt(Integer::intValue).toArray())));
    int most = rowsOfPanel.values().stream().mapToInt(List::size).max().orElse(0);
    return new Chart(title, caption + thinning(most), x, y, panelLabel, panels);
  }

  private static String thinning(int points) {
    return points <= Series.MOST_POINTS
        ? ""
        : " An even selection of %s of the %s is shown."
            .formatted(Phrases.grouped(Series.MOST_POINTS), Phrases.grouped(points));
  }
}
