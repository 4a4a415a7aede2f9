package org.smallarea.nodes.nestederror;

import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.unitlevel.BayesOptions;

/** The nested error node's own options and ports. */
final class NestedErrorOptions {
  static final InputPort POPULATION =
      SharedPorts.POPULATION
          .asRequired()
          .describedAs(
              """
              A row per unit, cell or area of the population, with the sample's area and covariate \
              columns. A row for a whole area holds its covariate means.\
              """);

  static final ColumnOption COUNT = SharedOptions.COUNT.when(Condition.always());

  static final ChoiceOption<FittingMethod> METHOD =
      new ChoiceOption<>(
              About.of(
                  Section.ADVANCED,
                  "method",
                  "Fitting method",
                  "How the area and residual variances are estimated."),
              FittingMethod.REML)
          .recommending(FittingMethod.BAYES);

  static final Condition BAYES = METHOD.is(FittingMethod.BAYES);

  private NestedErrorOptions() {}

  enum FittingMethod implements Choice {
    @Shown(
        title = "REML",
        description = "Restricted maximum likelihood, which allows for the estimated coefficients.")
    REML,
    @Shown(
        title = "Maximum likelihood",
        description =
            "Gives slightly smaller variances. Use it to compare the AIC of different covariates.")
    ML,
    @Shown(title = BayesOptions.TITLE, description = BayesOptions.DESCRIPTION)
    BAYES
  }
}
