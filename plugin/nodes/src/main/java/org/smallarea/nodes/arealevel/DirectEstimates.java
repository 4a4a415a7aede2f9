package org.smallarea.nodes.arealevel;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.EFFECTIVE_SIZE;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.ERRORS;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.PROPORTIONS;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.QUANTITY;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.RESPONSE;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.SAMPLE;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.estimates.QuantityRows;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.output.Aggregation;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.run.NodeRun;

/**
 * The sample as it was given, by row. NaN is a missing value.
 *
 * @param variances positive or NaN
 * @param exact the rows that were counted in full
 * @param proportions whether estimates are to be kept within 0 and 1
 */
public record DirectEstimates(
    UsedRows rows,
    String quantity,
    Aggregation aggregation,
    double[] values,
    double[] variances,
    double[] respondents,
    BitSet exact,
    boolean proportions) {

  /** Other programs write a zero error as rounding noise, which would pass for great precision. */
  private static final double ROUNDING_NOISE = 1e-12;

  private static final List<String> COLUMNS_OF_MODELS = List.of("gamma", "vs_all", "direct");

  /** The sample's rows of the chosen quantity that name their area, and their period if any. */
  static QuantityRows rowsOf(NodeRun run, Optional<String> period) {
    UsedRows all = UsedRows.all(run, SAMPLE);
    boolean named =
        SampleColumns.isEstimatesTable(run.configuration()) || !run.get(QUANTITY).isBlank();
    QuantityRows chosen =
        named ? QuantityRows.chosen(run, all) : new QuantityRows(all, Estimates.MEAN, List.of());
    List<String> keys =
        Stream.concat(Stream.of(SampleColumns.area(run.configuration())), period.stream()).toList();
    return new QuantityRows(
        chosen.rows().completeIn(run, keys), chosen.quantity(), chosen.quantitiesOfTable());
  }

  static DirectEstimates read(NodeRun run, QuantityRows sample) {
    UsedRows rows = sample.rows();
    String response = run.column(RESPONSE);
    double[] values = rows.numbers(response, Values.ANY);
    Responses.requireVariation(response, values);
    double[] errors =
        run.get(EFFECTIVE_SIZE).isPresent()
            ? Vectors.filled(rows.size(), Double.NaN)
            : ERRORS.standardErrors(run, rows);
    double[] variances = new double[values.length];
    for (int row = 0; row < values.length; row++) {
      boolean usable = errors[row] > ROUNDING_NOISE * Math.abs(values[row]);
      double variance = errors[row] * errors[row];
      variances[row] = usable && variance > 0 ? variance : Double.NaN;
    }
    // In other tables, columns called exact and aggregation may mean anything.
    boolean described =
        response.equals("estimate") || SampleColumns.isEstimatesTable(run.configuration());
    BitSet exact = described ? sample.exact(errors) : new BitSet();
    exact.stream().filter(row -> Double.isNaN(values[row])).boxed().toList().forEach(exact::clear);
    Aggregation aggregation =
        described || !rows.has("aggregation") ? sample.aggregation(values) : Aggregation.MEAN;
    if (sample.quantitiesOfTable().isEmpty()
        && aggregation == Aggregation.MEAN
        && !sample.quantity().equals(Estimates.MEAN)) {
      run.warn(
          "The quantity %s is taken as a kind of mean. If the values are totals, set %s to total."
              .formatted(quoted(sample.quantity()), QUANTITY.about().phrase()));
    }
    double[] respondents = sizes(rows, SampleColumns.respondents(run.configuration()));
    warnIfModelled(run, values, respondents);
    warnOfNoEvents(run, rows, values);
    return new DirectEstimates(
        rows,
        sample.quantity(),
        aggregation,
        values,
        variances,
        respondents,
        exact,
        run.get(PROPORTIONS)
            && !sample.quantity().equals("total")
            && Arrays.stream(values).noneMatch(value -> value < 0 || value > 1));
  }

  /** Only a model gives an estimate for an area with no sample. */
  private static void warnIfModelled(NodeRun run, double[] values, double[] respondents) {
    if (!SampleColumns.isEstimatesTable(run.configuration())
        || !run.column(RESPONSE).equals("estimate")) {
      return;
    }
    if (COLUMNS_OF_MODELS.stream().anyMatch(run.configuration().schema(SAMPLE).orElseThrow()::has)
        || IntStream.range(0, values.length)
            .anyMatch(i -> respondents[i] == 0 && !Double.isNaN(values[i]))) {
      run.warn(
          """
          The sample table seems to hold the estimates of another model. This node takes the areas' \
          errors as independent, which those of a model are not, so its intervals will be too \
          narrow. Give it direct estimates instead.\
          """);
    }
  }

  /** A register's rates have no sampling units, so no pooling can give a zero a variance. */
  private static void warnOfNoEvents(NodeRun run, UsedRows rows, double[] values) {
    if (run.configuration().schema(SAMPLE).orElseThrow().has("exposure")
        && rows.has("psus")
        && IntStream.range(0, values.length).allMatch(rows.column("psus")::isMissing)
        && Arrays.stream(values).anyMatch(value -> value == 0)) {
      run.warn(
          """
          A rate of zero from a count of events has no variance, and leaving it out biases the \
          estimates upwards. Do not smooth such rates by their numbers of rows. Model the \
          events with the Hierarchical GLM (hglm) and its family poisson instead.\
          """);
    }
  }

  /** All NaN without a column. */
  static double[] sizes(UsedRows rows, Optional<String> column) {
    return column
        .map(name -> rows.numbers(name, Values.SAMPLE_SIZE))
        .orElseGet(() -> Vectors.filled(rows.size(), Double.NaN));
  }
}
