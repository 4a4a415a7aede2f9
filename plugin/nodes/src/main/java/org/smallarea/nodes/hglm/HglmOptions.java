package org.smallarea.nodes.hglm;

import static org.smallarea.nodes.options.SharedPorts.SAMPLE;

import java.util.List;
import java.util.Optional;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.Method;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnOption.Fallback;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.spec.TextOption;
import org.smallarea.nodes.unitlevel.BayesOptions;

/** The options that only the Hierarchical GLM has, and the model that they choose. */
final class HglmOptions {
  static final ChoiceOption<ResponseFamily> FAMILY =
      new ChoiceOption<>(
          About.of(
              Section.DATA,
              "family",
              "Kind of response",
              "What the response measures. It decides the model's distribution and link."),
          ResponseFamily.BINOMIAL);

  static final ColumnOption TRIALS = SharedOptions.TRIALS.when(FAMILY.is(ResponseFamily.BINOMIAL));

  static final TextOption POSITIVE =
      new TextOption(SharedOptions.POSITIVE.about().when(FAMILY.is(ResponseFamily.BINOMIAL)));

  static final ColumnOption EXPOSURE =
      ColumnOption.of(
              About.of(
                      Section.DATA,
                      "exposure",
                      "Exposure column",
                      """
                      What each row's count was observed over, such as person-years or expected \
                      cases; not its logarithm. Estimates are rates per unit of it. Without it, \
                      they are counts per row.\
                      """)
                  .when(FAMILY.is(ResponseFamily.POISSON)),
              ColumnKind.NUMERIC,
              ColumnSource.in(SAMPLE))
          .asOptional()
          .guessing(Fallback.NONE, "exposure");

  static final ChoiceOption<Effects> EFFECTS =
      new ChoiceOption<>(
          About.of(
                  Section.ADVANCED,
                  "effects",
                  "Distribution of area effects",
                  "How areas differ beyond what the covariates explain.")
              .when(FAMILY.isOneOf(List.of(ResponseFamily.BINOMIAL, ResponseFamily.POISSON))),
          Effects.NORMAL);

  static final ChoiceOption<FittingMethod> METHOD =
      new ChoiceOption<>(
              About.of(
                  Section.ADVANCED,
                  "method",
                  "Fitting method",
                  """
                  How the variance between areas is estimated, and whether its error is allowed \
                  for.\
                  """),
              FittingMethod.AUTO)
          .recommending(FittingMethod.BAYES);

  static final Condition BAYES = METHOD.is(FittingMethod.BAYES);

  private HglmOptions() {}

  /** Refuses options that do not go together. */
  static void check(Configuration configuration) {
    FittingMethod chosen = configuration.get(METHOD);
    if (configuration.get(EFFECTS) == Effects.CONJUGATE
        && chosen != FittingMethod.AUTO
        && chosen != FittingMethod.H_LIKELIHOOD) {
      throw new InputException(
          "The method %s needs normal area effects. Set %s to auto or h-likelihood, or %s to normal."
              .formatted(chosen.key(), METHOD.about().phrase(), EFFECTS.about().phrase()));
    }
    BayesOptions.check(configuration, METHOD);
  }

  /** The estimator that the family, effects and method come to; empty for bayes. */
  static Optional<Method> method(Configuration configuration) {
    Family family = configuration.get(FAMILY).family();
    FittingMethod chosen = configuration.get(METHOD);
    if (configuration.get(EFFECTS) == Effects.CONJUGATE) {
      boolean exact = chosen == FittingMethod.AUTO && family == Family.POISSON;
      return Optional.of(exact ? Method.CONJUGATE_EXACT : Method.CONJUGATE_H_LIKELIHOOD);
    }
    return switch (chosen) {
      case AUTO -> Optional.of(family.hasDispersion() ? Method.H_LIKELIHOOD : Method.LAPLACE);
      case LAPLACE -> Optional.of(Method.LAPLACE);
      case H_LIKELIHOOD -> Optional.of(Method.H_LIKELIHOOD);
      case CALIBRATED -> Optional.of(Method.CALIBRATED);
      case BAYES -> Optional.empty();
    };
  }

  enum ResponseFamily implements Choice {
    @Shown(
        title = "Yes or no (binomial)",
        description =
            """
            A yes or no per row, or successes out of trials. Estimates are proportions; logit \
            link.\
            """)
    BINOMIAL,
    @Shown(
        title = "Count (Poisson)",
        description = "A number of events. Estimates are rates; log link.")
    POISSON,
    @Shown(
        title = "Measurement (Gaussian)",
        description = "A number whose spread is about the same at every level.")
    GAUSSIAN,
    @Shown(
        title = "Positive amount (gamma)",
        description =
            "An amount above 0 whose spread grows with its level, such as a cost; log link.")
    GAMMA;

    Family family() {
      return switch (this) {
        case BINOMIAL -> Family.BINOMIAL;
        case POISSON -> Family.POISSON;
        case GAUSSIAN -> Family.GAUSSIAN;
        case GAMMA -> Family.GAMMA;
      };
    }
  }

  enum Effects implements Choice {
    @Shown(
        title = "Normal",
        description = "Normal on the scale of the link, as in most mixed models.")
    NORMAL,
    @Shown(
        title = "Conjugate",
        description =
            """
            Beta for a yes-or-no response. Gamma for a count, which gives the Poisson-gamma model \
            of disease mapping.\
            """)
    CONJUGATE
  }

  enum FittingMethod implements Choice {
    @Shown(
        title = "Automatic",
        description =
            """
            Laplace for yes or no and for counts; h-likelihood for measurements and amounts. With \
            conjugate effects, the exact likelihood for counts and h-likelihood for yes or no.\
            """)
    AUTO,
    @Shown(
        title = "Laplace",
        description =
            """
            Approximate maximum likelihood, as in glmer and glmmTMB. It gives an AIC for \
            comparing models. Normal effects only.\
            """)
    LAPLACE,
    @Shown(
        title = "H-likelihood",
        description =
            """
            The fastest, and REML for a measurement. It understates the area variance when areas \
            have only a few yes-or-no answers or small counts.\
            """)
    H_LIKELIHOOD,
    @Shown(
        title = "Calibrated h-likelihood",
        description =
            """
            As in the R package hglmbc2, for reproducing its results. It does not reduce the bias \
            of h-likelihood. Normal effects only.\
            """)
    CALIBRATED,
    @Shown(
        title = BayesOptions.TITLE,
        description = BayesOptions.DESCRIPTION + " Normal effects only.")
    BAYES
  }
}
