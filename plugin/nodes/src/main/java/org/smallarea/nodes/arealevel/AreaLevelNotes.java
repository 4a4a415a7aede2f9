package org.smallarea.nodes.arealevel;

import org.smallarea.nodes.output.Note;

/** Why a domain's estimate needs care. */
final class AreaLevelNotes {
  private static final String NO_VARIANCE_TEXT =
      "No usable sampling variance: treated as unsampled.";

  static final Note NO_VARIANCE =
      new Note(
          NO_VARIANCE_TEXT,
          """
          Areas whose sampling variance is zero or missing are treated as unsampled; with their \
          sample sizes, the bayes method or pooled smoothing would let them count\
          """);

  static final Note NO_SIZE =
      new Note(
          NO_VARIANCE_TEXT,
          """
          Areas whose sample size is zero or missing get no sampling variance from it, and are \
          treated as unsampled\
          """);

  static final Note AT_END_OF_RANGE =
      new Note(
          "The direct estimate is at the end of the transformation's range: treated as unsampled.",
          """
          Direct estimates at the end of the transformation's range are treated as unsampled. \
          Leaving out zeros biases the estimates upwards, and leaving out ones downwards. The \
          arcsine transformation keeps such proportions, given effective sample sizes or smoothed \
          variances\
          """);

  static final Note NO_COVARIATES =
      new Note(
          "A covariate is not known for this area.",
          "Areas with an unknown covariate are left out of the fit, and get no estimate");

  static final Note CUT_OFF =
      new Note(
          "The linear model's prediction was outside 0 to 1, and was moved to the nearer end.",
          """
          Proportions predicted outside 0 to 1 were moved to the nearer end; the arcsine \
          transformation, or a binomial model such as the Hierarchical GLM, suits them better\
          """);

  private AreaLevelNotes() {}
}
