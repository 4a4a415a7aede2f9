package org.smallarea.nodes.evaluate;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Guide;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/** The evaluation's charts. As in the estimators' own, the reference runs along the bottom. */
final class EvaluateCharts {
  private final List<EvaluateInput> inputs;

  EvaluateCharts(List<EvaluateInput> inputs) {
    this.inputs = inputs;
  }

  Chart regression(List<DirectCheck> checks) {
    return chart(
        "Model against direct",
        """
        A sound model pulls noisy direct estimates towards the middle, so the cloud is flatter \
        than the dashed line. Look for a gap between the fitted line and the expected one.\
        """,
        "Direct estimate",
        "Model estimate",
        checks.stream().map(EvaluateCharts::regressionPanel));
  }

  private static Panel regressionPanel(DirectCheck check) {
    EvaluateInput input = check.input();
    DoubleSummaryStatistics range =
        input.compared().mapToDouble(PairedArea::estimate).summaryStatistics();
    double[] ends = {range.getMin(), range.getMax()};
    double mean = range.getAverage();
    double[] fitted =
        Arrays.stream(ends).map(m -> check.line().intercept() + check.line().slope() * m).toArray();
    double[] expected =
        Arrays.stream(ends).map(m -> mean + check.expectedSlope() * (m - mean)).toArray();
    return panel(
        input,
        points(input, PairedArea::reference, PairedArea::estimate),
        Series.line("Fitted line", fitted, ends),
        Series.line("Expected of a sound model", expected, ends));
  }

  Chart precision() {
    return chart(
        "Precision gained",
        """
        Below the line, the model's coefficient of variation is smaller than the direct \
        estimate's. A direct CV near zero often comes from a few respondents who happen to agree.\
        """,
        "CV of the direct estimate (%)",
        "CV of the model estimate (%)",
        inputs.stream()
            .map(
                input ->
                    panel(
                        input,
                        points(input, area -> 100 * area.referenceCv(), area -> 100 * area.cv()))));
  }

  Chart truth() {
    return chart(
        "Estimates against the truth",
        "An interval that crosses the line holds the true value.",
        "True value",
        "Estimate",
        inputs.stream().map(EvaluateCharts::truthPanel));
  }

  private static Panel truthPanel(EvaluateInput input) {
    Series ends = points(input, area -> area.given().lower(), area -> area.given().upper());
    Series all =
        points(input, PairedArea::reference, PairedArea::estimate)
            .withIntervals(ends.x(), ends.y());
    IntPredicate misses = i -> all.x()[i] < all.lower()[i] || all.x()[i] > all.upper()[i];
    return panel(input, all.where(misses.negate()), all.where(misses).named("Interval misses"));
  }

  /** One plot for all subgroups, since their differences are on one scale. */
  Chart quantiles(EvaluateOptions.Against against) {
    List<PairedArea> areas = inputs.stream().flatMap(EvaluateInput::compared).toList();
    return EstimateCharts.normalQuantiles(
        "standardised differences",
        areas.stream().mapToDouble(area -> area.z(against)).toArray(),
        i -> areas.get(i).given().name());
  }

  private static Chart chart(
      String title, String caption, String x, String y, Stream<Panel> panels) {
    return new Chart(title, caption, Axis.linear(x), Axis.linear(y), "Subgroup", panels.toList());
  }

  private static Panel panel(EvaluateInput input, Series... series) {
    return Panel.of(input.given().title(), series).withGuides(Guide.diagonal("Equal"));
  }

  /** A point for each compared area, or for an even selection of very many. */
  private static Series points(
      EvaluateInput input, ToDoubleFunction<PairedArea> x, ToDoubleFunction<PairedArea> y) {
    List<PairedArea> all = input.compared().toList();
    List<PairedArea> shown = Arrays.stream(Series.spread(all.size())).mapToObj(all::get).toList();
    return Series.points(
            "Areas",
            shown.stream().mapToDouble(x).toArray(),
            shown.stream().mapToDouble(y).toArray())
        .withLabels(shown.stream().map(area -> area.given().areaName()).toList());
  }
}
