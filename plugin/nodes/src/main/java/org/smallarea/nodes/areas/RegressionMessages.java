package org.smallarea.nodes.areas;

import static org.smallarea.nodes.spec.Phrases.counted;

/**
 * What the linear models with an effect per area say alike, whether their rows are units or areas.
 */
public final class RegressionMessages {
  public static final String COLLINEAR =
      """
      The covariates are too nearly collinear, or the values too extreme, for the model to \
      be fitted. Leave out covariates that repeat each other, and check for extreme \
      values.\
      """;

  public static final String ZERO_VARIANCE =
      """
      The area variance is estimated at zero: the data show no differences between areas \
      beyond the covariates. The estimates rest on the regression alone, and their errors \
      may be too small.\
      """;

  private RegressionMessages() {}

  /** {@code noun} is what the model has too few of. */
  public static String tooManyTerms(int terms, int usable, String noun) {
    return """
    The model's %s can fit the %s in the fit exactly, which leaves nothing to learn how \
    areas differ. Choose fewer covariates, or use more areas.\
    """
        .formatted(counted(terms, "term"), counted(usable, noun));
  }
}
