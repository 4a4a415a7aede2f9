package org.smallarea.nodes.hglm;

import static org.smallarea.nodes.options.SharedOptions.AREA;
import static org.smallarea.nodes.options.SharedOptions.IF_NOT_CONVERGED;
import static org.smallarea.nodes.options.SharedOptions.RESPONSE;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.ArrayList;
import java.util.List;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.HglmFit;
import org.smallarea.math.hglm.Method;
import org.smallarea.math.hglm.UnidentifiedModelException;
import org.smallarea.nodes.areas.Target;
import org.smallarea.nodes.options.IfNotConverged;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** Says in an analyst's words what was fitted, what needs care, and why a fit is impossible. */
final class HglmMessages {
  /** On a logit or log scale, areas two standard deviations apart then differ 500-fold. */
  private static final double EXTREME_VARIANCE = 10;

  private static final double OVERDISPERSED = 2;
  private static final int ROWS_TO_JUDGE_DISPERSION = 30;

  private static final Note ZERO_VARIANCE =
      new Note(
          "The area variance is zero: the estimate rests on the covariates alone.",
          "The area variance is estimated as zero: the sample shows no differences between areas"
              + " beyond the covariates. The estimates are those of an ordinary regression, and"
              + " their errors are too small if areas do differ");

  private static final Note EXTREME_AREAS =
      new Note(
          "The area variance is extremely large.",
          "The area variance is extremely large, as when most areas are all yes, all no or without"
              + " events. It is poorly determined, and so are the intervals and the estimates of"
              + " unsampled areas");

  private static final Note NOT_CONVERGED =
      new Note(
          "The fit did not converge.",
          "The fit did not converge, so the estimates and their errors may be far off. Use fewer"
              + " covariates, merge small areas or rare levels, or try another fitting method");

  private HglmMessages() {}

  static InputException refusal(NodeRun run, UnidentifiedModelException cause) {
    String response = quoted(run.column(RESPONSE));
    String area = quoted(run.column(AREA));
    String message =
        switch (cause.reason()) {
          case ONE_AREA -> "The sample has only one area in " + area + ". It needs at least two.";
          case CONSTANT_RESPONSE ->
              "The response "
                  + response
                  + " is constant: it has the same value in every row of the sample, so no model"
                  + " can be fitted. Check the column and any filter before this node.";
          case ONE_OBSERVATION_PER_AREA ->
              "Every area in "
                  + area
                  + " has a single observation, so differences between areas cannot be told from"
                  + " those within them. Check the area column. If the rows are estimates for whole"
                  + " areas, use the Fay-Herriot Estimator.";
          case AREAS_SPANNED_BY_COVARIATES ->
              "The covariates alone tell all sampled areas in "
                  + area
                  + " apart, so nothing is left from which to estimate the area variance. Remove a"
                  + " covariate that is constant within areas, or use more areas.";
          case EXACT_FIT ->
              "The covariates and areas reproduce "
                  + response
                  + " exactly, so its variation cannot be estimated. Remove any covariate that is"
                  + " computed from it, or use fewer covariates. If it has one value per area, use"
                  + " the Fay-Herriot Estimator.";
        };
    return new InputException(message, cause);
  }

  /** What applies to every estimate. Fails instead if the user asked for that. */
  static List<Note> cautions(NodeRun run, HglmInput input, HglmFit fit) {
    List<Note> notes = new ArrayList<>();
    Family family = input.sample().family();
    if (!fit.search().converged()) {
      if (run.get(IF_NOT_CONVERGED) == IfNotConverged.FAIL) {
        throw new InputException(NOT_CONVERGED.warning() + ".");
      }
      notes.add(NOT_CONVERGED);
    }
    if (fit.search().separated()) {
      notes.add(separation(input, fit));
    }
    if (fit.areaVariance() == 0) {
      notes.add(ZERO_VARIANCE);
    } else if (family != Family.GAUSSIAN && fit.areaVariance() > EXTREME_VARIANCE) {
      notes.add(EXTREME_AREAS);
    }
    if (fit.overdispersion() > OVERDISPERSED && input.rows().size() >= ROWS_TO_JUDGE_DISPERSION) {
      notes.add(overdispersion(fit));
    }
    return notes;
  }

  private static Note separation(HglmInput input, HglmFit fit) {
    List<String> terms =
        fit.unboundedCovariates().stream().map(j -> input.fixed().terms().get(j + 1)).toList();
    return new Note(
        "The covariates predict some rows perfectly (separation): the error may be too small.",
        "The covariates predict some rows perfectly (separation), as when a level "
            + (input.sample().family() == Family.POISSON ? "has no events" : "is all yes or all no")
            + (terms.isEmpty() ? "" : ": there is no finite coefficient for " + Phrases.few(terms))
            + ". Such rows are predicted as certain, so estimates may be too extreme and their"
            + " errors too small. Merge rare levels, or leave out the covariate");
  }

  private static Note overdispersion(HglmFit fit) {
    return new Note(
        "The rows vary more than the model allows: the error is too small.",
        "Within areas the rows vary about "
            + Phrases.exact(Math.round(10 * fit.overdispersion()) / 10.0)
            + " times as much as the model allows (overdispersion), so the errors are too small."
            + " Add covariates that explain the differences");
  }

  static String summary(NodeRun run, HglmInput input, Method method) {
    Family family = input.sample().family();
    String model =
        switch (family) {
          case BINOMIAL -> "A logistic";
          case POISSON -> "A Poisson";
          case GAUSSIAN -> "A linear";
          case GAMMA -> "A gamma";
        };
    String conjugate = family == Family.POISSON ? "gamma" : "beta";
    String how =
        switch (method) {
          case LAPLACE -> family == Family.GAUSSIAN ? "maximum likelihood" : "Laplace's method";
          case H_LIKELIHOOD, CONJUGATE_H_LIKELIHOOD -> "h-likelihood";
          case CALIBRATED -> "calibrated h-likelihood";
          case CONJUGATE_EXACT -> "maximum likelihood";
        };
    return model
        + " model of "
        + quoted(run.column(RESPONSE))
        + " with "
        + counted(input.fixed().terms().size(), "coefficient")
        + " and "
        + (method.hasNormalEffects() ? "normal" : conjugate)
        + " area effects, fitted by "
        + how
        + " to "
        + counted(input.rows().size(), "row")
        + " in "
        + counted(input.areas().sampled().length, "area")
        + (run.get(Target.WITH_POPULATION) == Target.FINITE_POPULATION
            ? ". Estimates are actual means over "
            : ". Estimates are expected values, averaged over ")
        + (input.fixed().population().isPresent()
            ? "the population of " + counted(input.areas().reported(), "area")
            : "each area's sampled rows")
        + ".";
  }
}
