package org.smallarea.math.hglm;

/** The distribution of the area effects, and how its variance is estimated. */
public enum Method {
  /** Normal effects; maximum likelihood by Laplace's approximation, which is exact if Gaussian. */
  LAPLACE,
  /** Normal effects; adjusted profile h-likelihood, which is REML for a Gaussian response. */
  H_LIKELIHOOD,
  /** {@link #H_LIKELIHOOD} with the calibrated weights of the R package hglmbc2. */
  CALIBRATED,
  /** Beta (binomial) or gamma (Poisson) effects; extended quasi-likelihood. */
  CONJUGATE_H_LIKELIHOOD,
  /** Gamma effects on a Poisson response; exact maximum likelihood. */
  CONJUGATE_EXACT;

  /** Whether {@link Hglm#fit} accepts this method for the family. */
  public boolean supports(Family family) {
    return switch (this) {
      case LAPLACE, H_LIKELIHOOD, CALIBRATED -> true;
      case CONJUGATE_H_LIKELIHOOD -> !family.hasDispersion();
      case CONJUGATE_EXACT -> family == Family.POISSON;
    };
  }

  /** Whether the area effects are normal rather than conjugate. */
  public boolean hasNormalEffects() {
    return this != CONJUGATE_H_LIKELIHOOD && this != CONJUGATE_EXACT;
  }
}
