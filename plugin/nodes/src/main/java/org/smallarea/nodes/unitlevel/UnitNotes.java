package org.smallarea.nodes.unitlevel;

import java.util.ArrayList;
import java.util.List;
import org.smallarea.math.area.FiniteTarget;
import org.smallarea.math.area.IntervalLaw;
import org.smallarea.math.area.UnseenMoments;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.HglmFit.Search;
import org.smallarea.math.hglm.bayes.BayesFit;
import org.smallarea.math.hglm.variance.PointFit;
import org.smallarea.nodes.options.IfNotConverged;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.ModelEstimates;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** What about a fit needs care. Each note applies to every estimate that rests on the model. */
public final class UnitNotes {
  /** On a logit or log scale, areas two standard deviations apart then differ 500-fold. */
  private static final double EXTREME_VARIANCE = 10;

  private static final double OVERDISPERSED = 2;
  private static final int ROWS_TO_JUDGE_DISPERSION = 30;

  public static final Note CUT_OFF =
      new Note(
          "The linear model's prediction was outside 0 to 1, and was moved to the nearer end.",
          """
          Proportions predicted outside 0 to 1 were moved to the nearer end; a binomial model such \
          as the Hierarchical GLM suits them better\
          """);

  private static final Note ZERO_VARIANCE =
      new Note(
          "The area variance is zero: the estimate rests on the covariates alone.",
          """
          The area variance is estimated as zero: the sample shows no differences between areas \
          beyond the covariates. The estimates are those of an ordinary regression, and their errors \
          are too small if areas do differ\
          """);

  private static final Note EXTREME_AREAS =
      new Note(
          "The area variance is extremely large.",
          """
          The area variance is extremely large, as when most areas are all yes, all no or without \
          events. It is poorly determined, and so are the intervals and the estimates of unsampled \
          areas\
          """);

  private static final Note NOT_CONVERGED =
      new Note(
          "The fit did not converge.",
          """
          The fit did not converge, so the estimates and their errors may be far off. Use fewer \
          covariates, merge small areas or rare levels, or try another fitting method\
          """);

  private static final Note TOO_FEW_ROWS =
      new Note(
          "Too few rows to allow for the variances' errors: the error is too small.",
          """
          The sample has at most two rows more than the model has terms, so the variances are those \
          of REML, and the errors are too small. Use fewer covariates\
          """);

  private UnitNotes() {}

  /** Of a fit at one area variance. Fails instead of not converging, if the user asked for that. */
  public static List<Note> ofPoint(NodeRun run, UnitInput input, PointFit fit) {
    Note separation =
        new Note(
            "The covariates predict some rows perfectly (separation): the error may be too small.",
            """
            %s. Such rows are predicted as certain, so estimates may be too extreme and their errors \
            too small. Merge rare levels, or leave out the covariate\
            """
                .formatted(separation(input, fit.unboundedCovariates())));
    return notes(
        run, input, fit.search(), separation, fit.model().areaVariance(), fit.overdispersion());
  }

  static List<Note> ofPosterior(NodeRun run, UnitInput input, BayesFit fit) {
    Note separation =
        new Note(
            "The covariates predict some rows perfectly (separation): a weak prior holds them in.",
            """
            %s. The coefficients were given a weak prior to keep them finite, and the estimates of \
            such rows rest on it. Merge rare levels, or leave out the covariate\
            """
                .formatted(separation(input, fit.unboundedCovariates())));
    List<Note> notes =
        notes(
            run, input, fit.search(), separation, fit.areaVariance().mean(), fit.overdispersion());
    if (fit.restricted()) {
      notes.add(TOO_FEW_ROWS);
    }
    return notes;
  }

  private static String separation(UnitInput input, List<Integer> unbounded) {
    List<String> terms = unbounded.stream().map(input.terms().covariates()::get).toList();
    return "The covariates predict some rows perfectly (separation), as when a level "
        + (input.family() == Family.POISSON ? "has no events" : "is all yes or all no")
        + (terms.isEmpty() ? "" : ": there is no finite coefficient for " + Phrases.few(terms));
  }

  private static List<Note> notes(
      NodeRun run,
      UnitInput input,
      Search search,
      Note separation,
      double areaVariance,
      double overdispersion) {
    List<Note> notes = new ArrayList<>();
    if (!search.converged()) {
      if (run.configuration().spec().option(SharedOptions.IF_NOT_CONVERGED.key()).isPresent()
          && run.get(SharedOptions.IF_NOT_CONVERGED) == IfNotConverged.FAIL) {
        throw new InputException(NOT_CONVERGED.warning() + ".");
      }
      notes.add(NOT_CONVERGED);
    }
    if (search.separated()) {
      notes.add(separation);
    }
    if (areaVariance == 0) {
      notes.add(ZERO_VARIANCE);
    } else if (input.family() != Family.GAUSSIAN && areaVariance > EXTREME_VARIANCE) {
      notes.add(EXTREME_AREAS);
    }
    if (overdispersion > OVERDISPERSED
        && input.tables().sample().size() >= ROWS_TO_JUDGE_DISPERSION) {
      notes.add(
          new Note(
              "The rows vary more than the model allows: the error is too small.",
              """
              Within areas the rows vary about %s times as much as the model allows (overdispersion), \
              so the errors are too small. Add covariates that explain the differences\
              """
                  .formatted(Phrases.exact(Math.round(10 * overdispersion) / 10.0))));
    }
    return notes;
  }

  /** Adds the notes to every row that the model predicts. */
  public static void addTo(ModelEstimates estimates, List<Note> notes) {
    estimates.rows().stream()
        .filter(row -> !row.isExact() && !Double.isNaN(row.estimate()))
        .forEach(row -> notes.forEach(row::note));
  }

  /** Notes the rows with a piece whose mean is outside the response's range. */
  public static void noteCuts(
      ModelEstimates estimates, FiniteTarget target, UnseenMoments moments, IntervalLaw shape) {
    for (int piece = 0;
        shape == IntervalLaw.LINEAR_YES_NO && piece < moments.means().length;
        piece++) {
      double mean = moments.means()[piece];
      if (target.unseen(piece) > 0 && (mean <= 0 || mean >= 1)) {
        estimates.rows().get(target.partition().unitOfPiece()[piece]).note(CUT_OFF);
      }
    }
  }
}
