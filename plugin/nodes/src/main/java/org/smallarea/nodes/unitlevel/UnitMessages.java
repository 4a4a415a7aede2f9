package org.smallarea.nodes.unitlevel;

import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.List;
import java.util.stream.Stream;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.UnidentifiedModelException;
import org.smallarea.nodes.areas.Category;
import org.smallarea.nodes.areas.Coding;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** Says in an analyst's words why a fit is impossible, and what was estimated. */
public final class UnitMessages {
  public static final String NO_WEIGHTS = "Survey weights were not used.";

  private UnitMessages() {}

  public static InputException refusal(NodeRun run, UnidentifiedModelException cause) {
    String response = quoted(run.column(SharedOptions.RESPONSE));
    String area = quoted(run.column(SharedOptions.AREA));
    String message =
        switch (cause.reason()) {
          case ONE_AREA ->
              "The sample has only one area in %s. It needs at least two.".formatted(area);
          case CONSTANT_RESPONSE ->
              """
              The response %s is constant: it has the same value in every row of the sample, so no \
              model can be fitted. Check the column and any filter before this node.\
              """
                  .formatted(response);
          case ONE_OBSERVATION_PER_AREA ->
              """
              Every area in %s has a single observation, so differences between areas cannot be told \
              from those within them. Check the area column. If the rows are estimates for whole \
              areas, use the Fay-Herriot Estimator.\
              """
                  .formatted(area);
          case AREAS_SPANNED_BY_COVARIATES ->
              """
              The covariates alone tell all sampled areas in %s apart, so nothing is left from which \
              to estimate the area variance. Remove a covariate that is constant within areas, or use \
              more areas.\
              """
                  .formatted(area);
          case EXACT_FIT ->
              """
              The covariates and areas reproduce %s exactly, so its variation cannot be estimated. \
              Remove any covariate that is computed from it, or use fewer covariates. If it has one \
              value per area, use the Fay-Herriot Estimator.\
              """
                  .formatted(response);
          case TOO_FEW_EFFECTIVE_ROWS ->
              """
              Once its weights and clusters are allowed for, the sample is worth no more rows than the \
              model has terms. Use fewer covariates, and check the weights for extreme values.\
              """;
        };
    return new InputException(message, cause);
  }

  /** The name of φ in the {@code parameters} table. */
  public static String dispersionTerm(Family family) {
    return family == Family.GAUSSIAN ? "residual_variance" : "dispersion";
  }

  /** For the methods paragraph. */
  public static String covariates(UnitInput input) {
    Coding coding = input.tables().coding();
    List<String> names =
        Stream.concat(coding.numeric().stream(), coding.categories().stream().map(Category::column))
            .map(Phrases::quoted)
            .toList();
    return names.isEmpty() ? "an intercept alone" : Phrases.listed(names, "and");
  }

  /** A sentence for the methods paragraph. */
  public static String target(UnitInput input) {
    if (input.target().means().isFinite()) {
      return """
      Each estimate is the mean of the population's actual units: the sampled ones as observed, \
      and the others as predicted.\
      """;
    }
    return "Each estimate is the model's expected value, averaged over the %s."
        .formatted(input.tables().population().isPresent() ? "population" : "area's sampled rows");
  }
}
