package org.smallarea.math.direct.survey;

import java.util.BitSet;

/**
 * One statistic's results, by domain.
 *
 * @param values NaN where the statistic is not defined
 * @param errors standard errors; zero where the sample shows no variation
 * @param simpleErrors the errors that simple random sampling with replacement would give
 * @param lostReplicates the domains for which some replicate gave no value
 */
public record DomainEstimates(
    double[] values, double[] errors, double[] simpleErrors, BitSet lostReplicates) {

  /** The variance over that of simple random sampling; NaN unless both are positive. */
  public double designEffect(int domain) {
    double ratio = errors[domain] / simpleErrors[domain];
    double effect = ratio * ratio;
    return effect > 0 && Double.isFinite(effect) ? effect : Double.NaN;
  }

  /** Each domain's √(W Σw(ψ − ψ̄)² / (n − 1)), which does not depend on the weights' scale. */
  static double[] simpleErrors(DomainSample sample, double[] influence) {
    double[] w = sample.weights();
    double[] errors = new double[sample.domains()];
    for (int domain = 0; domain < errors.length; domain++) {
      int start = sample.start(domain);
      int end = sample.end(domain);
      double total = sample.weight(domain);
      double offset = 0;
      for (int i = start; i < end; i++) {
        offset += w[i] * (influence[i] - influence[start]);
      }
      offset /= total;
      double squares = 0;
      for (int i = start; i < end; i++) {
        double deviation = total * (influence[i] - influence[start] - offset);
        squares += w[i] / total * deviation * deviation;
      }
      errors[domain] = Math.sqrt(squares / (sample.rows(domain) - 1));
    }
    return errors;
  }
}
