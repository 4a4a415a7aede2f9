package org.smallarea.math.direct.statistic;

import org.smallarea.math.direct.survey.DomainSample;
import org.smallarea.math.direct.survey.Statistic;

/** Hájek's mean Σwy / Σw, of a response by position. It needs Σw > 0. */
public record Mean(DomainSample sample, double[] response) implements Statistic {

  @Override
  public double[] values(double[] weights) {
    double[] means = new double[sample.domains()];
    for (int domain = 0; domain < means.length; domain++) {
      double origin = origin(domain);
      means[domain] = origin + offset(domain, origin, weights);
    }
    return means;
  }

  @Override
  public double[] influence() {
    double[] influence = new double[response.length];
    for (int domain = 0; domain < sample.domains(); domain++) {
      double origin = origin(domain);
      double offset = offset(domain, origin, sample.weights());
      double inverse = 1 / sample.weight(domain);
      for (int i = sample.start(domain), end = sample.end(domain); i < end; i++) {
        influence[i] = Double.isNaN(offset) ? 0 : (response[i] - origin - offset) * inverse;
      }
    }
    return influence;
  }

  /** Measured from one of its own values, a constant response has residuals of exactly zero. */
  private double origin(int domain) {
    for (int i = sample.start(domain); i < sample.end(domain); i++) {
      if (sample.weights()[i] != 0) {
        return response[i];
      }
    }
    return Double.NaN;
  }

  private double offset(int domain, double origin, double[] weights) {
    double weight = 0;
    double sum = 0;
    for (int i = sample.start(domain), end = sample.end(domain); i < end; i++) {
      weight += weights[i];
      sum += weights[i] * (response[i] - origin);
    }
    return weight > 0 ? sum / weight : Double.NaN;
  }
}
