package org.smallarea.math.direct.statistic;

import org.smallarea.math.direct.survey.DomainSample;
import org.smallarea.math.direct.survey.Statistic;

/**
 * Gini's coefficient Σ wy(2R − w) / (WY) − 1, where R is the running sum of the weights, W = Σw and
 * Y = Σwy. Both must be positive. The linearised values are Osier's (2009).
 *
 * @param sample {@link DomainSample#ranked} by the response
 */
public record Gini(DomainSample sample, double[] response) implements Statistic {

  @Override
  public double[] values(double[] weights) {
    double[] totalWeights = sample.sums(weights);
    double[] totals = sample.weightedSums(weights, response);
    double[] values = new double[totals.length];
    for (int domain = 0; domain < values.length; domain++) {
      double share = 0;
      double sum = 0;
      for (int i = sample.start(domain), end = sample.end(domain); i < end; i++) {
        double own = weights[i] / totalWeights[domain];
        share += own;
        // Σw(2R − w − W) is zero, so y can be measured from its least: equal values then give 0.
        sum += weights[i] * (response[i] - response[sample.start(domain)]) * (2 * share - own - 1);
      }
      values[domain] =
          totalWeights[domain] > 0 && totals[domain] > 0 ? sum / totals[domain] : Double.NaN;
    }
    return values;
  }

  @Override
  public double[] influence() {
    double[] weights = sample.weights();
    double[] values = values(weights);
    double[] totals = sample.weightedSums(weights, response);
    double[] influence = new double[response.length];
    for (int domain = 0; domain < values.length; domain++) {
      if (Double.isNaN(values[domain]) || values[domain] == 0) {
        continue;
      }
      double weight = sample.weight(domain);
      double mean = totals[domain] / weight;
      double share = 0;
      double partialMean = 0;
      for (int i = sample.start(domain); i < sample.end(domain); i++) {
        double y = response[i];
        share += weights[i] / weight;
        partialMean += weights[i] / weight * y;
        influence[i] =
            (2 * (y * share + mean - partialMean) - (values[domain] + 1) * (mean + y))
                / totals[domain];
      }
    }
    return influence;
  }
}
