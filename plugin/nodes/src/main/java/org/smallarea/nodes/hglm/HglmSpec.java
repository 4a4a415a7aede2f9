package org.smallarea.nodes.hglm;

import static org.smallarea.nodes.hglm.HglmOptions.EXPOSURE;
import static org.smallarea.nodes.hglm.HglmOptions.FAMILY;
import static org.smallarea.nodes.hglm.HglmOptions.METHOD;
import static org.smallarea.nodes.hglm.HglmOptions.POSITIVE;
import static org.smallarea.nodes.hglm.HglmOptions.TRIALS;
import static org.smallarea.nodes.options.SharedOptions.AREA;
import static org.smallarea.nodes.options.SharedOptions.CATEGORICAL;
import static org.smallarea.nodes.options.SharedOptions.CONFIDENCE;
import static org.smallarea.nodes.options.SharedOptions.COUNT;
import static org.smallarea.nodes.options.SharedOptions.IF_NOT_CONVERGED;
import static org.smallarea.nodes.options.SharedOptions.MISSING;
import static org.smallarea.nodes.options.SharedOptions.NUMERIC;
import static org.smallarea.nodes.options.SharedOptions.YES_NO_RESPONSE;
import static org.smallarea.nodes.options.SharedPorts.POPULATION;
import static org.smallarea.nodes.options.SharedPorts.SAMPLE;

import org.smallarea.nodes.areas.Target;
import org.smallarea.nodes.hglm.HglmOptions.ResponseFamily;
import org.smallarea.nodes.options.Literature;
import org.smallarea.nodes.options.ReportingOptions;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.output.Parameters;
import org.smallarea.nodes.savedmodel.ModelTable;
import org.smallarea.nodes.spec.DialogRule;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.survey.SurveyOptions;
import org.smallarea.nodes.unitlevel.BayesOptions;

/** The declaration of the Hierarchical GLM. */
final class HglmSpec {
  static final NodeSpec SPEC =
      NodeSpec.builder("hglm", "Hierarchical GLM", NodeSpec.Role.ESTIMATOR)
          .summary(
              """
              Estimates each area's proportion, rate or mean by a regression with a random effect \
              per area.\
              """)
          .description(
              """
              Fits one regression to the whole sample, and lets each area depart from it as far as \
              its own rows justify. It then predicts every row of the population and averages by \
              area (post-stratification). An area with no sample gets the regression's prediction, \
              averaged over the effects that it might have, with a wider error.\
              """,
              """
              Give the population as units or cells. A single row of an area's average covariates is \
              exact only for a Gaussian response, or for covariates that are constant within the \
              area. For rates, choose the population's exposure as its count column.\
              """,
              BayesOptions.EXPLANATION)
          .references(
              """
              Lee, Y. and Nelder, J. A. (1996). Hierarchical generalized linear models. Journal \
              of the Royal Statistical Society B 58.\
              """,
              """
              Rathnayake, N., Dai, H., Meza, J., Schmid, K. and From, S. The R package hglmbc2, \
              version 0.1.0.\
              """,
              Literature.DANIELS,
              Literature.YOU_RAO,
              Literature.KISH)
          .keywords(
              "SAE",
              "HGLM",
              "GLMM",
              "MRP",
              "mixed model",
              "multilevel",
              "random intercept",
              "logistic",
              "Poisson",
              "h-likelihood",
              "glmer")
          .inputs(
              SAMPLE.describedAs("The survey, with a row per respondent or per group of them."),
              POPULATION)
          .options(
              AREA,
              YES_NO_RESPONSE,
              FAMILY,
              POSITIVE,
              TRIALS,
              EXPOSURE,
              COUNT,
              NUMERIC,
              CATEGORICAL)
          .options(
              Target.WITH_POPULATION,
              HglmOptions.EFFECTS,
              METHOD,
              CONFIDENCE,
              MISSING,
              IF_NOT_CONVERGED)
          .options(
              SurveyOptions.WEIGHT, SurveyOptions.PSU, BayesOptions.sizeEffects(HglmOptions.BAYES))
          .options(ReportingOptions.SPLIT_BY, ReportingOptions.REPORT_BY)
          .dialog(
              new DialogRule.KindOfResponse<>(
                  FAMILY,
                  YES_NO_RESPONSE,
                  ResponseFamily.BINOMIAL,
                  ResponseFamily.POISSON,
                  ResponseFamily.GAUSSIAN))
          .distinct(AREA, YES_NO_RESPONSE, NUMERIC, CATEGORICAL)
          .outputs(
              BayesOptions.estimates(HglmOptions.BAYES, HglmTables.RATES, EXPOSURE.isChosen())
                  .describedAs(
                      """
                      A row per area, in the population's order, or else in the sample's. Its n \
                      counts sample rows, also where they are groups with trials or an exposure.\
                      """),
              Parameters.PORT.describedAs(
                  """
                  The coefficients, on the scale of the link, then area_variance, and \
                  residual_variance (Gaussian) or dispersion (gamma: the squared coefficient of \
                  variation). With conjugate effects area_variance is the variance of exp(effect) \
                  for counts, and about a quarter of the effects' variance for yes or no. Under \
                  bayes these are posterior means, and counts have a dispersion too.\
                  """),
              HglmTables.EFFECTS,
              NamedValues.fitPort(
                  """
                  rows_used, rows_skipped, areas (sampled), iterations, converged, and where the \
                  method has them log_likelihood, aic and h_likelihood. Compare models by aic, never \
                  by h_likelihood. %s\
                  """
                      .formatted(BayesOptions.FIT_ROWS)))
          .optionalOutput(ModelTable.OUTPUT)
          .view(
              """
              The sorted estimates with their intervals, against the sample's own means, their \
              precision against sample size, and a Q-Q plot of normal area effects.\
              """)
          .build();

  private HglmSpec() {}
}
