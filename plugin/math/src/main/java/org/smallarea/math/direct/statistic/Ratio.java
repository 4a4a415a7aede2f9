package org.smallarea.math.direct.statistic;

import org.smallarea.math.direct.survey.DomainSample;
import org.smallarea.math.direct.survey.Statistic;

/** Σwy / Σwx, with y and x by position. It needs Σw > 0 and Σwx ≠ 0. */
public record Ratio(DomainSample sample, double[] numerator, double[] denominator)
    implements Statistic {

  /** What is left of y − θx, as a share of y, when the two are proportional. */
  private static final double NOISE = 1e-14;

  @Override
  public double[] values(double[] weights) {
    double[] ratios = sample.weightedSums(weights, numerator);
    double[] divisors = sample.weightedSums(weights, denominator);
    double[] totalWeights = sample.sums(weights);
    for (int domain = 0; domain < ratios.length; domain++) {
      double ratio = ratios[domain] / divisors[domain];
      ratios[domain] = totalWeights[domain] > 0 && Double.isFinite(ratio) ? ratio : Double.NaN;
    }
    return ratios;
  }

  @Override
  public double[] influence() {
    double[] ratios = values(sample.weights());
    double[] divisors = sample.weightedSums(sample.weights(), denominator);
    double[] influence = new double[numerator.length];
    for (int domain = 0; domain < ratios.length; domain++) {
      for (int i = sample.start(domain); i < sample.end(domain); i++) {
        double residual = numerator[i] - ratios[domain] * denominator[i];
        influence[i] =
            Math.abs(residual) > NOISE * Math.abs(numerator[i]) ? residual / divisors[domain] : 0;
      }
    }
    return influence;
  }
}
