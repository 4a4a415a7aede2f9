package org.smallarea.math.spacetime;

/** The regression fits every observed row, which leaves nothing to the variances. */
public final class ExactFitException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  ExactFitException() {
    super("the regression leaves no residual");
  }
}
