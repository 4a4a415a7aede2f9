package org.smallarea.nodes.mixture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.smallarea.math.mixture.MixtureEstimates;
import org.smallarea.math.mixture.StudyResult;
import org.smallarea.nodes.mixture.EfficiencyTable.Row;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/** The Mixture Efficiency Study's view. */
final class EfficiencyCharts {
  private static final int MOST_PANELS = 61;

  private EfficiencyCharts() {}

  static List<Chart> of(List<Row> rows) {
    Map<String, List<Row>> byTarget = group(rows, EfficiencyCharts::target);
    List<Panel> efficiency = new ArrayList<>();
    List<Panel> bias = new ArrayList<>();
    for (String target : byTarget.keySet().stream().limit(MOST_PANELS).toList()) {
      List<List<Row>> lines =
          List.copyOf(group(byTarget.getOrDefault(target, List.of()), Row::estimator).values());
      efficiency.add(
          Panel.of(target, lines.stream().map(EfficiencyCharts::efficiencyLine).toList()));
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
            """
            Lower is better: at 25, an estimator matches the direct one on a sample about four \
            times as large. Bars reach two Monte Carlo errors either side.%s\
            """
                .formatted(omitted),
            Axis.linear("Sample size"),
            Axis.linear("Mean squared error (% of direct)"),
            "Quantity",
            efficiency),
        new Chart(
            "Bias against sample size",
            """
            Near 100, almost all of the error is bias, which standard errors do not show. Chance \
            alone gives up to about 2 with 10,000 samples, and 6 with 1,000.%s\
            """
                .formatted(omitted),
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
    return row.area().equals(EfficiencyTable.ALL)
        ? "Population mean"
        : row.area() + ": " + row.quantity();
  }
}
