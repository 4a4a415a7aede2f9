package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.mixture.MixtureOptions.AUXILIARIES;
import static org.smallarea.nodes.mixture.MixtureOptions.ESTIMATOR;
import static org.smallarea.nodes.mixture.MixtureOptions.INCLUSION;
import static org.smallarea.nodes.mixture.MixtureOptions.WEIGHTING;

import org.smallarea.nodes.mixture.MixtureChoices.WeightingChoice;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;

/** The sentences that describe a run of either node in a publication. */
final class MixtureMethods {
  private MixtureMethods() {}

  static String[] ofEstimator(NodeRun run) {
    return new String[] {
      mixture(run),
      "Each area's sample mean was corrected to its fitted mean of the auxiliaries by the %s estimator."
          .formatted(run.get(ESTIMATOR).key()),
      run.get(MixtureOptions.STANDARD_ERRORS)
          ? "Standard errors were found by the jackknife, for a sample without strata or clusters."
          : ""
    };
  }

  static String[] ofStudy(NodeRun run) {
    return new String[] {
      "For each sample size, %s were drawn from the population, %s."
          .formatted(
              Phrases.counted(run.get(MixtureStudyOptions.REPLICATES), "sample"),
              run.get(INCLUSION)
                  .map(size -> "with probability proportional to " + Phrases.quoted(size))
                  .orElse("by simple random sampling")),
      mixture(run),
      "Each estimator's mean squared error was compared with that of the direct estimator."
    };
  }

  private static String mixture(NodeRun run) {
    return """
    A mixture with one normal distribution of %s for each area was fitted to the sampled and \
    the unsampled units, %s (Wywiał 2023).\
    """
        .formatted(
            Phrases.few(run.columns(AUXILIARIES)),
            run.get(WEIGHTING) == WeightingChoice.PSEUDO
                ? "by pseudo-likelihood"
                : "with every unit counted once");
  }
}
