package org.smallarea.nodes.hglm;

import static org.smallarea.nodes.hglm.HglmOptions.EFFECTS;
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
import static org.smallarea.nodes.spec.OutputColumn.number;

import java.util.List;
import org.smallarea.nodes.areas.Target;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.output.Parameters;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;

/** The declaration of the Hierarchical GLM. */
final class HglmSpec {
  private static final OutputPort AREA_EFFECTS =
      OutputPort.of(
          "effects",
          "Area effects",
          "How far each sampled area lies from what its covariates predict. The last three columns"
              + " are those of the R package hglmbc2; they need normal effects with a variance"
              + " above 0, and the estimates do not use them.",
          List.of(
              OutputColumn.like("area", AREA, "The area."),
              OutputColumn.whole("n", "Its number of sample rows."),
              number("effect", "Its effect v, on the scale of the link."),
              number("se", "The effect's root mean squared error of prediction."),
              number("zeta", "The calibration factor ζ = σ²/(σ² + se²), for area variance σ²."),
              number("calibrated_effect", "ζv, which shrinks the effect a second time."),
              number("calibrated_exp_effect", "exp(ζv + σ²(1 − ζ)/2).")));

  static final NodeSpec SPEC =
      NodeSpec.builder("hglm", "Hierarchical GLM", NodeSpec.Role.ESTIMATOR)
          .summary(
              "Estimates each area's proportion, rate or mean by a regression with a random effect"
                  + " per area.")
          .description(
              "Fits one regression to the whole sample, and lets each area depart from it as far as"
                  + " its own rows justify. It then predicts every row of the population and"
                  + " averages by area (post-stratification). An area with no sample gets the"
                  + " regression's prediction, averaged over the effects that it might have, with a"
                  + " wider error.",
              "Survey weights are not used, so include as covariates what the sample was stratified"
                  + " or weighted by. Give the population as units or cells: a single row of an"
                  + " area's average covariates is exact only for a Gaussian response, or for"
                  + " covariates that are constant within the area. For rates, choose the"
                  + " population's exposure as its count column.",
              "By default the estimate and its interval are for the area's expected value under the"
                  + " model. An area with few units has an actual value that varies by chance"
                  + " around that, and often lies outside the interval. To estimate the actual"
                  + " value, choose the finite population mean. The population must then count real"
                  + " units, the sampled ones among them.",
              "Errors include those of the coefficients and of the area's effect. They leave out"
                  + " the error of the area variance, so intervals are too narrow with few areas,"
                  + " or with only a few yes-or-no answers in each.")
          .references(
              "Lee, Y. and Nelder, J. A. (1996). Hierarchical generalized linear models. Journal of"
                  + " the Royal Statistical Society B 58.",
              "Rathnayake, N., Dai, H., Meza, J., Schmid, K. and From, S. The R package hglmbc2,"
                  + " version 0.1.0.")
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
          .options(Target.WITH_POPULATION, EFFECTS, METHOD, CONFIDENCE, MISSING, IF_NOT_CONVERGED)
          .distinct(AREA, YES_NO_RESPONSE, NUMERIC, CATEGORICAL)
          .outputs(
              Estimates.port()
                  .describedAs(
                      "A row per area, in the population's order, or else in the sample's. Its n"
                          + " counts sample rows, also where they are groups with trials or an"
                          + " exposure."),
              Parameters.PORT.describedAs(
                  "The coefficients, on the scale of the link, then area_variance, and"
                      + " residual_variance (Gaussian) or dispersion (gamma: the squared"
                      + " coefficient of variation). With conjugate effects area_variance is the"
                      + " variance of exp(effect) for counts, and about a quarter of the effects'"
                      + " variance for yes or no."),
              AREA_EFFECTS,
              NamedValues.fitPort(
                  "rows_used, rows_skipped, areas (sampled), iterations, converged, and where the"
                      + " method has them log_likelihood, aic and h_likelihood. Compare models by"
                      + " aic, never by h_likelihood"))
          .view(
              "The sorted estimates with their intervals, against the sample's own means, their"
                  + " precision against sample size, and a Q-Q plot of normal area effects.")
          .build();

  private HglmSpec() {}
}
