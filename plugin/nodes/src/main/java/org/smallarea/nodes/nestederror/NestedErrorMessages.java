package org.smallarea.nodes.nestederror;

import static org.smallarea.nodes.spec.Phrases.counted;

import org.smallarea.math.eblup.NotEstimableException;
import org.smallarea.nodes.spec.InputException;

/** What can go wrong in a fit by REML or maximum likelihood. */
final class NestedErrorMessages {
  static final String OUT_OF_RANGE =
      """
      The values are too large or too small to compute with. Look for extreme values in the input, \
      or rescale its columns.\
      """;

  static final String ZERO_VARIANCE =
      """
      The area variance is estimated at zero: the data show no differences between areas beyond the \
      covariates. The estimates rest on the regression alone, and their errors may be too small.\
      """;

  private NestedErrorMessages() {}

  static InputException refusal(NotEstimableException cause, int areas, int terms) {
    String message =
        switch (cause.reason()) {
          case TOO_FEW_AREAS ->
              """
              The model's %s can fit the %s in the fit exactly, which leaves nothing to learn how areas \
              differ. Choose fewer covariates, or use more areas.\
              """
                  .formatted(counted(terms, "term"), counted(areas, "area"));
          case NO_RESIDUAL_VARIATION ->
              """
              The response does not vary within areas, beyond what the covariates explain. This model \
              needs several differing rows per area: for a row per area, use the Fay-Herriot Estimator.\
              """;
          case COLLINEAR ->
              """
              The covariates are too nearly collinear, or the values too extreme, for the model to be \
              fitted. Leave out covariates that repeat each other, and check for extreme values.\
              """;
        };
    return new InputException(message, cause);
  }
}
