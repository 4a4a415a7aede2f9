package org.smallarea.nodes.spacetime;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.RESPONSE;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.PERIOD;
import static org.smallarea.nodes.spec.Phrases.grouped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.math.arealevel.Moments;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.arealevel.AreaLevelCharts;
import org.smallarea.nodes.arealevel.Domains;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.run.RunFacts;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/** The view: the estimates of a chosen period, and the series of a chosen area. */
final class SpaceTimeCharts {
  /** More points of series than this would make the saved view large. */
  private static final int MOST_SERIES_POINTS = 40_000;

  private final NodeRun run;
  private final SpaceTimeInput input;
  private final Table estimates;

  /** The domain of each of the table's rows. */
  private final int[] reported;

  private final double[] direct;
  private final double[] residuals;

  private SpaceTimeCharts(NodeRun run, SpaceTimeInput input, Moments fitted, Table estimates) {
    this.run = run;
    this.input = input;
    this.estimates = estimates;
    reported = input.domains().where(input.domains()::isReported);
    direct = input.tables().givenValues(reported);
    residuals = Arrays.stream(reported).mapToDouble(d -> residual(input, fitted, d)).toArray();
  }

  static List<Chart> of(NodeRun run, SpaceTimeInput input, Moments fitted, Table estimates) {
    SpaceTimeCharts charts = new SpaceTimeCharts(run, input, fitted, estimates);
    if (run.get(PERIOD).isEmpty()) {
      return charts.ofRows(IntStream.range(0, estimates.rows()).toArray());
    }
    return Stream.concat(charts.byPeriod().stream(), Stream.of(charts.byArea())).toList();
  }

  /** A direct estimate less the model's has the variance ψ − MSE. NaN if it is not in the fit. */
  private static double residual(SpaceTimeInput input, Moments fitted, int domain) {
    int row = input.rowOf(domain);
    double variance = row < 0 ? 0 : input.panel().variances()[row] - fitted.variances()[row];
    return variance > 0
        ? (input.panel().direct()[row] - fitted.means()[row]) / Math.sqrt(variance)
        : Double.NaN;
  }

  private List<Chart> ofRows(int[] rows) {
    return AreaLevelCharts.of(
        run,
        estimates.take(rows),
        Vectors.take(direct, rows),
        EstimateCharts.normalQuantiles(
            "residuals",
            Vectors.take(residuals, rows),
            i -> input.domains().areaName(reported[rows[i]])));
  }

  /** The latest period comes first. */
  private List<Chart> byPeriod() {
    Domains domains = input.domains();
    Groups rows =
        new Groups(
            Arrays.stream(reported).map(domains::period).toArray(), domains.periods().count());
    Map<String, int[]> rowsOfPeriod = new LinkedHashMap<>();
    for (int period = rows.count() - 1; period >= 0; period--) {
      int[] own = IntStream.range(rows.start(period), rows.end(period)).map(rows::row).toArray();
      if (Arrays.stream(own).anyMatch(row -> input.rowOf(reported[row]) >= 0)) {
        rowsOfPeriod.put(domains.periods().name(period), own);
      }
    }
    return Chart.byChoice(
        "Period",
        List.copyOf(rowsOfPeriod.keySet()),
        period -> {
          run.context().checkCancelled();
          return ofRows(Objects.requireNonNull(rowsOfPeriod.get(period)));
        });
  }

  private Chart byArea() {
    Domains domains = input.domains();
    int areas = domains.area(reported[reported.length - 1]) + 1;
    Groups rows = new Groups(Arrays.stream(reported).map(domains::area).toArray(), areas);
    int most = Math.min(Series.MOST_POINTS, MOST_SERIES_POINTS / domains.periods().count());
    double[] estimate = estimates.numbers("estimate");
    double[] lower = estimates.numbers("lower");
    double[] upper = estimates.numbers("upper");
    List<Panel> panels = new ArrayList<>();
    for (int area : Series.spread(areas, most)) {
      int[] own = IntStream.range(rows.start(area), rows.end(area)).toArray();
      double[] x =
          Arrays.stream(own)
              .mapToDouble(row -> (double) domains.periods().value(domains.period(reported[row])))
              .toArray();
      panels.add(
          Panel.of(
              domains.areas().name(area),
              Series.band(
                  "Model",
                  x,
                  Vectors.take(estimate, own),
                  Vectors.take(lower, own),
                  Vectors.take(upper, own)),
              Series.points("Direct", x, Vectors.take(direct, own))));
    }
    String caption =
        "The line is the model's estimate, and the band its %s interval. The points are the direct estimates."
            .formatted(RunFacts.confidenceLevel(run.configuration()).orElseThrow());
    return new Chart(
        "An area over time",
        areas > most
            ? "%s Only %s of the %s areas are offered here."
                .formatted(caption, grouped(most), grouped(areas))
            : caption,
        Axis.periods(run.column(PERIOD)),
        Axis.linear(run.column(RESPONSE)),
        "Area",
        panels);
  }
}
