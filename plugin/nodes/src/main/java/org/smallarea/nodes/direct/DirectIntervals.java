package org.smallarea.nodes.direct;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.smallarea.math.area.Interval;
import org.smallarea.math.direct.interval.ConfidenceLevel;
import org.smallarea.math.direct.interval.Ends;
import org.smallarea.math.direct.interval.KornGraubard;
import org.smallarea.math.direct.interval.SmallSample;
import org.smallarea.math.direct.survey.DomainEstimates;
import org.smallarea.math.direct.survey.SamplingErrors;
import org.smallarea.nodes.direct.DirectOptions.IntervalMethod;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.Scale;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;

/** Picks the interval for each kind of estimate, by the node's {@code interval} option. */
final class DirectIntervals {
  private final IntervalMethod method;
  private final ConfidenceLevel level;
  private final SamplingErrors errors;
  private final SampleDomains domains;

  /** By subgroup, since an area's subgroup borrows from the same subgroup elsewhere. */
  private final List<SmallSample> smallSamples;

  DirectIntervals(NodeRun run, SamplingErrors errors, SampleDomains domains) {
    method = run.get(DirectOptions.INTERVAL);
    level = new ConfidenceLevel(run.get(SharedOptions.CONFIDENCE));
    this.errors = errors;
    this.domains = domains;
    smallSamples =
        IntStream.range(0, domains.levels())
            .mapToObj(subgroup -> new SmallSample(errors, level, domains.ofLevel(subgroup)))
            .toList();
  }

  static InputException notAProportion(String what) {
    return new InputException(
        """
        Korn and Graubard's interval is for proportions: the mean of a yes/no response, shares, or \
        the head count. Here, %s. Set %s to small-sample.\
        """
            .formatted(what, DirectOptions.INTERVAL.about().phrase()));
  }

  IntFunction<Ends> ofMeans(DomainEstimates means) {
    return isNormal() ? normal(means, Scale.REAL) : small(rules -> rules.ofMeans(means));
  }

  IntFunction<Ends> ofProportions(DomainEstimates proportions) {
    IntFunction<Ends> chosen =
        switch (method) {
          case NORMAL -> normal(proportions, Scale.PROPORTION);
          case SMALL_SAMPLE -> small(rules -> rules.ofProportions(proportions));
          case KORN_GRAUBARD ->
              domain ->
                  KornGraubard.ends(
                      proportions.values()[domain],
                      proportions.errors()[domain],
                      errors.sample().rows(domain),
                      errors.psus().degreesOfFreedom(domain),
                      level);
        };
    return normalOutside(proportions, 1, chosen);
  }

  /** {@code y} is by position. */
  IntFunction<Ends> ofTotals(DomainEstimates totals, double[] y) {
    if (isNormal() || Arrays.stream(y).anyMatch(value -> value < 0)) {
      return normal(totals, Responses.isYesNo(y) ? Scale.POSITIVE : Scale.REAL);
    }
    return normalOutside(
        totals, Double.POSITIVE_INFINITY, small(rules -> rules.ofTotals(totals, y)));
  }

  /** Of Σwy over a divisor for each domain, where no y is negative. */
  IntFunction<Ends> ofRates(DomainEstimates rates, double[] y, double[] divisors) {
    return normalOutside(
        rates,
        Double.POSITIVE_INFINITY,
        isNormal()
            ? normal(rates, Scale.POSITIVE)
            : small(rules -> rules.ofRates(rates, y, divisors)));
  }

  /** Of the mean of shortfalls, which passes 1 only if incomes are negative. */
  IntFunction<Ends> ofGaps(DomainEstimates gaps, double[] shortfalls) {
    if (isNormal()) {
      return normalOutside(gaps, Math.nextDown(1.0), normal(gaps, Scale.PROPORTION));
    }
    double[] weights = errors.sample().sums(errors.sample().weights());
    IntFunction<Ends> uncut = ofRates(gaps, shortfalls, weights);
    double highest = Math.max(1, Arrays.stream(shortfalls).max().orElse(1));
    return domain -> {
      Ends ends = uncut.apply(domain);
      return new Ends(ends.lower(), Math.min(highest, ends.upper()));
    };
  }

  /**
   * A sample's Gini is about (n − 1)/n of the population's, so small samples are centred higher.
   */
  IntFunction<Ends> ofGinis(DomainEstimates ginis) {
    if (isNormal()) {
      return normalOutside(ginis, Math.nextDown(1.0), normal(ginis, Scale.PROPORTION));
    }
    IntFunction<Ends> symmetric = ofMeans(ginis);
    return domain -> {
      Ends ends = symmetric.apply(domain);
      int rows = errors.sample().rows(domain);
      double correction = rows / (rows - 1.0);
      double centre = correction * ginis.values()[domain];
      if (!ends.exist() || !(centre >= 0 && centre < 1)) {
        return ends;
      }
      Interval interval =
          Scale.PROPORTION.interval(centre, correction * (ends.upper() - ends.lower()) / 2);
      return new Ends(interval.lower(), interval.upper());
    };
  }

  double z() {
    return level.z();
  }

  /** What multiplies the error of the share below a quantile. */
  double critical(int domain) {
    return isNormal() ? level.z() : smallSamples.get(domains.level(domain)).critical(domain);
  }

  private boolean isNormal() {
    return method == IntervalMethod.NORMAL;
  }

  private IntFunction<Ends> small(Function<SmallSample, IntFunction<Ends>> rule) {
    List<IntFunction<Ends>> ofLevel = smallSamples.stream().map(rule).toList();
    return domain -> ofLevel.get(domains.level(domain)).apply(domain);
  }

  /** Negative weights or incomes can put an estimate outside the range that its rule assumes. */
  private IntFunction<Ends> normalOutside(
      DomainEstimates estimates, double highest, IntFunction<Ends> inside) {
    return domain -> {
      double value = estimates.values()[domain];
      return value < 0 || value > highest
          ? ends(estimates, domain, Scale.REAL, level.z())
          : inside.apply(domain);
    };
  }

  private IntFunction<Ends> normal(DomainEstimates estimates, Scale scale) {
    return domain -> ends(estimates, domain, scale, level.z());
  }

  private static Ends ends(DomainEstimates estimates, int domain, Scale scale, double critical) {
    double margin = critical * estimates.errors()[domain];
    if (!(margin > 0)) {
      return Ends.NONE;
    }
    Interval interval = scale.interval(estimates.values()[domain], margin);
    return new Ends(interval.lower(), interval.upper());
  }
}
