package org.smallarea.nodes.nestederror;

import org.smallarea.math.eblup.NotEstimableException;
import org.smallarea.nodes.areas.RegressionMessages;
import org.smallarea.nodes.spec.InputException;

/** What can go wrong in a fit by REML or maximum likelihood. */
final class NestedErrorMessages {
  static final String OUT_OF_RANGE =
      """
      The values are too large or too small to compute with. Look for extreme values in the input, \
      or rescale its columns.\
      """;

  private NestedErrorMessages() {}

  static InputException refusal(NotEstimableException cause, int areas, int terms) {
    String message =
        switch (cause.reason()) {
          case TOO_FEW_AREAS -> RegressionMessages.tooManyTerms(terms, areas, "area");
          case NO_RESIDUAL_VARIATION ->
              """
              The response does not vary within areas, beyond what the covariates explain. This model \
              needs several differing rows per area: for a row per area, use the Fay-Herriot Estimator.\
              """;
          case COLLINEAR -> RegressionMessages.COLLINEAR;
        };
    return new InputException(message, cause);
  }
}
