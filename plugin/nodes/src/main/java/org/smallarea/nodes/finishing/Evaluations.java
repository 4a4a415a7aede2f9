package org.smallarea.nodes.finishing;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.rounded;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.smallarea.math.evaluation.Accuracy;
import org.smallarea.math.evaluation.BiasRegression;
import org.smallarea.math.evaluation.GoodnessOfFit;
import org.smallarea.math.evaluation.Precision;
import org.smallarea.nodes.finishing.Comparison.Area;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Axis;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Guide;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

/** The evaluation node's two analyses. */
final class Evaluations {
  private Evaluations() {}

  static NodeOutput againstDirect(NodeRun run, Comparison comparison) {
    ToDoubleFunction<Area> z =
        area -> GoodnessOfFit.z(area.estimate(), area.se(), area.reference(), area.referenceSe());
    if (run.get(EvaluateNode.SE).isEmpty()) {
      run.warn(
          "Without "
              + EvaluateNode.SE.about().phrase()
              + " there is no goodness-of-fit test, and no CV of the direct estimates.");
    } else {
      Comparison.warn(
          run,
          "Areas with a zero or missing standard error are left out of the goodness-of-fit test",
          comparison.compared().filter(area -> Double.isNaN(z.applyAsDouble(area))));
    }
    GoodnessOfFit fit = GoodnessOfFit.of(comparison.values(z));
    BiasRegression line =
        BiasRegression.of(comparison.values(Area::estimate), comparison.values(Area::reference));
    if (Double.isNaN(line.p())) {
      run.warn(
          "The bias regression cannot be tested. It needs three areas whose estimates differ from"
              + " each other and from the reference.");
    }
    Precision model = Precision.of(comparison.values(Evaluations::cv));
    Precision direct = Precision.of(comparison.values(Evaluations::directCv));
    long areas = comparison.compared().count();
    Table summary =
        new NamedValues()
            .add("areas", (double) areas)
            .add("goodness_of_fit", fit.statistic())
            .add("goodness_of_fit_df", fit.areas())
            .add("goodness_of_fit_p", fit.p())
            .add("intercept", line.intercept())
            .add("intercept_se", line.interceptSe())
            .add("slope", line.slope())
            .add("slope_se", line.slopeSe())
            .add("regression_p", line.p())
            .add("correlation", line.correlation())
            .add("median_cv", model.medianCv())
            .add("median_cv_direct", direct.medianCv())
            .add("share_cv_under_20", model.sharePublishable())
            .add("share_cv_under_20_direct", direct.sharePublishable())
            .table();
    String sentence =
        "Compared "
            + counted(areas, "area")
            + " with their direct estimates."
            + figure("Goodness of fit: p = ", fit.p(), "")
            + figure("Bias regression: p = ", line.p(), "")
            + figure("Median CV of the estimates: ", 100 * model.medianCv(), "%")
            + figure("Median CV of the direct estimates: ", 100 * direct.medianCv(), "%");
    return new NodeOutput(
        List.of(summary, comparison.table(z, area -> Double.NaN)),
        sentence,
        List.of(
            regressionChart(comparison, line),
            precisionChart(comparison),
            quantileChart(comparison, z)));
  }

  static NodeOutput againstTruth(NodeRun run, Comparison comparison) {
    Comparison.warn(
        run,
        "Areas with no interval are left out of the coverage",
        comparison.compared().filter(area -> Double.isNaN(covered(area))));
    Accuracy accuracy =
        Accuracy.of(
            comparison.values(Area::estimate),
            comparison.values(Area::lower),
            comparison.values(Area::upper),
            comparison.values(Area::reference));
    long areas = comparison.compared().count();
    Table summary =
        new NamedValues()
            .add("areas", (double) areas)
            .add("rmse", accuracy.rmse())
            .add("bias", accuracy.bias())
            .add("coverage", accuracy.coverage())
            .add("intervals", accuracy.intervals())
            .table();
    String sentence =
        "Compared "
            + counted(areas, "area")
            + " with their true values."
            + figure("Root mean squared error: ", accuracy.rmse(), "")
            + figure("Mean error: ", accuracy.bias(), "")
            + figure("Intervals that hold the truth: ", 100 * accuracy.coverage(), "%");
    ToDoubleFunction<Area> z = area -> area.difference() / area.se();
    return new NodeOutput(
        List.of(summary, comparison.table(z, Evaluations::covered)),
        sentence,
        List.of(truthChart(comparison), quantileChart(comparison, z)));
  }

  private static double cv(Area area) {
    return Precision.cv(area.estimate(), area.se());
  }

  private static double directCv(Area area) {
    return Precision.cv(area.reference(), area.referenceSe());
  }

  private static double covered(Area area) {
    if (!area.isCompared() || Double.isNaN(area.lower()) || Double.isNaN(area.upper())) {
      return Double.NaN;
    }
    return area.lower() <= area.reference() && area.reference() <= area.upper() ? 1 : 0;
  }

  private static String figure(String label, double value, String unit) {
    return Double.isNaN(value) ? "" : " " + label + rounded(value) + unit + ".";
  }

  private static Chart regressionChart(Comparison comparison, BiasRegression line) {
    DoubleSummaryStatistics range =
        comparison.compared().mapToDouble(Area::estimate).summaryStatistics();
    double[] ends = {range.getMin(), range.getMax()};
    Series fitted =
        Series.line(
            "Bias regression",
            ends,
            Arrays.stream(ends).map(x -> line.intercept() + line.slope() * x).toArray());
    return Chart.of(
        "Direct against model",
        "Direct estimates are noisy but unbiased. If the model is unbiased too, their regression"
            + " line follows the dashed one.",
        Axis.linear("Model estimate"),
        Axis.linear("Direct estimate"),
        Panel.of("Areas", comparison.points(Area::estimate, Area::reference), fitted)
            .withGuides(Guide.diagonal("Equal")));
  }

  private static Chart precisionChart(Comparison comparison) {
    return Chart.of(
        "Precision gained",
        "Below the line, the model's coefficient of variation is smaller than the direct"
            + " estimate's. A direct CV near zero often comes from a few respondents who happen to"
            + " agree.",
        Axis.linear("CV of the direct estimate (%)"),
        Axis.linear("CV of the model estimate (%)"),
        Panel.of("Areas", comparison.points(area -> 100 * directCv(area), area -> 100 * cv(area)))
            .withGuides(Guide.diagonal("Equal")));
  }

  private static Chart truthChart(Comparison comparison) {
    Series ends = comparison.points(Area::lower, Area::upper);
    Series all =
        comparison.points(Area::reference, Area::estimate).withIntervals(ends.x(), ends.y());
    IntPredicate misses = i -> all.x()[i] < all.lower()[i] || all.x()[i] > all.upper()[i];
    return Chart.of(
        "Estimates against the truth",
        "An interval that crosses the line holds the true value.",
        Axis.linear("True value"),
        Axis.linear("Estimate"),
        Panel.of("Areas", all.where(misses.negate()), all.where(misses).named("Interval misses"))
            .withGuides(Guide.diagonal("Equal")));
  }

  private static Chart quantileChart(Comparison comparison, ToDoubleFunction<Area> z) {
    List<String> names = comparison.compared().map(Area::name).toList();
    return EstimateCharts.normalQuantiles(
        "standardised differences", comparison.values(z), names::get);
  }
}
