package org.smallarea.nodes.direct;

import static org.smallarea.nodes.direct.QuantityOptions.EXPOSURE;
import static org.smallarea.nodes.direct.QuantityOptions.STANDARD;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.smallarea.math.direct.interval.ConfidenceLevel;
import org.smallarea.math.direct.statistic.EventRate;
import org.smallarea.math.direct.survey.DomainSample;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.Aggregation;
import org.smallarea.nodes.run.NodeRun;

/** Each row's events, and its time or people at risk. */
record EventCounts(double[] events, double[] exposure) {
  private static final double SAME_STANDARD = 1e-9;

  static EventCounts read(NodeRun run, UsedRows rows) {
    String response = run.column(SharedOptions.RESPONSE);
    double[] events = Responses.numbersOrYesNo(run, rows, response);
    double[] exposure = rows.numbers(run.column(EXPOSURE), Values.NOT_NEGATIVE);
    for (int i = 0; i < events.length; i++) {
      if (!Values.COUNT.allow(events[i])) {
        throw rows.badValue(
            response,
            i,
            """
            with an exposure it must be a number of events: a whole number, 0 or more. If it holds \
            rates, multiply it by the exposure.\
            """);
      }
      if (events[i] > 0 && exposure[i] == 0) {
        throw rows.badValue(
            run.column(EXPOSURE), i, "the row has events. Correct or remove the row.");
      }
    }
    return new EventCounts(events, exposure);
  }

  /** Rates whose only error is that of Poisson counts. A standardised one is no areas' average. */
  DirectResult poissonRates(NodeRun run, UsedRows rows, DomainSample sample) {
    double[] y = sample.arranged(events);
    double[] x = sample.arranged(exposure);
    double[] totals = sample.sums(y);
    double[] exposures = sample.sums(x);
    Optional<double[]> standard =
        run.get(STANDARD).map(name -> sample.arranged(rows.numbers(name, Values.NOT_NEGATIVE)));
    List<EventRate> rates =
        IntStream.range(0, sample.domains())
            .mapToObj(
                domain ->
                    standard
                        .map(sizes -> EventRate.standardised(sample, domain, y, x, sizes))
                        .orElseGet(() -> EventRate.crude(totals[domain], exposures[domain])))
            .toList();
    ConfidenceLevel level = new ConfidenceLevel(run.get(SharedOptions.CONFIDENCE));
    DirectResult result =
        DirectResult.of(
            QuantityOptions.DirectQuantity.MEAN.key(),
            standard.isPresent() ? Aggregation.NONE : Aggregation.MEAN,
            EventRate.estimates(rates),
            domain -> rates.get(domain).ends(level));
    return standard
        .map(
            sizes -> result.noting(departsFromMost(sample.sums(sizes)), DirectNotes.OTHER_STANDARD))
        .orElseGet(() -> result.averagedBy(domain -> exposures[domain]))
        .noting(
            domain -> sample.rows(domain) > 0 && Double.isNaN(rates.get(domain).value()),
            DirectNotes.NO_EXPOSURE);
  }

  /** A domain that lacks an age group's row has a smaller standard population than the fullest. */
  private static IntPredicate departsFromMost(double[] sizes) {
    double fullest = Arrays.stream(sizes).max().orElse(0);
    return domain -> sizes[domain] > 0 && sizes[domain] < fullest * (1 - SAME_STANDARD);
  }
}
