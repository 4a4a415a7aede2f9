package org.smallarea.math.hglm;

/** The distribution of the response, with its link. */
public enum Family {
  /** Successes out of a number of trials; logit link. */
  BINOMIAL,
  /** A count over an exposure; log link. */
  POISSON,
  /** Identity link. The dispersion is the residual variance. */
  GAUSSIAN,
  /** A positive amount; log link. The dispersion is the squared coefficient of variation. */
  GAMMA;

  /** Whether the dispersion is estimated; otherwise it is 1. */
  public boolean hasDispersion() {
    return this == GAUSSIAN || this == GAMMA;
  }
}
