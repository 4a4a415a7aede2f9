package org.smallarea.math.direct;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.direct.interval.ConfidenceLevel;
import org.smallarea.math.direct.interval.Ends;
import org.smallarea.math.direct.interval.SmallSample;
import org.smallarea.math.direct.statistic.Mean;
import org.smallarea.math.direct.statistic.Total;
import org.smallarea.math.direct.survey.DomainEstimates;
import org.smallarea.math.direct.survey.DomainSample;
import org.smallarea.math.direct.survey.Linearisation;

/**
 * Hájek means and Horvitz-Thompson totals by area, with linearised standard errors (Rao and Molina
 * 2015, chapter 2). The time is linear in the rows whatever the number of areas.
 */
public final class DirectEstimator {
  /** What a stratum with one PSU adds to the variance, which it cannot estimate. */
  public enum SinglePsu {
    /** (1 − f) t²: the PSU is centred at zero, which is conservative. */
    ADJUST,
    /** Nothing, as if the PSU had been certain to be drawn. */
    CERTAINTY
  }

  /**
   * The usable rows: each one's area, PSU, weight and response. Calibrated weights may be negative.
   */
  public record Rows(int[] area, int[] psu, double[] weight, double[] response) {}

  /**
   * One area's results; NaN where it has no row, and for the mean where its weights have no
   * positive sum.
   */
  public record Estimate(double mean, double meanError, double total, double totalError) {}

  /**
   * One area's intervals, with NaN ends where there is none.
   *
   * @param psus the number of PSUs in which the area has rows of some weight
   */
  public record Intervals(
      int psus, double meanLower, double meanUpper, double totalLower, double totalUpper) {}

  private final Linearisation errors;
  private final double[] responses;
  private final DomainEstimates means;
  private final DomainEstimates totals;

  private DirectEstimator(
      SampleDesign design, SinglePsu singlePsu, Rows rows, int areas, RunContext context) {
    DomainSample sample = DomainSample.of(rows.area(), areas, rows.weight());
    errors =
        new Linearisation(
            sample,
            rows.psu(),
            design.stratumOfPsu(),
            design.samplingFractions(),
            singlePsu == SinglePsu.ADJUST);
    responses = sample.arranged(rows.response());
    means = errors.estimate(new Mean(sample, responses), context.part(0, 0.5));
    totals = errors.estimate(new Total(sample, responses), context.part(0.5, 1));
  }

  /** The estimates of areas 0 to {@code areas - 1}. */
  public static List<Estimate> estimate(
      SampleDesign design, SinglePsu singlePsu, Rows rows, int areas, RunContext context) {
    DirectEstimator estimator = new DirectEstimator(design, singlePsu, rows, areas, context);
    return IntStream.range(0, areas).mapToObj(estimator::estimate).toList();
  }

  /**
   * Intervals for the same areas that keep their level where an area has only a few PSUs.
   *
   * <p>A mean gets Student's interval on a variance that borrows from the other areas, or Wilson's
   * if every response is 0 or 1. A positive total gets a gamma interval if no response is negative,
   * and any other total the normal one.
   *
   * @param confidence such as 0.95
   */
  public static List<Intervals> smallSampleIntervals(
      SampleDesign design,
      SinglePsu singlePsu,
      Rows rows,
      int areas,
      double confidence,
      RunContext context) {
    return new DirectEstimator(design, singlePsu, rows, areas, context)
        .intervals(new ConfidenceLevel(confidence), context);
  }

  private Estimate estimate(int area) {
    DomainSample sample = errors.sample();
    boolean weightless = sample.rows(area) == 0 && sample.start(area) < sample.end(area);
    return new Estimate(
        means.values()[area],
        means.errors()[area],
        weightless ? 0 : totals.values()[area],
        weightless ? 0 : totals.errors()[area]);
  }

  private List<Intervals> intervals(ConfidenceLevel level, RunContext context) {
    int[] areas = IntStream.range(0, errors.sample().domains()).toArray();
    double[] weights = errors.sample().weights();
    double[] counted =
        IntStream.range(0, weights.length)
            .filter(i -> weights[i] != 0)
            .mapToDouble(i -> responses[i])
            .toArray();
    SmallSample rules = new SmallSample(errors, level, areas);
    IntFunction<Ends> ofMean =
        Arrays.stream(counted).allMatch(y -> y == 0 || y == 1)
            ? rules.ofProportions(means)
            : rules.ofMeans(means);
    IntFunction<Ends> ofTotal =
        Arrays.stream(counted).allMatch(y -> y >= 0)
            ? rules.ofTotals(totals, responses)
            : area -> Ends.around(totals.values()[area], level.z() * totals.errors()[area]);
    return Arrays.stream(areas)
        .mapToObj(
            area -> {
              context.checkCancelled();
              Ends mean = ofMean.apply(area).holding(means.values()[area]);
              Ends total = ofTotal.apply(area).holding(totals.values()[area]);
              return new Intervals(
                  errors.psus().count(area),
                  mean.lower(),
                  mean.upper(),
                  total.lower(),
                  total.upper());
            })
        .toList();
  }
}
