package org.smallarea.nodes.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.smallarea.math.mixture.Estimator;
import org.smallarea.math.mixture.MixtureFit;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/** The Mixture Domain Estimator's view. */
final class MixtureCharts {
  private static final int MOST_AREAS = 7;
  private static final int MOST_AUXILIARIES = 8;
  private static final int POINTS_PER_AREA = 300;
  private static final int CURVE_POINTS = 200;
  private static final int MOST_BINS = 60;

  private final MixtureInput units;
  private final MixtureFit fit;
  private final String response;

  /** The areas with the largest samples, in table order: more colours cannot be told apart. */
  private final List<Integer> shown;

  MixtureCharts(MixtureInput units, MixtureFit fit, String response) {
    this.units = units;
    this.fit = fit;
    this.response = response;
    shown =
        IntStream.range(0, units.areas.count())
            .boxed()
            .sorted(Comparator.comparingInt(area -> -units.areas.sampleSize(area)))
            .limit(MOST_AREAS)
            .sorted()
            .toList();
  }

  List<Chart> all(NodeRun run, MixtureTables tables) {
    EstimateCharts shared = EstimateCharts.of(run, tables.estimates);
    Chart direct = shared.againstDirect("Estimate", tables.direct);
    return List.of(
        chart(
            "The sample and its fitted components",
            """
            Each line is an area's regression, drawn two standard deviations either side of its \
            fitted mean. Its midpoint is the regression estimate. Up to %s sampled units of an \
            area are shown.\
            """
                .formatted(POINTS_PER_AREA),
            response,
            this::samplePanel),
        chart(
            "The mixture against the population",
            """
            The areas' fitted distributions add up to the mixture, which should follow the \
            population. If it does not, transform the auxiliary. Areas that overlap much gain \
            little.\
            """,
            "Density",
            this::densityPanel),
        shared.sorted("Estimate"),
        direct.withCaption(
            "The distance from the line is the correction that the auxiliaries made."),
        shared.cvAgainstSampleSize());
  }

  private Chart chart(String title, String caption, String yTitle, IntFunction<Panel> panel) {
    int count = units.auxiliaries.size();
    String omitted =
        (shown.size() < units.areas.count()
                ? " Only the " + MOST_AREAS + " areas with the largest samples are drawn."
                : "")
            + (count > MOST_AUXILIARIES
                ? " Only the first " + MOST_AUXILIARIES + " auxiliaries are offered."
                : "");
    return new Chart(
        title,
        caption + omitted,
        Axis.linear(count == 1 ? units.auxiliaryNames.get(0) : "Auxiliary"),
        Axis.linear(yTitle),
        "Auxiliary",
        IntStream.range(0, Math.min(count, MOST_AUXILIARIES)).mapToObj(panel).toList());
  }

  private Panel samplePanel(int auxiliary) {
    double[] x = units.auxiliaries.get(auxiliary);
    List<Series> series = new ArrayList<>();
    for (int area : shown) {
      int[] members =
          IntStream.range(0, x.length).filter(unit -> units.domain[unit] == area).toArray();
      int[] drawn =
          Arrays.stream(Series.spread(members.length, POINTS_PER_AREA))
              .map(i -> members[i])
              .toArray();
      String name = units.areas.name(area);
      series.add(Series.points(name, Vectors.take(x, drawn), Vectors.take(units.response, drawn)));
      double centre = fit.auxiliaryMean(area, auxiliary);
      double reach = 2 * Math.sqrt(fit.auxiliaryVariance(area, auxiliary));
      double level = fit.estimates().domainMean(Estimator.REGRESSION, area);
      double rise = reach * fit.marginalSlope(area, auxiliary);
      series.add(
          Series.line(
              name,
              new double[] {centre - reach, centre, centre + reach},
              new double[] {level - rise, level, level + rise}));
    }
    return Panel.of(units.auxiliaryNames.get(auxiliary), series);
  }

  private Panel densityPanel(int auxiliary) {
    double[] values = units.auxiliaries.get(auxiliary);
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double lowest = range.getMin();
    double width = range.getMax() - lowest;
    double[] grid = new double[CURVE_POINTS];
    Arrays.setAll(grid, i -> lowest + width * i / (CURVE_POINTS - 1));
    double[] mixture = new double[CURVE_POINTS];
    List<Series> series = new ArrayList<>();
    for (int area = 0; area < units.areas.count(); area++) {
      double share = fit.estimates().share(area);
      NormalDistribution normal =
          new NormalDistribution(
              null,
              fit.auxiliaryMean(area, auxiliary),
              Math.sqrt(fit.auxiliaryVariance(area, auxiliary)));
      double[] density = Arrays.stream(grid).map(x -> share * normal.density(x)).toArray();
      Arrays.setAll(mixture, i -> mixture[i] + density[i]);
      if (shown.contains(area)) {
        series.add(Series.line(units.areas.name(area), grid, density));
      }
    }
    series.add(Series.line("Fitted mixture", grid, mixture));
    series.add(histogram(values, lowest, width));
    return Panel.of(units.auxiliaryNames.get(auxiliary), series);
  }

  /** The population's density at the middle of each bin. */
  private static Series histogram(double[] values, double lowest, double width) {
    int bins = (int) Math.min(MOST_BINS, Math.ceil(Math.sqrt(values.length)));
    double step = width / bins;
    double[] density = new double[bins];
    for (double value : values) {
      density[Math.min(bins - 1, (int) ((value - lowest) / step))] += 1 / (step * values.length);
    }
    double[] middles = new double[bins];
    Arrays.setAll(middles, bin -> lowest + (bin + 0.5) * step);
    return Series.points("Population", middles, density);
  }
}
