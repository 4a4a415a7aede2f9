package org.smallarea.math.multinomial;

import org.smallarea.math.multinomial.posterior.Weights;

/**
 * A model's marginal likelihood, by importance sampling.
 *
 * @param log its natural log, with the multinomial coefficients
 * @param standardError the Monte Carlo error of that log
 */
public record Evidence(double log, double standardError) {

  static Evidence of(Weights weights) {
    return new Evidence(weights.logMean(), weights.standardError());
  }
}
