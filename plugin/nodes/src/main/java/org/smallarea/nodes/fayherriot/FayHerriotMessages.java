package org.smallarea.nodes.fayherriot;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.ERRORS;
import static org.smallarea.nodes.fayherriot.FayHerriotOptions.METHOD;
import static org.smallarea.nodes.fayherriot.FayHerriotOptions.SELECTION;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.countedFew;

import java.util.List;
import org.smallarea.nodes.arealevel.AreaLevelInput;
import org.smallarea.nodes.arealevel.AreaLevelPhrases;
import org.smallarea.nodes.arealevel.Covariate;
import org.smallarea.nodes.arealevel.ModelTerms;
import org.smallarea.nodes.areas.RegressionMessages;
import org.smallarea.nodes.fayherriot.FayHerriotOptions.Selection;
import org.smallarea.nodes.run.NodeRun;

/** What the Fay-Herriot node says of a fit. */
final class FayHerriotMessages {
  static final String VARIANCE_AT_ZERO =
      RegressionMessages.ZERO_VARIANCE + " The bayes method avoids this.";

  static final String TARGET_WITHOUT_SMOOTHING =
      """
      The target finite-population has no effect here: it needs smoothed sampling variances, which \
      tell how much the units of an area vary. Give the sample sizes, and choose a smoothing.\
      """;

  private FayHerriotMessages() {}

  static void warnOfSelection(NodeRun run, List<String> leftOut) {
    if (!leftOut.isEmpty()) {
      run.warn(
          """
          Selection by %s left out %s. The errors do not allow for the choosing, so they may be a \
          little too small.\
          """
              .formatted(run.get(SELECTION).name(), countedFew(leftOut, "covariate")));
    }
  }

  static String summary(
      NodeRun run, AreaLevelInput input, ModelTerms terms, int fitted, int predicted) {
    String method =
        switch (run.get(METHOD)) {
          case BAYES -> "the Bayes method";
          case REML -> "REML";
          case ML -> "ML";
          case MOMENT -> "moments";
        };
    return """
    A Fay-Herriot model with %s, fitted by %s to the direct estimates of %s%s, gives estimates \
    for %s. %s\
    """
        .formatted(
            counted(terms.names().size(), "term"),
            method,
            counted(fitted, "area"),
            AreaLevelPhrases.treatment(run, input),
            counted(predicted, "area"),
            ERRORS.conversion(run))
        .strip();
  }

  static String[] methods(
      NodeRun run, AreaLevelInput input, List<Covariate> covariates, boolean finite) {
    String estimated =
        """
        The area variance was estimated by %s, and mean squared errors by the second-order \
        approximation (Rao and Molina 2015).\
        """;
    return new String[] {
      "The direct estimates were improved with an area-level model (Fay and Herriot 1979) %s."
          .formatted(AreaLevelPhrases.covariates(covariates)),
      run.get(SELECTION) == Selection.NONE
          ? ""
          : "The covariates were chosen stepwise by %s from %s."
              .formatted(
                  run.get(SELECTION).name(), counted(input.covariates().size(), "candidate")),
      AreaLevelPhrases.preparation(run, input),
      switch (run.get(METHOD)) {
        case BAYES ->
            """
            Estimates and errors were posterior means and standard deviations, under a flat prior \
            on the coefficients and a uniform shrinkage prior on the area variance.\
            """;
        case REML -> estimated.formatted("restricted maximum likelihood");
        case ML -> estimated.formatted("maximum likelihood");
        case MOMENT -> estimated.formatted("the method of moments");
      },
      finite ? "The target was the mean of each area's actual units." : ""
    };
  }
}
