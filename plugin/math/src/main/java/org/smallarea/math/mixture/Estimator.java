package org.smallarea.math.mixture;

/**
 * The estimators of a mean. For one domain, ȳ and x̄ are the weighted sample means, c the sample
 * covariance of x with y, B the slope, and μ and Σ the fitted mean and covariance of x.
 */
public enum Estimator {
  /** ȳ: the sample alone. */
  DIRECT,
  /** ȳ + Bᵀ(μ − x̄): the maximiser of the likelihood. */
  REGRESSION,
  /** ȳ + cᵀΣ⁻¹(μ − x̄). */
  REGRESSION_MIXTURE_VARIANCE,
  /** ȳ·μ/x̄. Defined for a single auxiliary that is positive throughout. */
  RATIO,
  /** The textbook regression estimator, without domains. Defined for the population mean only. */
  ORDINARY_REGRESSION
}
