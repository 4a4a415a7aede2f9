package org.smallarea.nodes.mixture;

import static org.smallarea.math.mixture.MixtureOptions.DEFAULT;
import static org.smallarea.nodes.options.SharedPorts.POPULATION;

import org.smallarea.math.mixture.StandardErrors;
import org.smallarea.nodes.mixture.MixtureChoices.EstimatorChoice;
import org.smallarea.nodes.mixture.MixtureChoices.MStepChoice;
import org.smallarea.nodes.mixture.MixtureChoices.WeightingChoice;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnOption.Fallback;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.FlagOption;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.Section;

/** The options of the two mixture nodes. */
final class MixtureOptions {
  static final String REFERENCE =
      """
      Wywiał, J. L. (2023). On the maximum likelihood estimation of population and domain means. \
      Journal of Statistical Theory and Practice 17, 40.\
      """;

  private static final ColumnSource SOURCE = ColumnSource.in(POPULATION);

  static final ColumnOption AREA = SharedOptions.AREA.from(SOURCE);
  static final ColumnOption RESPONSE = SharedOptions.RESPONSE.from(SOURCE);

  static final ColumnsOption AUXILIARIES =
      SharedOptions.NUMERIC
          .from(SOURCE)
          .atLeast(1)
          .titled("Auxiliary columns")
          .describedAs(
              """
              The auxiliaries: numbers known for every unit that tell the areas apart and predict \
              the response. They should be roughly normal within an area, so take logarithms of \
              skewed amounts.\
              """);

  static final ColumnOption INCLUSION =
      ColumnOption.of(
              About.of(
                  Section.SAMPLE_DESIGN,
                  "inclusion",
                  "Inclusion probability column",
                  """
                  Each unit's chance of being sampled. Pseudo-likelihood weighting needs it for \
                  the unsampled units too. Without it, the sample is taken as simple random.\
                  """),
              ColumnKind.NUMERIC,
              SOURCE)
          .asOptional()
          .guessing(Fallback.NONE, "inclusion", "pi", "pik");

  static final ColumnOption ID =
      ColumnOption.of(
              About.of(
                  Section.DATA,
                  "id",
                  "Unit ID column",
                  """
                  Names the units in the membership table. Without it, they are numbered by row, \
                  from 1.\
                  """),
              ColumnKind.LABEL,
              SOURCE)
          .asOptional()
          .guessing(Fallback.NONE, "id");

  static final ChoiceOption<EstimatorChoice> ESTIMATOR =
      estimator("How the auxiliaries correct each area's sample mean.");

  static final ChoiceOption<WeightingChoice> WEIGHTING =
      new ChoiceOption<>(
          About.of(
              Section.MODEL,
              "weighting",
              "Weighting of the unsampled units",
              "How much the sampled and the unsampled units count in fitting the mixture."),
          WeightingChoice.PSEUDO);

  static final ChoiceOption<MStepChoice> M_STEP =
      new ChoiceOption<>(
          About.of(
              Section.ADVANCED,
              "m-step",
              "Variance update",
              "How each step of the fit updates an area's variance of the auxiliaries."),
          MStepChoice.EXACT);

  static final FlagOption POOL_SMALL =
      new FlagOption(
          About.of(
              Section.MODEL,
              "pool-small",
              "Pool the slopes of small areas",
              """
              An area needs four more sampled units than there are auxiliaries to keep its own \
              slope. Otherwise it takes the slope pooled over all areas, since its own would be \
              erratic.\
              """),
          true);

  static final IntegerOption MAX_ITERATIONS =
      new IntegerOption(
          About.of(
              Section.ADVANCED,
              "max-iterations",
              "Iteration limit",
              "The most steps that a fit may take. Areas that overlap need the most."),
          DEFAULT.maxIterations(),
          1,
          1_000_000);

  static final FlagOption STANDARD_ERRORS =
      new FlagOption(
          About.of(
              Section.OUTPUT,
              "standard-errors",
              "Compute standard errors",
              """
              Finds errors and intervals by the jackknife. It refits once without each sampled \
              unit, or, above %s units, without each of that many random groups.\
              """
                  .formatted(StandardErrors.MOST_REPLICATES)),
          true);

  static final FlagOption LIST_MEMBERSHIP =
      new FlagOption(
          About.of(
              Section.OUTPUT,
              "list-membership",
              "List membership probabilities",
              """
              Fills the membership table. Turn it off to save memory on a large population with \
              many areas.\
              """),
          true);

  private MixtureOptions() {}

  static ChoiceOption<EstimatorChoice> estimator(String description) {
    return new ChoiceOption<>(
        About.of(Section.MODEL, "estimator", "Estimator", description), EstimatorChoice.REGRESSION);
  }

  static void check(Configuration configuration) {
    int auxiliaries = configuration.get(AUXILIARIES).size();
    if (configuration.get(ESTIMATOR) == EstimatorChoice.RATIO && auxiliaries > 1) {
      throw new InputException(
          """
          The ratio estimator takes one auxiliary, but %s has %s. Choose one, or use the \
          regression estimator.\
          """
              .formatted(AUXILIARIES.about().phrase(), auxiliaries));
    }
  }
}
