package org.smallarea.math.hglm;

/** The sample is well formed, but cannot determine the model. */
public final class UnidentifiedModelException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** What the sample lacks. */
  public enum Reason {
    /** Fewer than two areas have rows. */
    ONE_AREA,
    /** There is no success, no failure or no event; or a continuous response is constant. */
    CONSTANT_RESPONSE,
    /** No area has two observations, so variation within and between areas is confounded. */
    ONE_OBSERVATION_PER_AREA,
    /** The covariates can reproduce any set of area effects. */
    AREAS_SPANNED_BY_COVARIATES,
    /** The covariates and area effects leave a continuous response no residual. */
    EXACT_FIT,
    /** With its weights and clusters, the sample is worth no more rows than there are terms. */
    TOO_FEW_EFFECTIVE_ROWS
  }

  private final Reason reason;

  /** For the package's solvers. */
  public UnidentifiedModelException(Reason reason) {
    super(reason.name());
    this.reason = reason;
  }

  /** What the sample lacks. */
  public Reason reason() {
    return reason;
  }
}
