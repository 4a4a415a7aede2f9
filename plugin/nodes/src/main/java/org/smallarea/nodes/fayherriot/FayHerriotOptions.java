package org.smallarea.nodes.fayherriot;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.POPULATION;

import org.smallarea.nodes.areas.Target;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.Section;

/** The options that only the Fay-Herriot node has. */
final class FayHerriotOptions {
  /** How the area variance is treated. */
  enum Method implements Choice {
    @Shown(
        title = "Bayes",
        description =
            """
            Averages over every plausible area variance, without random draws. Its intervals hold \
            the true values most reliably.\
            """)
    BAYES,
    @Shown(
        title = "REML",
        description = "Restricted maximum likelihood, which allows for the estimated coefficients.")
    REML,
    @Shown(
        title = "Maximum likelihood",
        description =
            "Gives a slightly smaller variance. Use it to compare the AIC of different covariates.")
    ML,
    @Shown(
        title = "Moments",
        description = "Fay and Herriot's own method, which does not assume normal errors.")
    MOMENT
  }

  /** How covariates are chosen. */
  enum Selection implements Choice {
    @Shown(title = "None", description = "Use every chosen covariate.")
    NONE,
    @Shown(
        title = "By BIC",
        description = "Keep the covariates that lower the Bayesian information criterion.")
    BIC,
    @Shown(
        title = "By AIC",
        description = "Likewise with Akaike's criterion, which tends to keep more of them.")
    AIC
  }

  static final ChoiceOption<Method> METHOD =
      new ChoiceOption<>(
              About.of(
                  Section.ADVANCED,
                  "method",
                  "Fitting method",
                  "How the variance between areas is estimated."),
              Method.REML)
          .recommending(Method.BAYES);

  static final ChoiceOption<Target> TARGET =
      new ChoiceOption<>(
          Target.OPTION
              .about()
              .when(METHOD.is(Method.BAYES).and(new Condition.Connected(POPULATION))),
          Target.AUTO);

  static final ChoiceOption<Selection> SELECTION =
      new ChoiceOption<>(
          About.of(
              Section.MODEL,
              "selection",
              "Selection of covariates",
              """
              Whether to leave out, one at a time, the covariates that do not help. A category \
              stays or goes as a whole. The errors do not allow for the choosing.\
              """),
          Selection.NONE);

  private FayHerriotOptions() {}
}
