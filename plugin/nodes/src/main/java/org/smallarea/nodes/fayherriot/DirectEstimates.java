package org.smallarea.nodes.fayherriot;

import static org.smallarea.nodes.fayherriot.FayHerriotOptions.SAMPLE;
import static org.smallarea.nodes.spec.Phrases.few;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.smallarea.math.eblup.FayHerriot;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Schema;

/**
 * The Fay-Herriot node's sample, by area. An area without a row has NaN throughout.
 *
 * @param variances positive, or NaN where there is none to use
 * @param sizes NaN where unknown
 */
record DirectEstimates(String quantity, double[] values, double[] variances, double[] sizes) {
  /** Other programs write a zero error as rounding noise, which would pass for great precision. */
  private static final double ROUNDING_NOISE = 1e-12;

  static String areaColumn(Configuration configuration) {
    String chosen = configuration.column(FayHerriotOptions.AREA);
    return configuration.schema(SAMPLE).orElseThrow().has(chosen) ? chosen : "area";
  }

  static Optional<String> sizeColumn(Configuration configuration) {
    return configuration
        .get(FayHerriotOptions.SAMPLE_SIZE)
        .or(() -> isEstimatesTable(configuration) ? Optional.of("n") : Optional.empty());
  }

  /**
   * Only in an estimator's output do the names {@code n} and {@code quantity} have a known meaning.
   */
  private static boolean isEstimatesTable(Configuration configuration) {
    Schema schema = configuration.schema(SAMPLE).orElseThrow();
    return schema.has("quantity")
        && schema.has("estimate")
        && schema.typeOf("n").filter(ColumnType::isNumeric).isPresent();
  }

  static DirectEstimates read(NodeRun run, UsedRows sample, Areas areas) {
    String response = run.column(FayHerriotOptions.RESPONSE);
    double[] values = byArea(sample.numbers(response, Values.ANY), areas);
    Responses.requireVariation(response, values);
    double[] sizes =
        byArea(
            sizeColumn(run.configuration())
                .map(column -> sample.numbers(column, Values.SAMPLE_SIZE))
                .orElse(new double[0]),
            areas);
    String quantity = quantity(run, sample);
    double[] variances = variances(run, sample, areas, values);
    if (run.get(FayHerriotOptions.SMOOTHING) == FayHerriotOptions.Smoothing.POOLED) {
      variances = pooled(quantity, variances, sizes);
    }
    return new DirectEstimates(quantity, values, variances, sizes);
  }

  private static String quantity(NodeRun run, UsedRows sample) {
    List<String> names =
        isEstimatesTable(run.configuration()) ? Labels.of(sample, "quantity").levels() : List.of();
    if (names.size() > 1) {
      throw new InputException(
          "There are several quantities in "
              + SAMPLE.phrase()
              + ": "
              + few(names)
              + ". Filter it to one.");
    }
    return names.isEmpty() ? Estimates.MEAN : names.get(0);
  }

  private static double[] variances(NodeRun run, UsedRows sample, Areas areas, double[] values) {
    Optional<String> se = run.get(FayHerriotOptions.SE);
    String column = se.orElseGet(() -> run.column(FayHerriotOptions.VARIANCE));
    double[] given = sample.numbers(column, Values.NOT_NEGATIVE);
    double[] variances = new double[given.length];
    for (int row = 0; row < given.length; row++) {
      double variance = se.isPresent() ? given[row] * given[row] : given[row];

      boolean usable =
          Math.sqrt(variance) > ROUNDING_NOISE * Math.abs(values[areas.ofSample()[row]]);
      variances[row] = usable ? variance : Double.NaN;
    }
    return byArea(variances, areas);
  }

  private static double[] pooled(String quantity, double[] variances, double[] sizes) {
    if (quantity.equals("total")) {
      throw new InputException(
          "Pooled smoothing is for means: the variance of a total does not fall with the sample"
              + " size. Model the means, or set "
              + FayHerriotOptions.SMOOTHING.about().phrase()
              + " to none.");
    }
    double unitVariance = FayHerriot.pooledUnitVariance(variances, sizes);
    if (Double.isNaN(unitVariance)) {
      throw new InputException(
          "No area has both a positive variance and a sample size above 1, so there is nothing to"
              + " pool. Check the column of errors or variances, and "
              + FayHerriotOptions.SAMPLE_SIZE.about().phrase()
              + ".");
    }
    return Arrays.stream(sizes)
        .map(size -> unitVariance / size)
        .map(variance -> Double.isFinite(variance) ? variance : Double.NaN)
        .toArray();
  }

  private static double[] byArea(double[] ofRow, Areas areas) {
    double[] ofArea = new double[areas.count()];
    Arrays.fill(ofArea, Double.NaN);
    for (int row = 0; row < ofRow.length; row++) {
      ofArea[areas.ofSample()[row]] = ofRow[row];
    }
    return ofArea;
  }

  boolean isSampled(int area) {
    return !Double.isNaN(values[area]);
  }

  boolean isUsable(int area) {
    return isSampled(area) && variances[area] > 0;
  }

  /** Negative if it is unknown. */
  long sampleSize(int area) {
    return Double.isNaN(sizes[area]) ? (isSampled(area) ? -1 : 0) : Math.round(sizes[area]);
  }

  boolean lookLikeProportions() {
    return !quantity.equals("total")
        && Arrays.stream(values).noneMatch(value -> value < 0 || value > 1);
  }
}
