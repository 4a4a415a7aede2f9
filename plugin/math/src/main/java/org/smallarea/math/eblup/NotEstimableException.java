package org.smallarea.math.eblup;

/** The data do not determine the model, for a reason that shows only while fitting. */
public final class NotEstimableException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** What the data lack. */
  public enum Reason {
    /** The covariates fit every area's mean, which leaves nothing to an area variance. */
    TOO_FEW_AREAS,
    /** Areas and covariates fit every row, which leaves nothing to a residual variance. */
    NO_RESIDUAL_VARIATION,
    /** The weighted covariates are linearly dependent. */
    COLLINEAR
  }

  private final Reason reason;

  /** For the package's solvers. */
  public NotEstimableException(Reason reason) {
    super("the model is not estimable: " + reason);
    this.reason = reason;
  }

  /** What the data lack. */
  public Reason reason() {
    return reason;
  }
}
