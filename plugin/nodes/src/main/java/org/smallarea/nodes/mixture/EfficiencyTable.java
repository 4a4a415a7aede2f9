package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.spec.OutputColumn.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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

/** Collects a study's results, as its table. */
final class EfficiencyTable {
  static final String ALL = "all";

  static final OutputPort PORT =
      OutputPort.of(
          "efficiency",
          "Efficiency",
          """
          A row per sample size, estimator and quantity: the population mean, then each area's \
          mean and share.\
          """,
          List.of(
              OutputColumn.whole("sample_size", "The number of units in each sample."),
              OutputColumn.text(
                  "estimator",
                  """
                  For a mean: direct, regression, regression-mixture-variance, ratio (with one \
                  positive auxiliary) or ordinary-regression (for the population). For a share: \
                  direct or mixture.\
                  """),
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
                  """
                  The percentage of jackknife intervals (estimate ± z × se) that held the truth; \
                  missing unless standard errors are checked.\
                  """)));

  /** One estimator's results for one quantity at one sample size. */
  record Row(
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
              MixtureTables.SHARE,
              result,
              table -> table.directShare(area)));
      add(new Row(size, "mixture", name, MixtureTables.SHARE, result, table -> table.share(area)));
    }
  }

  /** An estimator that is not defined for the quantity gets no row. */
  private void add(Row row) {
    if (!Double.isNaN(row.of(StudyResult::meanSquaredError))) {
      rows.add(row);
    }
  }

  List<Row> rows() {
    return rows;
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
          """
          Efficiencies are left missing where the direct estimator makes no error, as with a \
          constant response (%s).\
          """
              .formatted(Phrases.countedFew(exact, "area")));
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

  private static String key(Estimator estimator) {
    return estimator.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
