package org.smallarea.math.poverty.model;

/** The sample does not determine the model. */
public final class UnfitSampleException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** What the sample lacks. */
  public enum Reason {
    /** The covariates fit every area's mean, which leaves nothing to an area variance. */
    TOO_FEW_AREAS,
    /** Areas and covariates fit every row all but exactly. */
    NO_RESIDUAL_VARIATION,
    /** The weighted covariates are linearly dependent. */
    COLLINEAR
  }

  private final Reason reason;

  UnfitSampleException(Reason reason) {
    super("the model is not estimable: " + reason);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
