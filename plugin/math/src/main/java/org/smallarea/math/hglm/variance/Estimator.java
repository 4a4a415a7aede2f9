package org.smallarea.math.hglm.variance;

import org.smallarea.math.design.Covariance;

/** What sets one method apart. All but {@link #update} describe the state as that left it. */
interface Estimator {
  /**
   * Fits everything else at the state's variance ratio, and returns the ratio that this implies.
   */
  double update();

  double dispersion();

  /** NaN if the method has no marginal likelihood. */
  double logLikelihood();

  /** The covariance of the coefficients, given the one that the joint information implies. */
  default Covariance covariance(Covariance joint, boolean varianceIsZero) {
    return joint;
  }
}
