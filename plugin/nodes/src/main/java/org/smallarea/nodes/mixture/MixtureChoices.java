package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.mixture.MixtureOptions.MAX_ITERATIONS;
import static org.smallarea.nodes.mixture.MixtureOptions.M_STEP;
import static org.smallarea.nodes.mixture.MixtureOptions.POOL_SMALL;
import static org.smallarea.nodes.mixture.MixtureOptions.WEIGHTING;

import org.smallarea.math.mixture.Estimator;
import org.smallarea.math.mixture.MixtureOptions.MStep;
import org.smallarea.math.mixture.MixtureOptions.Weighting;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Choice;

/** The choices that the two mixture nodes offer. */
final class MixtureChoices {
  private MixtureChoices() {}

  /** The chosen options, in the estimator's terms. */
  static org.smallarea.math.mixture.MixtureOptions ofFit(NodeRun run) {
    return new org.smallarea.math.mixture.MixtureOptions(
        run.get(WEIGHTING) == WeightingChoice.PSEUDO ? Weighting.PSEUDO : Weighting.UNIT,
        run.get(M_STEP) == MStepChoice.EXACT ? MStep.EXACT : MStep.WITHIN_ONLY,
        run.get(POOL_SMALL),
        run.get(MAX_ITERATIONS));
  }

  enum EstimatorChoice implements Choice {
    @Shown(
        title = "Regression",
        description =
            """
            Moves the area's sample mean along its regression line, to the area's fitted mean of \
            the auxiliaries. This is the maximum likelihood estimate.\
            """)
    REGRESSION(Estimator.REGRESSION),
    @Shown(
        title = "Regression with the mixture's variance",
        description =
            """
            Takes the slope's denominator from the mixture instead of the sample. It serves \
            comparison with the published results.\
            """)
    REGRESSION_MIXTURE_VARIANCE(Estimator.REGRESSION_MIXTURE_VARIANCE),
    @Shown(
        title = "Ratio",
        description =
            """
            Scales the area's sample mean by its fitted over its sampled mean of the auxiliary. It \
            suits a response that is proportional to a single positive auxiliary.\
            """)
    RATIO(Estimator.RATIO);

    private final Estimator estimator;

    EstimatorChoice(Estimator estimator) {
      this.estimator = estimator;
    }

    Estimator estimator() {
      return estimator;
    }
  }

  enum WeightingChoice implements Choice {
    @Shown(
        title = "Pseudo-likelihood",
        description =
            """
            The published weights, by which the sample and the rest each stand for the whole \
            population. It is the safer choice for areas that overlap, but seldom cuts the \
            population mean's squared error by more than four fifths.\
            """)
    PSEUDO,
    @Shown(
        title = "Every unit counts once",
        description =
            """
            Much more precise for the population mean and for well separated areas. It relies more \
            on normality, can harm an area that overlaps others, and assumes that selection \
            depends on the auxiliaries alone.\
            """)
    UNIT
  }

  enum MStepChoice implements Choice {
    @Shown(
        title = "Exact",
        description = "Includes the gap between the means of the sampled and the unsampled units.")
    EXACT,
    @Shown(
        title = "Within only",
        description = "Leaves that gap out, as published, which understates the variances.")
    WITHIN_ONLY
  }
}
