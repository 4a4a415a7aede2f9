package org.smallarea.math.direct.statistic;

import org.smallarea.math.direct.survey.DomainSample;
import org.smallarea.math.direct.survey.Statistic;

/** Horvitz and Thompson's total Σwy, of a response by position. It needs a row. */
public record Total(DomainSample sample, double[] response) implements Statistic {

  @Override
  public double[] values(double[] weights) {
    double[] totals = sample.weightedSums(weights, response);
    for (int domain = 0; domain < totals.length; domain++) {
      totals[domain] = sample.rows(domain) == 0 ? Double.NaN : totals[domain];
    }
    return totals;
  }

  @Override
  public double[] influence() {
    return response;
  }
}
