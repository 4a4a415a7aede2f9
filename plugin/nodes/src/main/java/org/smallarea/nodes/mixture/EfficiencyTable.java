package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.spec.OutputColumn.number;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.smallarea.math.mixture.Estimator;
import org.smallarea.math.mixture.MixtureEstimates;
import org.smallarea.math.mixture.StudyResult;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/** Collects a study's results, as its table and its charts. */
final class EfficiencyTable {
  static final String ALL = "all";

  static final OutputPort PORT =
      OutputPort.of(
          "efficiency",
          "Efficiency",
          "A row per sample size, estimator and quantity: the population mean, then each area's"
              + " mean and share.",
          List.of(
              OutputColumn.whole("sample_size", "The number of units in each sample."),
              OutputColumn.text(
                  "estimator",
                  "For a mean: direct, regression, regression-mixture-variance, ratio (with one"
                      + " positive auxiliary) or ordinary-regression (for the population). For a"
                      + " share: direct or mixture."),
              OutputColumn.text("area", "The area, or \"all\" for the population."),
              OutputColumn.text("quantity", "The mean of the response, or the area's share."),
              number("mse", "The mean squared error over the samples."),
              number(
                  "efficiency",
                  "That error as a percentage of the direct estimator's. Below 100 is a gain."),
              number(
                  "efficiency_se", "The Monte Carlo standard error of the efficiency, in points."),
              number(
                  "relative_bias",
                  "The size of the bias, as a percentage of the root mean squared error."),
              number(
                  "coverage",
                  "The percentage of jackknife intervals (estimate ± z × se) that held the truth;"
                      + " missing unless standard errors are checked.")));

  private static final int MOST_PANELS = 61;

  private record Row(
      int size,
      String estimator,
      String area,
      String quantity,
      StudyResult result,
      ToDoubleFunction<MixtureEstimates> cell) {

    double of(Function<StudyResult, MixtureEstimates> statistic) {
      return cell.applyAsDouble(statistic.apply(result));
    }
  }

  private final Areas areas;
  private final List<Row> rows = new ArrayList<>();

  EfficiencyTable(Areas areas) {
    this.areas = areas;
  }

  void add(int size, StudyResult result) {
    for (Estimator estimator : Estimator.values()) {
      add(
          new Row(
              size,
              key(estimator),
              ALL,
              Estimates.MEAN,
              result,
              table -> table.populationMean(estimator)));
    }
    for (int h = 0; h < areas.count(); h++) {
      int area = h;
      String name = areas.name(area);
      for (Estimator estimator : Estimator.values()) {
        add(
            new Row(
                size,
                key(estimator),
                name,
                Estimates.MEAN,
                result,
                table -> table.domainMean(estimator, area)));
      }
      add(
          new Row(
              size,
              key(Estimator.DIRECT),
              name,
              EstimateTables.SHARE,
              result,
              table -> table.directShare(area)));
      add(new Row(size, "mixture", name, EstimateTables.SHARE, result, table -> table.share(area)));
    }
  }

  /** An estimator that is not defined for the quantity gets no row. */
  private void add(Row row) {
    if (!Double.isNaN(row.of(StudyResult::meanSquaredError))) {
      rows.add(row);
    }
  }

  Table table(NodeRun run) {
    List<String> exact =
        rows.stream()
            .filter(row -> Double.isNaN(row.of(StudyResult::efficiency)))
            .map(Row::area)
            .distinct()
            .toList();
    if (!exact.isEmpty()) {
      run.warn(
          "Efficiencies are left missing where the direct estimator makes no error, as with a"
              + " constant response ("
              + Phrases.countedFew(exact, "area")
              + ").");
    }
    return Table.from(rows)
        .whole("sample_size", Row::size)
        .text("estimator", Row::estimator)
        .text("area", Row::area)
        .text("quantity", Row::quantity)
        .number("mse", row -> row.of(StudyResult::meanSquaredError))
        .number("efficiency", row -> row.of(StudyResult::efficiency))
        .number("efficiency_se", row -> row.of(StudyResult::efficiencyError))
        .number("relative_bias", row -> row.of(StudyResult::relativeBias))
        .number("coverage", row -> row.of(StudyResult::coverage))
        .build();
  }

  List<Chart> charts() {
    Map<String, List<Row>> byTarget = group(rows, EfficiencyTable::target);
    List<Panel> efficiency = new ArrayList<>();
    List<Panel> bias = new ArrayList<>();
    for (String target : byTarget.keySet().stream().limit(MOST_PANELS).toList()) {
      List<List<Row>> lines =
          List.copyOf(group(byTarget.getOrDefault(target, List.of()), Row::estimator).values());
      efficiency.add(
          Panel.of(target, lines.stream().map(EfficiencyTable::efficiencyLine).toList()));
      bias.add(
          Panel.of(
              target,
              lines.stream().map(line -> series(line, StudyResult::relativeBias)).toList()));
    }
    String omitted =
        byTarget.size() > MOST_PANELS
            ? " Only the first " + MOST_PANELS / 2 + " areas are offered."
            : "";
    return List.of(
        new Chart(
            "Efficiency against sample size",
            "Lower is better: at 25, an estimator matches the direct one on a sample about four"
                + " times as large. Bars reach two Monte Carlo errors either side."
                + omitted,
            Axis.linear("Sample size"),
            Axis.linear("Mean squared error (% of direct)"),
            "Quantity",
            efficiency),
        new Chart(
            "Bias against sample size",
            "Near 100, almost all of the error is bias, which standard errors do not show."
                + " Chance alone gives up to about 2 with 10,000 samples, and 6 with 1,000."
                + omitted,
            Axis.linear("Sample size"),
            Axis.linear("Bias (% of root mean squared error)"),
            "Quantity",
            bias));
  }

  private static Series efficiencyLine(List<Row> line) {
    ToDoubleFunction<Row> margin = row -> 2 * row.of(StudyResult::efficiencyError);
    return series(line, StudyResult::efficiency)
        .withIntervals(
            values(
                line,
                row -> Math.max(0, row.of(StudyResult::efficiency) - margin.applyAsDouble(row))),
            values(line, row -> row.of(StudyResult::efficiency) + margin.applyAsDouble(row)));
  }

  private static Series series(List<Row> line, Function<StudyResult, MixtureEstimates> statistic) {
    return Series.of(
        line.get(0).estimator(),
        Series.Mark.JOINED_POINTS,
        values(line, Row::size),
        values(line, row -> row.of(statistic)));
  }

  private static double[] values(List<Row> line, ToDoubleFunction<Row> value) {
    return line.stream().mapToDouble(value).toArray();
  }

  private static Map<String, List<Row>> group(List<Row> some, Function<Row, String> key) {
    return some.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  private static String target(Row row) {
    return row.area().equals(ALL) ? "Population mean" : row.area() + ": " + row.quantity();
  }

  private static String key(Estimator estimator) {
    return estimator.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
