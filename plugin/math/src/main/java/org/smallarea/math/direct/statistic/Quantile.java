package org.smallarea.math.direct.statistic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.direct.interval.Ends;
import org.smallarea.math.direct.survey.DomainEstimates;
import org.smallarea.math.direct.survey.DomainSample;
import org.smallarea.math.direct.survey.SamplingErrors;

/**
 * Each domain's Q(p), the least response whose running weight reaches pW, with Woodruff's (1952)
 * interval: that of the share at or below Q(p), read back through Q.
 *
 * @param sample {@link DomainSample#ranked} by the response
 * @param values by domain; NaN unless its weights have a positive sum
 * @param shares the estimates of the share at or below the quantile
 */
public record Quantile(
    DomainSample sample, double[] response, double[] values, DomainEstimates shares) {

  /** Keeps the rounding of a running sum from passing over a value that lies exactly at p. */
  static final double SLACK = 1 - 1e-12;

  /** One for each probability. */
  public static List<Quantile> estimate(
      SamplingErrors errors, double[] response, double[] probabilities, RunContext context) {
    DomainSample sample = errors.sample();
    List<double[]> values =
        Arrays.stream(probabilities)
            .mapToObj(
                p ->
                    IntStream.range(0, sample.domains())
                        .mapToDouble(domain -> at(sample, response, domain, p))
                        .toArray())
            .toList();
    List<DomainEstimates> shares =
        errors.estimate(
            values.stream().map(each -> shareUpTo(sample, response, each)).toList(), context);
    return IntStream.range(0, values.size())
        .mapToObj(k -> new Quantile(sample, response, values.get(k), shares.get(k)))
        .toList();
  }

  /** The errors are the intervals' widths over 2z, and the design effects those of the shares. */
  public DomainEstimates estimates(double z) {
    double[] errors = new double[values.length];
    double[] simpleErrors = new double[values.length];
    for (int domain = 0; domain < errors.length; domain++) {
      Ends ends = ends(domain, z);
      errors[domain] = (ends.upper() - ends.lower()) / (2 * z);
      simpleErrors[domain] = errors[domain] / Math.sqrt(shares.designEffect(domain));
    }
    return new DomainEstimates(values, errors, simpleErrors, shares.lostReplicates());
  }

  /** Q(P ± critical × se of P); none if that leaves 0 to 1, or if its ends are equal. */
  public Ends ends(int domain, double critical) {
    double share = shares.values()[domain];
    double margin = critical * shares.errors()[domain];
    if (!(margin > 0 && share - margin >= 0 && share + margin <= 1)) {
      return Ends.NONE;
    }
    double lower = at(sample, response, domain, share - margin);
    double upper = at(sample, response, domain, share + margin);
    return lower < upper ? new Ends(lower, upper) : Ends.NONE;
  }

  private static double at(DomainSample sample, double[] response, int domain, double p) {
    double needed = p * sample.weight(domain) * SLACK;
    double running = 0;
    for (int i = sample.start(domain); sample.weight(domain) > 0 && i < sample.end(domain); i++) {
      running += sample.weights()[i];
      if (running >= needed && running > 0) {
        return response[i];
      }
    }
    return Double.NaN;
  }

  private static Mean shareUpTo(DomainSample sample, double[] response, double[] limits) {
    double[] below = new double[response.length];
    for (int domain = 0; domain < limits.length; domain++) {
      for (int i = sample.start(domain); i < sample.end(domain); i++) {
        below[i] = response[i] <= limits[domain] ? 1 : 0;
      }
    }
    return new Mean(sample, below);
  }
}
