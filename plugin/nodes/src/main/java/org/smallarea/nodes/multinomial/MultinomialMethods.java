package org.smallarea.nodes.multinomial;

import java.util.Optional;
import org.smallarea.math.multinomial.Sampling;
import org.smallarea.nodes.spec.Phrases;

/** The sentences that describe a run of either node in a publication. */
final class MultinomialMethods {
  private MultinomialMethods() {}

  static String[] ofEstimator(CountsInput counts, Optional<String> mode, Sampling sampling) {
    return new String[] {
      model(counts),
      mode.map(
              peak ->
                  "Every area's shares were held to rise to %s and then fall, in the order %s."
                      .formatted(Phrases.quoted(peak), String.join(", ", counts.categories())))
          .orElse(""),
      "Estimates are posterior means, and intervals posterior quantiles, from %s of %s each."
          .formatted(
              Phrases.counted(sampling.chains(), "Markov chain"),
              Phrases.counted(sampling.draws(), "draw"))
    };
  }

  static String[] ofTest(CountsInput counts) {
    return new String[] {
      model(counts),
      """
      That model was compared with those in which every area's shares rise to one category and \
      then fall, in the order %s.\
      """
          .formatted(String.join(", ", counts.categories())),
      "The Bayes factors are ratios of marginal likelihoods, found by importance sampling."
    };
  }

  private static String model(CountsInput counts) {
    return """
    The %s were modelled as multinomial, with each area's shares drawn from one \
    Dirichlet distribution with uniform priors, following Chen and Nandram.\
    """
        .formatted(counts.phrase());
  }
}
