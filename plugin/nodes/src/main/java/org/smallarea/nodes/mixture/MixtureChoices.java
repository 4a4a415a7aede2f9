package org.smallarea.nodes.mixture;

import org.smallarea.math.mixture.Estimator;
import org.smallarea.nodes.spec.Choice;

/** The choices that the two mixture nodes offer. */
final class MixtureChoices {
  private MixtureChoices() {}

  enum EstimatorChoice implements Choice {
    REGRESSION(
        Estimator.REGRESSION,
        "Regression",
        "Moves the area's sample mean along its regression line, to the area's fitted mean of the"
            + " auxiliaries. This is the maximum likelihood estimate."),
    REGRESSION_MIXTURE_VARIANCE(
        Estimator.REGRESSION_MIXTURE_VARIANCE,
        "Regression with the mixture's variance",
        "Takes the slope's denominator from the mixture instead of the sample. It serves comparison"
            + " with the published results."),
    RATIO(
        Estimator.RATIO,
        "Ratio",
        "Scales the area's sample mean by its fitted over its sampled mean of the auxiliary. It"
            + " suits a response that is proportional to a single positive auxiliary.");

    private final Estimator estimator;
    private final String title;
    private final String description;

    EstimatorChoice(Estimator estimator, String title, String description) {
      this.estimator = estimator;
      this.title = title;
      this.description = description;
    }

    Estimator estimator() {
      return estimator;
    }

    @Override
    public String title() {
      return title;
    }

    @Override
    public String description() {
      return description;
    }
  }

  enum WeightingChoice implements Choice {
    PSEUDO(
        "Pseudo-likelihood",
        "The published weights, by which the sample and the rest each stand for the whole"
            + " population. It is the safer choice for areas that overlap, but seldom cuts the"
            + " population mean's squared error by more than four fifths."),
    UNIT(
        "Every unit counts once",
        "Much more precise for the population mean and for well separated areas. It relies more on"
            + " normality, can harm an area that overlaps others, and assumes that selection"
            + " depends on the auxiliaries alone.");

    private final String title;
    private final String description;

    WeightingChoice(String title, String description) {
      this.title = title;
      this.description = description;
    }

    @Override
    public String title() {
      return title;
    }

    @Override
    public String description() {
      return description;
    }
  }

  enum MStepChoice implements Choice {
    EXACT("Exact", "Includes the gap between the means of the sampled and the unsampled units."),
    WITHIN_ONLY(
        "Within only", "Leaves that gap out, as published, which understates the variances.");

    private final String title;
    private final String description;

    MStepChoice(String title, String description) {
      this.title = title;
      this.description = description;
    }

    @Override
    public String title() {
      return title;
    }

    @Override
    public String description() {
      return description;
    }
  }
}
