package org.smallarea.nodes.nestederror;

import org.smallarea.nodes.areas.Target;
import org.smallarea.nodes.eblup.EblupOutput;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.Parameters;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Section;

/** The Nested Error EBLUP node. */
public final class NestedErrorNode implements Node {
  /** How the variances are estimated. */
  enum Method implements Choice {
    @Shown(
        title = "REML",
        description = "Restricted maximum likelihood, which allows for the estimated coefficients.")
    REML,
    @Shown(
        title = "Maximum likelihood",
        description =
            "Gives slightly smaller variances. Use it to compare the AIC of different covariates.")
    ML
  }

  static final InputPort POPULATION =
      SharedPorts.POPULATION
          .asRequired()
          .describedAs(
              "A row per unit, cell or area of the population, with the sample's area and covariate"
                  + " columns. A row for a whole area holds its covariate means.");

  static final ColumnOption COUNT = SharedOptions.COUNT.when(Condition.always());

  static final ChoiceOption<Method> METHOD =
      new ChoiceOption<>(
          About.of(
              Section.MODEL,
              "method",
              "Fitting method",
              "How the area and residual variances are estimated."),
          Method.REML);

  private static final NodeSpec SPEC =
      NodeSpec.builder("nested-error", "Nested Error EBLUP", NodeSpec.Role.ESTIMATOR)
          .summary(
              "Estimates area means from respondents' rows and the population's covariates, with a"
                  + " linear mixed model.")
          .description(
              "The Battese-Harter-Fuller model regresses the response on the covariates and gives"
                  + " each area a random shift. An area's estimate is the regression at its"
                  + " population's covariate means, plus as much of its own sample's departure from"
                  + " the regression as that sample's size supports. An area with no sample gets"
                  + " the regression alone, with a wider error.",
              "Errors are Prasad and Rao's: they include those of the coefficients and of the"
                  + " variances. They hold on average over areas, not for each one.",
              "Survey weights are not used, so include what determined selection, such as the"
                  + " strata, among the covariates. For a yes/no response this is a linear"
                  + " probability model, cut off at 0 and 1: the Hierarchical GLM suits it better.")
          .references(
              "Battese, G. E., Harter, R. M. and Fuller, W. A. (1988). An error-components model"
                  + " for prediction of county crop areas using survey and satellite data. Journal"
                  + " of the American Statistical Association 83, 28-36.",
              "Prasad, N. G. N. and Rao, J. N. K. (1990). The estimation of the mean squared error"
                  + " of small-area estimators. Journal of the American Statistical Association 85,"
                  + " 163-171.",
              EblupOutput.RAO_MOLINA)
          .keywords(
              "SAE",
              "EBLUP",
              "BHF",
              "Battese-Harter-Fuller",
              "unit-level",
              "mixed model",
              "random intercept")
          .inputs(SharedPorts.SAMPLE, POPULATION)
          .options(
              SharedOptions.AREA,
              SharedOptions.RESPONSE,
              SharedOptions.POSITIVE,
              COUNT,
              SharedOptions.NUMERIC,
              SharedOptions.CATEGORICAL,
              Target.OPTION,
              METHOD,
              SharedOptions.CONFIDENCE,
              SharedOptions.MISSING)
          .distinct(
              SharedOptions.AREA,
              SharedOptions.RESPONSE,
              SharedOptions.NUMERIC,
              SharedOptions.CATEGORICAL)
          .outputs(Estimates.port(EblupOutput.GAMMA), Parameters.PORT, EblupOutput.FIT)
          .view(
              "The estimates with their intervals, against the sample means and against the sample"
                  + " size, and a Q-Q plot of the area residuals.")
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new NestedErrorRun(run).output();
  }
}
