package org.smallarea.nodes.direct;

import static org.smallarea.nodes.direct.QuantityOptions.QUANTITY;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.direct.interval.Ends;
import org.smallarea.math.direct.statistic.Gini;
import org.smallarea.math.direct.statistic.Mean;
import org.smallarea.math.direct.statistic.PovertyMeasure;
import org.smallarea.math.direct.statistic.Quantile;
import org.smallarea.math.direct.statistic.Ratio;
import org.smallarea.math.direct.statistic.RelativePoverty;
import org.smallarea.math.direct.statistic.Share;
import org.smallarea.math.direct.statistic.Total;
import org.smallarea.math.direct.survey.DomainEstimates;
import org.smallarea.math.direct.survey.DomainPsus;
import org.smallarea.math.direct.survey.DomainSample;
import org.smallarea.math.direct.survey.SamplingErrors;
import org.smallarea.math.direct.survey.Statistic;
import org.smallarea.nodes.areas.PopulationScan;
import org.smallarea.nodes.direct.QuantityOptions.DirectQuantity;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.output.Aggregation;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;

/** Estimates each kind of quantity from a sample whose rows are arranged by domain. */
final class SurveyQuantities {
  private final NodeRun run;
  private final RunContext context;
  private final DomainSample sample;
  private final SamplingErrors errors;
  private final DirectIntervals intervals;
  private final String name;

  SurveyQuantities(NodeRun run, DirectInput input, DomainSample sample) {
    this.run = run;
    context = run.context().part(PopulationScan.FIRST_PASS, 1);
    this.sample = sample;
    errors = input.errors(sample);
    intervals = new DirectIntervals(run, errors, input.domains());
    name = run.get(QUANTITY).key();
  }

  DomainSample sample() {
    return sample;
  }

  DomainPsus psus() {
    return errors.psus();
  }

  DirectResult mean(double[] response) {
    DomainEstimates means = estimate(new Mean(sample, sample.arranged(response)));
    return Responses.isYesNo(response)
        ? proportion(name, means)
        : DirectResult.of(name, Aggregation.MEAN, means, intervals.ofMeans(means))
            .averagedBy(sample::weight);
  }

  DirectResult total(double[] response) {
    double[] y = sample.arranged(response);
    DomainEstimates totals = estimate(new Total(sample, y));
    return DirectResult.of(name, Aggregation.SUM, totals, intervals.ofTotals(totals, y));
  }

  /** Ratios do not average by the areas' sizes, so their aggregation is none. */
  DirectResult ratio(double[] numerator, double[] denominator) {
    double[] x = sample.arranged(denominator);
    double[] divisors = sample.weightedSums(sample.weights(), x);
    DomainEstimates ratios = estimate(new Ratio(sample, sample.arranged(numerator), x));
    return DirectResult.of(name, Aggregation.NONE, ratios, intervals.ofMeans(ratios))
        .averagedBy(domain -> divisors[domain])
        .noting(isUndefined(ratios), DirectNotes.NO_DENOMINATOR);
  }

  DirectResult rate(EventCounts counts) {
    double[] y = sample.arranged(counts.events());
    double[] x = sample.arranged(counts.exposure());
    double[] divisors = sample.weightedSums(sample.weights(), x);
    DomainEstimates rates = estimate(new Ratio(sample, y, x));
    return DirectResult.of(name, Aggregation.MEAN, rates, intervals.ofRates(rates, y, divisors))
        .averagedBy(domain -> divisors[domain])
        .noting(isUndefined(rates), DirectNotes.NO_EXPOSURE);
  }

  List<DirectResult> shares(String response, SortedLevels categories) {
    int[] codes = sample.arranged(categories.codes());
    List<Share> shares =
        IntStream.range(0, categories.names().size())
            .mapToObj(category -> new Share(sample, codes, category))
            .toList();
    List<DomainEstimates> found = errors.estimate(shares, context);
    return IntStream.range(0, found.size())
        .mapToObj(k -> proportion(response + "=" + categories.names().get(k), found.get(k)))
        .toList();
  }

  /** The sample must be ranked by the response. */
  List<DirectResult> quantiles(double[] response, List<Integer> percentiles) {
    double[] probabilities = percentiles.stream().mapToDouble(percent -> percent / 100.0).toArray();
    List<Quantile> found =
        Quantile.estimate(errors, sample.arranged(response), probabilities, context);
    return IntStream.range(0, found.size())
        .mapToObj(k -> quantile("p" + percentiles.get(k), found.get(k)))
        .toList();
  }

  private DirectResult quantile(String label, Quantile quantile) {
    IntFunction<Ends> ends = domain -> quantile.ends(domain, intervals.critical(domain));
    return DirectResult.of(label, Aggregation.NONE, quantile.estimates(intervals.z()), ends)
        .noting(
            domain -> !Double.isNaN(quantile.values()[domain]) && !ends.apply(domain).exist(),
            DirectNotes.NO_QUANTILE_INTERVAL);
  }

  /** The sample must be ranked by the response. */
  DirectResult gini(double[] incomes) {
    DomainEstimates ginis = estimate(new Gini(sample, sample.arranged(incomes)));
    return DirectResult.of(name, Aggregation.NONE, ginis, intervals.ofGinis(ginis))
        .noting(isUndefined(ginis), DirectNotes.NO_INCOME)
        .noting(domain -> ginis.values()[domain] > 1, DirectNotes.ABOVE_ONE);
  }

  /** A poverty measure with the line that it was taken at. */
  record AtLine(DirectResult result, double line) {}

  AtLine poverty(double[] incomes) {
    PovertyMeasure measure =
        run.get(QUANTITY) == DirectQuantity.HEAD_COUNT
            ? PovertyMeasure.HEAD_COUNT
            : run.get(QUANTITY) == DirectQuantity.POVERTY_GAP
                ? PovertyMeasure.GAP
                : PovertyMeasure.SEVERITY;
    double[] y = sample.arranged(incomes);
    Optional<Double> fixed = run.get(QuantityOptions.LINE);
    if (fixed.isPresent()) {
      Mean mean = measure.at(fixed.get(), sample, y);
      return new AtLine(poverty(measure, mean, estimate(mean)), fixed.get());
    }
    RelativePoverty relative =
        new RelativePoverty(sample, y, measure, run.get(QuantityOptions.LINE_SHARE));
    if (!(relative.line() > 0)) {
      throw new InputException(
          """
          The median of the response is not above 0, so no poverty line can be taken from it. Give \
          one as %s.\
          """
              .formatted(QuantityOptions.LINE.about().phrase()));
    }
    return new AtLine(
        poverty(measure, relative.atFixedLine(), relative.estimate(errors, context)),
        relative.line());
  }

  private DirectResult poverty(PovertyMeasure measure, Mean shortfalls, DomainEstimates found) {
    if (measure == PovertyMeasure.HEAD_COUNT) {
      return proportion(name, found);
    }
    return DirectResult.of(
            name, Aggregation.MEAN, found, intervals.ofGaps(found, shortfalls.response()))
        .averagedBy(sample::weight)
        .noting(domain -> found.values()[domain] > 1, DirectNotes.ABOVE_ONE);
  }

  private DirectResult proportion(String label, DomainEstimates found) {
    return DirectResult.of(label, Aggregation.MEAN, found, intervals.ofProportions(found))
        .averagedBy(sample::weight)
        .noting(
            domain -> found.values()[domain] < 0 || found.values()[domain] > 1,
            DirectNotes.NO_PROPORTION);
  }

  private IntPredicate isUndefined(DomainEstimates estimates) {
    return domain -> sample.weight(domain) > 0 && Double.isNaN(estimates.values()[domain]);
  }

  private DomainEstimates estimate(Statistic statistic) {
    return errors.estimate(statistic, context);
  }
}
