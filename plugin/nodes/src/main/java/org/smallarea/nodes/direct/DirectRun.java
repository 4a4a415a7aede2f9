package org.smallarea.nodes.direct;

import static org.smallarea.nodes.direct.DirectOptions.FPC;
import static org.smallarea.nodes.direct.DirectOptions.INTERVAL;
import static org.smallarea.nodes.direct.DirectOptions.WEIGHT;
import static org.smallarea.nodes.direct.QuantityOptions.EXPOSURE;
import static org.smallarea.nodes.direct.QuantityOptions.QUANTITY;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;
import static org.smallarea.nodes.spec.Phrases.rounded;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.smallarea.math.direct.survey.DomainSample;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Table;

/** One execution of the Direct Estimator: it reads the response as the quantity needs it. */
final class DirectRun {
  /** Weights scaled to average 1 stay under this when some rows are skipped. */
  private static final double LEAST_EXPANSION = 1.1;

  private final NodeRun run;
  private final DirectInput input;
  private final UsedRows rows;
  private final String response;

  DirectRun(NodeRun run) {
    this.run = run;
    input = new DirectInput(run);
    rows = input.rows();
    response = run.column(SharedOptions.RESPONSE);
  }

  NodeOutput output() {
    DirectFindings findings =
        switch (run.get(QUANTITY)) {
          case MEAN -> run.get(EXPOSURE).isPresent() ? rates() : means();
          case TOTAL -> totals();
          case RATIO -> ratios();
          case SHARES -> shares();
          case QUANTILES -> quantiles();
          case HEAD_COUNT, POVERTY_GAP, POVERTY_SEVERITY -> poverty();
          case GINI -> ginis();
        };
    DirectTables tables = new DirectTables(run, input, findings);
    Table table = tables.estimates();
    EstimateCharts charts = EstimateCharts.of(run, table).withOverall(tables.overall());
    findings.exposure().ifPresent(sums -> charts.withSizes("Exposure", tables.ofRows(sums)));
    DirectMethods words = new DirectMethods(run, input, findings);
    return new NodeOutput(
            List.of(table),
            words.summary(),
            List.of(charts.sorted(words.axisTitle()), charts.cvAgainstSampleSize()))
        .withMethods(words.estimator(), words.errors(), words.intervals());
  }

  private DirectFindings means() {
    double[] values = Responses.numbersOrYesNo(run, rows, response);
    if (run.get(INTERVAL) == DirectOptions.IntervalMethod.KORN_GRAUBARD
        && !Responses.isYesNo(values)) {
      throw DirectIntervals.notAProportion(
          quoted(response) + " holds other values than yes and no");
    }
    SurveyQuantities survey = survey();
    return DirectFindings.of(survey, List.of(survey.mean(values)));
  }

  private DirectFindings totals() {
    double[] values = Responses.numbersOrYesNo(run, rows, response);
    warnIfUnexpanded();
    SurveyQuantities survey = survey();
    IntPredicate incomplete = input.areasWithSkippedRows();
    DirectResult totals =
        survey
            .total(values)
            .noting(
                domain ->
                    survey.sample().rows(domain) > 0
                        && incomplete.test(input.domains().area(domain)),
                DirectNotes.PART_OF_TOTAL);
    return DirectFindings.of(survey, List.of(totals));
  }

  private DirectFindings rates() {
    EventCounts counts = EventCounts.read(run, rows);
    if (DirectInput.isRegister(run.configuration())) {
      DomainSample sample = input.sample();
      return DirectFindings.ofRegister(sample, counts.poissonRates(run, rows, sample)).with(counts);
    }
    SurveyQuantities survey = survey();
    return DirectFindings.of(survey, List.of(survey.rate(counts))).with(counts);
  }

  private DirectFindings ratios() {
    double[] numerator = Responses.numbersOrYesNo(run, rows, response);
    double[] denominator = rows.numbers(run.column(QuantityOptions.DENOMINATOR), Values.ANY);
    SurveyQuantities survey = survey();
    return DirectFindings.of(survey, List.of(survey.ratio(numerator, denominator)));
  }

  private DirectFindings shares() {
    SortedLevels categories = SortedLevels.of(run, rows, response);
    input.domains().requireMemory(categories.names().size());
    SurveyQuantities survey = survey();
    return DirectFindings.of(survey, survey.shares(response, categories));
  }

  private DirectFindings quantiles() {
    double[] values = amounts();
    List<Integer> percentiles = run.get(QuantityOptions.PERCENTILES).stream().distinct().toList();
    input.domains().requireMemory(percentiles.size());
    Limits.requireMemory(
        8.0 * rows.size() * percentiles.size(),
        "Finding " + counted(percentiles.size(), "percentile"),
        "Choose fewer");
    SurveyQuantities survey = new SurveyQuantities(run, input, input.sampleRankedBy(values));
    return DirectFindings.of(survey, survey.quantiles(values, percentiles));
  }

  private DirectFindings poverty() {
    double[] incomes = amounts();
    SurveyQuantities survey = survey();
    SurveyQuantities.AtLine found = survey.poverty(incomes);
    long poor = Arrays.stream(incomes).filter(income -> income < found.line()).count();
    if (poor == 0 || poor == incomes.length) {
      run.warn(
          "%s in the sample is under the line of %s. Check that it is in the units of %s."
              .formatted(
                  poor == 0 ? "No one" : "Everyone", rounded(found.line()), quoted(response)));
    }
    return DirectFindings.of(survey, List.of(found.result())).at(found.line());
  }

  private DirectFindings ginis() {
    double[] incomes = amounts();
    SurveyQuantities survey = new SurveyQuantities(run, input, input.sampleRankedBy(incomes));
    return DirectFindings.of(survey, List.of(survey.gini(incomes)));
  }

  private SurveyQuantities survey() {
    return new SurveyQuantities(run, input, input.sample());
  }

  private double[] amounts() {
    return Responses.numbers(rows, response, Values.ANY);
  }

  /** Means do not depend on the weights' scale, so many surveys rescale theirs to average 1. */
  private void warnIfUnexpanded() {
    if (run.get(WEIGHT).isEmpty() && run.get(FPC).isEmpty()) {
      run.warn(
          """
          With no weight column, the totals are sums over the sample, not estimates for the \
          population.\
          """);
    }
    double mean = Arrays.stream(input.weights()).average().orElseThrow();
    if (run.get(WEIGHT).isPresent() && mean < LEAST_EXPANSION) {
      run.warn(
          """
          The weights average only %s. Unless nearly everyone was sampled, they have been \
          rescaled, and the totals are too small: use weights that add up to the population's size.\
          """
              .formatted(rounded(mean)));
    }
  }
}
