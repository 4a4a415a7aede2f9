package org.smallarea.nodes.mixture;

import java.util.List;
import org.smallarea.math.mixture.StandardErrors;
import org.smallarea.nodes.mixture.MixtureChoices.EstimatorChoice;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.FlagOption;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.IntegersOption;
import org.smallarea.nodes.spec.Section;

/** The Mixture Efficiency Study's own options. */
final class MixtureStudyOptions {
  static final IntegersOption SAMPLE_SIZES =
      new IntegersOption(
          About.of(
              Section.SIMULATION,
              "sample-sizes",
              "Sample sizes",
              """
              The sizes to try, with commas between them. Each must allow two units per area, and \
              be below the population's size.\
              """),
          List.of(20, 40, 80),
          4);

  static final IntegerOption REPLICATES =
      new IntegerOption(
          About.of(
              Section.SIMULATION,
              "replicates",
              "Samples per size",
              "Four times as many samples halve the Monte Carlo error."),
          10_000,
          2,
          10_000_000);

  static final FlagOption STANDARD_ERRORS =
      new FlagOption(
          About.of(
              Section.SIMULATION,
              "standard-errors",
              "Check the standard errors",
              """
              Runs the jackknife in every sample, to fill the coverage column. That multiplies the \
              time by the sample size, up to %s, so use a few hundred samples.\
              """
                  .formatted(StandardErrors.MOST_REPLICATES)),
          false);

  static final ChoiceOption<EstimatorChoice> FEATURED =
      MixtureOptions.estimator(
          "The estimator that the view's summary reports. The table has them all.");

  private MixtureStudyOptions() {}
}
