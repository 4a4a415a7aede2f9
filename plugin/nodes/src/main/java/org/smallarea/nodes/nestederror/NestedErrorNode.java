package org.smallarea.nodes.nestederror;

import static org.smallarea.nodes.nestederror.NestedErrorOptions.BAYES;
import static org.smallarea.nodes.nestederror.NestedErrorOptions.COUNT;
import static org.smallarea.nodes.nestederror.NestedErrorOptions.METHOD;
import static org.smallarea.nodes.nestederror.NestedErrorOptions.POPULATION;

import java.util.List;
import org.smallarea.nodes.areas.Target;
import org.smallarea.nodes.options.Literature;
import org.smallarea.nodes.options.ReportingOptions;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.output.Parameters;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.savedmodel.ModelTable;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.survey.SurveyOptions;
import org.smallarea.nodes.unitlevel.BayesOptions;

/** The Nested Error EBLUP node. */
public final class NestedErrorNode implements Node {
  static final OutputColumn GAMMA =
      OutputColumn.number(
          "gamma",
          """
          The weight of the area's own sample against the regression, from 0 to 1. For a region it \
          is the mean over its units.\
          """);

  private static final NodeSpec SPEC =
      NodeSpec.builder("nested-error", "Nested Error EBLUP", NodeSpec.Role.ESTIMATOR)
          .summary(
              """
              Estimates area means from respondents' rows and the population's covariates, with a \
              linear mixed model.\
              """)
          .description(
              """
              The Battese-Harter-Fuller model regresses the response on the covariates and gives each \
              area a random shift. An area's estimate is the regression at its population's covariate \
              means, plus as much of its own sample's departure from the regression as that sample's \
              size supports. An area with no sample gets the regression alone, with a wider error.\
              """,
              BayesOptions.EXPLANATION,
              """
              With REML or maximum likelihood the errors are Prasad and Rao's. All errors hold on \
              average over areas, not for each one. For a yes/no response this is a linear \
              probability model, cut off at 0 and 1: the Hierarchical GLM suits it better.\
              """)
          .references(
              """
              Battese, G. E., Harter, R. M. and Fuller, W. A. (1988). An error-components model \
              for prediction of county crop areas using survey and satellite data. Journal of the \
              American Statistical Association 83, 28-36.\
              """,
              """
              Prasad, N. G. N. and Rao, J. N. K. (1990). The estimation of the mean squared error \
              of small-area estimators. Journal of the American Statistical Association 85, \
              163-171.\
              """,
              Literature.RAO_MOLINA,
              Literature.DANIELS,
              Literature.YOU_RAO,
              Literature.KISH)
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
          .options(SurveyOptions.WEIGHT, SurveyOptions.PSU, BayesOptions.sizeEffects(BAYES))
          .options(ReportingOptions.SPLIT_BY, ReportingOptions.REPORT_BY)
          .distinct(
              SharedOptions.AREA,
              SharedOptions.RESPONSE,
              SharedOptions.NUMERIC,
              SharedOptions.CATEGORICAL)
          .outputs(
              BayesOptions.estimates(BAYES, List.of(GAMMA), Condition.always()),
              Parameters.PORT,
              NamedValues.fitPort(
                  """
                  rows_used, rows_skipped, areas (those in the fit), iterations, converged, and \
                  log_likelihood and aic, which are those of the ordinary likelihood under REML too. %s\
                  """
                      .formatted(BayesOptions.FIT_ROWS)))
          .optionalOutput(ModelTable.OUTPUT)
          .view(
              """
              The estimates with their intervals, against the sample means and against the sample \
              size, and a Q-Q plot of the area residuals.\
              """)
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    BayesOptions.check(configuration, METHOD);
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new NestedErrorRun(run).output();
  }
}
