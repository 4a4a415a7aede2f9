package org.smallarea.nodes.direct;

import static org.smallarea.nodes.direct.DirectOptions.FPC;
import static org.smallarea.nodes.direct.DirectOptions.PSU;
import static org.smallarea.nodes.direct.DirectOptions.QUANTITY;
import static org.smallarea.nodes.direct.DirectOptions.SINGLE_PSU;
import static org.smallarea.nodes.direct.DirectOptions.STRATUM;
import static org.smallarea.nodes.direct.DirectOptions.WEIGHT;
import static org.smallarea.nodes.options.SharedOptions.AREA;
import static org.smallarea.nodes.options.SharedOptions.CONFIDENCE;
import static org.smallarea.nodes.options.SharedOptions.MISSING;
import static org.smallarea.nodes.options.SharedOptions.POSITIVE;
import static org.smallarea.nodes.options.SharedOptions.RESPONSE;
import static org.smallarea.nodes.options.SharedPorts.POPULATION;
import static org.smallarea.nodes.options.SharedPorts.SAMPLE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.smallarea.math.direct.DirectEstimator;
import org.smallarea.math.direct.DirectEstimator.SinglePsu;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.direct.DirectOptions.Quantity;
import org.smallarea.nodes.direct.DirectOptions.SinglePsuRule;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.output.Scale;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Table;

/** The Direct Estimator. */
public final class DirectNode implements Node {
  private static final NodeSpec SPEC =
      NodeSpec.builder("direct", "Direct Estimator", NodeSpec.Role.ESTIMATOR)
          .summary(
              "Estimates each area's mean or total from its own sample, by the survey's design.")
          .description(
              "Gives each area's weighted mean (Hájek) or total (Horvitz-Thompson), with a standard"
                  + " error that allows for strata, clusters and a finite population. It assumes no"
                  + " model, so it is the yardstick for the other estimators and the input of the"
                  + " Fay-Herriot Estimator.",
              "Errors are by Taylor linearisation, from the variation between primary sampling"
                  + " units (PSUs). Every PSU of the design counts, so do not filter the sample to"
                  + " the areas that you want: filter the estimates instead.",
              "An area with one PSU or a constant response has no usable error, and one with no"
                  + " sample has no estimate. Intervals use the normal distribution, on the logit"
                  + " scale for a proportion. They are too narrow in areas with only a few PSUs.")
          .references(
              "Rao, J. N. K. and Molina, I. (2015). Small Area Estimation, 2nd edition. Wiley.")
          .keywords(
              "SAE",
              "survey",
              "weights",
              "domain",
              "design-based",
              "Horvitz-Thompson",
              "Hajek",
              "svyby")
          .inputs(
              SAMPLE,
              POPULATION.describedAs(
                  "A table that lists all areas. It sets their order and spelling, and adds a row"
                      + " for each area with no sample."))
          .options(
              AREA,
              RESPONSE,
              POSITIVE,
              QUANTITY,
              WEIGHT,
              STRATUM,
              PSU,
              FPC,
              CONFIDENCE,
              SINGLE_PSU,
              MISSING)
          .distinct(AREA, RESPONSE)
          .outputs(Estimates.port())
          .view(
              "The sorted estimates with their intervals, and their precision against sample size.")
          .build();

  /** Weights scaled to average 1 stay under this when some rows are skipped. */
  private static final double LEAST_EXPANSION = 1.1;

  private static final Note NO_SAMPLE =
      new Note("No sample.", "Areas with no sample have no direct estimate");
  private static final Note NO_WEIGHT =
      new Note("All its weights are zero.", "Areas whose weights are all zero have no estimate");

  private static final Note PART_OF_TOTAL =
      new Note(
          "Rows with missing cells were skipped, and add nothing to the total.",
          "Totals leave out the units that skipped rows stand for. Fill in the missing values, or"
              + " adjust the weights for nonresponse");

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public NodeOutput run(NodeRun run) {
    UsedRows sample = UsedRows.complete(run, SAMPLE);
    Limits.requireMemory(
        80.0 * run.table(SAMPLE).rows(),
        "A sample of " + Phrases.counted(sample.size(), "row"),
        "Use fewer rows");
    Areas areas = Areas.of(run, sample, UsedRows.completeIfConnected(run, POPULATION));
    String response = run.column(RESPONSE);
    double[] values = Responses.numbersOrYesNo(run, sample, response);
    DesignColumns design = new DesignColumns(run, sample);
    Quantity quantity = run.get(QUANTITY);
    double[] weights = design.weights();
    if (quantity == Quantity.TOTAL) {
      warnIfUnexpanded(run, weights);
    }

    List<DirectEstimator.Estimate> results =
        DirectEstimator.estimate(
            design.design(),
            run.get(SINGLE_PSU) == SinglePsuRule.ADJUST ? SinglePsu.ADJUST : SinglePsu.CERTAINTY,
            new DirectEstimator.Rows(areas.ofSample(), design.psuOfUsedRow(), weights, values),
            areas.count(),
            run.context());

    Table table = estimates(run, sample, areas, results, Responses.isYesNo(values));
    EstimateCharts charts = new EstimateCharts(table);
    String summary =
        "Direct estimates of the "
            + quantity.key()
            + " of "
            + Phrases.quoted(response)
            + ", from "
            + Phrases.counted(sample.size(), "row")
            + " in "
            + Phrases.counted(areas.sampled().length, "sampled area")
            + ".";
    return new NodeOutput(
        List.of(table),
        summary,
        List.of(charts.sorted(quantity.title() + " of " + response), charts.cvAgainstSampleSize()));
  }

  /** Means do not depend on the weights' scale, so many surveys rescale theirs to average 1. */
  private static void warnIfUnexpanded(NodeRun run, double[] weights) {
    if (run.get(WEIGHT).isEmpty() && run.get(FPC).isEmpty()) {
      run.warn(
          "With no weight column, the totals are sums over the sample, not estimates for the"
              + " population.");
    }
    double mean = Arrays.stream(weights).average().orElseThrow();
    if (run.get(WEIGHT).isPresent() && mean < LEAST_EXPANSION) {
      run.warn(
          "The weights average only "
              + Phrases.rounded(mean)
              + ". Unless nearly everyone was sampled, they have been rescaled, and the totals are"
              + " too small: use weights that add up to the population's size.");
    }
  }

  private static Table estimates(
      NodeRun run,
      UsedRows sample,
      Areas areas,
      List<DirectEstimator.Estimate> results,
      boolean yesNo) {
    Quantity quantity = run.get(QUANTITY);
    Set<String> incomplete = areasOfSkippedRows(run, sample);
    Estimates estimates = new Estimates(run, areas);
    for (int area = 0; area < areas.reported(); area++) {
      DirectEstimator.Estimate result = results.get(area);
      if (Double.isNaN(result.mean())) {
        estimates
            .add(area, quantity.key(), Double.NaN, Double.NaN)
            .note(areas.sampleSize(area) == 0 ? NO_SAMPLE : NO_WEIGHT);
      } else if (quantity == Quantity.MEAN) {
        estimates
            .add(area, quantity.key(), result.mean(), result.meanError())
            .interval(yesNo ? Scale.PROPORTION : Scale.REAL);
      } else {
        estimates
            .add(area, quantity.key(), result.total(), result.totalError())
            .interval(yesNo ? Scale.POSITIVE : Scale.REAL)
            .noteIf(incomplete.contains(Labels.looseForm(areas.name(area))), PART_OF_TOTAL);
      }
    }
    return estimates.table();
  }

  /** Their names, in the loose form by which the two tables are matched. */
  private static Set<String> areasOfSkippedRows(NodeRun run, UsedRows used) {
    Column area = run.table(SAMPLE).column(run.column(AREA));
    BitSet skipped = new BitSet();
    skipped.set(0, area.size());
    IntStream.range(0, used.size()).map(used::tableRow).forEach(skipped::clear);
    return skipped.stream().mapToObj(area::text).map(Labels::looseForm).collect(Collectors.toSet());
  }
}
