package org.smallarea.nodes.hglm;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Optional;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.Method;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.run.RunFacts;
import org.smallarea.nodes.unitlevel.UnitInput;
import org.smallarea.nodes.unitlevel.UnitMessages;

/** Says in an analyst's words what was fitted. An empty method stands for bayes. */
final class HglmMessages {
  private HglmMessages() {}

  static String summary(NodeRun run, UnitInput input, Optional<Method> method) {
    return "A %s model of %s with %s and %s area effects, fitted by %s to %s in %s. Estimates are %s %s."
        .formatted(
            kind(input.family()),
            quoted(run.column(SharedOptions.RESPONSE)),
            counted(input.terms().names().size(), "coefficient"),
            effects(input.family(), method),
            how(input.family(), method),
            counted(input.tables().sample().size(), "row"),
            counted(input.areas().sampled().length, "area"),
            input.target().means().isFinite()
                ? "actual means over"
                : "expected values, averaged over",
            input.tables().population().isPresent()
                ? "the population of " + counted(input.areas().reported(), "area")
                : "each area's sampled rows");
  }

  /** The first sentence of the methods paragraph. */
  static String model(NodeRun run, UnitInput input, Optional<Method> method) {
    return """
    A %s regression of %s on %s, with a %s random effect for each area (Lee and Nelder 1996), \
    was fitted by %s to %s in %s.\
    """
        .formatted(
            kind(input.family()),
            quoted(run.column(SharedOptions.RESPONSE)),
            UnitMessages.covariates(input),
            effects(input.family(), method),
            how(input.family(), method),
            counted(input.tables().sample().size(), "row"),
            counted(input.areas().sampled().length, "area"));
  }

  static String pointMethods(NodeRun run, UnitInput input) {
    return """
    %s %s The %s intervals allow for the errors of the coefficients and of the area's effect, but \
    not for that of the area variance.\
    """
        .formatted(
            UnitMessages.NO_WEIGHTS,
            UnitMessages.target(input),
            RunFacts.confidenceLevel(run.configuration()).orElseThrow());
  }

  private static String kind(Family family) {
    return switch (family) {
      case BINOMIAL -> "logistic";
      case POISSON -> "Poisson";
      case GAUSSIAN -> "linear";
      case GAMMA -> "gamma";
    };
  }

  private static String effects(Family family, Optional<Method> method) {
    if (method.map(Method::hasNormalEffects).orElse(true)) {
      return "normal";
    }
    return family == Family.POISSON ? "gamma" : "beta";
  }

  private static String how(Family family, Optional<Method> method) {
    if (method.isEmpty()) {
      return "Bayes' rule";
    }
    return switch (method.get()) {
      case LAPLACE -> family == Family.GAUSSIAN ? "maximum likelihood" : "Laplace's method";
      case H_LIKELIHOOD, CONJUGATE_H_LIKELIHOOD -> "h-likelihood";
      case CALIBRATED -> "calibrated h-likelihood";
      case CONJUGATE_EXACT -> "maximum likelihood";
    };
  }
}
