package org.smallarea.nodes.evaluate;

import static org.smallarea.nodes.estimates.EstimatesInput.PORT;
import static org.smallarea.nodes.spec.OutputColumn.number;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.math.evaluation.Accuracy;
import org.smallarea.nodes.estimates.GivenRow;
import org.smallarea.nodes.estimates.RowLabels;
import org.smallarea.nodes.evaluate.EvaluateOptions.Against;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.WholeColumn;

/** The evaluation node's outputs. */
final class EvaluateTables {
  static final OutputPort SUMMARY =
      RowLabels.withSubgroup(
          PORT,
          NamedValues.port(
              "summary",
              "Summary",
              """
              First areas, the number compared. Against direct estimates: goodness_of_fit with \
              goodness_of_fit_df and goodness_of_fit_p; the bias regression's intercept, \
              intercept_se, slope, slope_se and regression_p; correlation; median_cv and \
              median_cv_direct; share_cv_under_20 and share_cv_under_20_direct; slope_expected, \
              which the slope is tested against. Against the truth: rmse, bias, coverage, and \
              intervals, the number of areas that have one.\
              """));

  static final OutputPort AREAS =
      RowLabels.port(
          PORT,
          "areas",
          "Areas",
          "A row per area of the estimates.",
          number("estimate", "The estimate."),
          number("se", "Its standard error."),
          number("reference", "The direct estimate or true value."),
          number("reference_se", "The direct estimate's standard error."),
          number("difference", "The estimate less the reference."),
          number(
              "z",
              """
              The difference over its standard error, which against direct estimates includes \
              theirs.\
              """),
          OutputColumn.flag(
              "covered",
              """
              Whether the estimate's interval holds the true value. Missing against direct \
              estimates.\
              """));

  private record Figure(EvaluateInput input, String name, double value) {}

  private final NodeRun run;
  private final List<EvaluateInput> inputs;

  EvaluateTables(NodeRun run, List<EvaluateInput> inputs) {
    this.run = run;
    this.inputs = inputs;
  }

  Table summaryOfChecks(List<DirectCheck> checks) {
    return summary(checks.stream().flatMap(EvaluateTables::figures));
  }

  Table summaryOfAccuracies(List<Accuracy> accuracies) {
    return summary(
        IntStream.range(0, inputs.size())
            .boxed()
            .flatMap(k -> figures(inputs.get(k), accuracies.get(k))));
  }

  private static Stream<Figure> figures(DirectCheck check) {
    EvaluateInput of = check.input();
    return Stream.of(
        new Figure(of, "areas", (double) of.compared().count()),
        new Figure(of, "goodness_of_fit", check.fit().statistic()),
        new Figure(of, "goodness_of_fit_df", check.fit().areas()),
        new Figure(of, "goodness_of_fit_p", check.fit().p()),
        new Figure(of, "intercept", check.line().intercept()),
        new Figure(of, "intercept_se", check.line().interceptSe()),
        new Figure(of, "slope", check.line().slope()),
        new Figure(of, "slope_se", check.line().slopeSe()),
        new Figure(of, "regression_p", check.line().p()),
        new Figure(of, "correlation", check.line().correlation()),
        new Figure(of, "median_cv", check.model().medianCv()),
        new Figure(of, "median_cv_direct", check.direct().medianCv()),
        new Figure(of, "share_cv_under_20", check.model().sharePublishable()),
        new Figure(of, "share_cv_under_20_direct", check.direct().sharePublishable()),
        new Figure(of, "slope_expected", check.expectedSlope()));
  }

  private static Stream<Figure> figures(EvaluateInput of, Accuracy accuracy) {
    return Stream.of(
        new Figure(of, "areas", (double) of.compared().count()),
        new Figure(of, "rmse", accuracy.rmse()),
        new Figure(of, "bias", accuracy.bias()),
        new Figure(of, "coverage", accuracy.coverage()),
        new Figure(of, "intervals", accuracy.intervals()));
  }

  private Table summary(Stream<Figure> all) {
    List<Figure> figures = all.toList();
    Table table =
        Table.from(figures).text("name", Figure::name).number("value", Figure::value).build();
    return RowLabels.withSubgroup(
        run, PORT, table, figures, figure -> figure.input().areas().get(0).given());
  }

  Table areas(Against against) {
    List<PairedArea> areas =
        inputs.stream()
            .flatMap(input -> input.areas().stream())
            .sorted(Comparator.comparing(PairedArea::given, GivenRow.TABLE_ORDER))
            .toList();
    DoubleStream covered =
        areas.stream().mapToDouble(area -> against == Against.TRUTH ? area.covered() : Double.NaN);
    Table table =
        RowLabels.table(run, PORT, areas, PairedArea::given)
            .number("estimate", PairedArea::estimate)
            .number("se", area -> area.given().se())
            .number("reference", PairedArea::reference)
            .number("reference_se", PairedArea::referenceSe)
            .number("difference", PairedArea::difference)
            .number("z", area -> area.z(against))
            .column(WholeColumn.rounded("covered", ColumnType.BOOLEAN, covered))
            .build();
    return RowLabels.withSubgroup(run, PORT, table, areas, PairedArea::given);
  }
}
