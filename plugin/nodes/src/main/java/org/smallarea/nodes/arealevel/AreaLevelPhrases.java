package org.smallarea.nodes.arealevel;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.EFFECTIVE_SIZE;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.ERRORS;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.TRANSFORMATION;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.List;
import org.smallarea.nodes.arealevel.AreaLevelOptions.Smoothing;
import org.smallarea.nodes.arealevel.AreaLevelOptions.Transform;
import org.smallarea.nodes.areas.RegressionMessages;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** What both nodes say of their input and their failures. */
public final class AreaLevelPhrases {

  private AreaLevelPhrases() {}

  /** For the summary: {@code " with pooled variances, on the log scale"}, or nothing. */
  public static String treatment(NodeRun run, AreaLevelInput input) {
    Smoothing smoothing = input.modelled().smoothing();
    Transform transform = run.get(TRANSFORMATION);
    return (smoothing == Smoothing.NONE ? "" : " with " + smoothing.key() + " variances")
        + (transform == Transform.NONE ? "" : " on the " + transform.key() + " scale");
  }

  /** Sentences for the paragraph on methods. */
  public static String preparation(NodeRun run, AreaLevelInput input) {
    Transform transform = run.get(TRANSFORMATION);
    String scale =
        transform == Transform.NONE
            ? ""
            : """
            The model was fitted on the %s scale, and its estimates were transformed back with a \
            correction for bias.\
            """
                .formatted(transform.key());
    String variances =
        switch (input.modelled().smoothing()) {
          case POOLED ->
              "Each sampling variance was replaced by one pooled variance over the sample size.";
          case MODERATED ->
              """
              Each sampling variance was moderated towards one pooled variance over the sample \
              size, which was given 20 degrees of freedom.\
              """;
          case NONE, AUTO ->
              run.get(EFFECTIVE_SIZE).isPresent()
                  ? "The sampling variances were derived from the effective sample sizes."
                  : "The sampling variances were taken as known.";
        };
    return Phrases.paragraph(ERRORS.conversion(run), scale, variances);
  }

  /** {@code with the covariates a, b and c}, or {@code with no covariates}. */
  public static String covariates(List<Covariate> covariates) {
    List<String> names = covariates.stream().map(covariate -> quoted(covariate.column())).toList();
    return names.isEmpty()
        ? "with no covariates"
        : (names.size() == 1 ? "with the covariate " : "with the covariates ")
            + Phrases.listed(names, "and");
  }

  public static void requireSeveralAreas(long areas) {
    if (areas < 2) {
      throw new InputException(
          """
          %s a direct estimate with a positive variance and known covariates, and the model needs \
          at least two to learn how areas differ. Look for missing cells and errors of zero in the \
          sample, and for missing covariates.\
          """
              .formatted(areas == 0 ? "No area has" : "Only one area has"));
    }
  }

  /** {@code noun} is what each usable estimate is of. */
  public static void requireMoreThanTerms(int usable, String noun, int terms) {
    if (usable <= terms) {
      throw new InputException(RegressionMessages.tooManyTerms(terms, usable, noun));
    }
  }

  public static InputException notComputable(ArithmeticException cause) {
    return new InputException(RegressionMessages.COLLINEAR, cause);
  }
}
