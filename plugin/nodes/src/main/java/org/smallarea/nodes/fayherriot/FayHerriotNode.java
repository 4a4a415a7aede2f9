package org.smallarea.nodes.fayherriot;

import static org.smallarea.nodes.fayherriot.FayHerriotOptions.AREA;
import static org.smallarea.nodes.fayherriot.FayHerriotOptions.CATEGORICAL;
import static org.smallarea.nodes.fayherriot.FayHerriotOptions.COUNT;
import static org.smallarea.nodes.fayherriot.FayHerriotOptions.METHOD;
import static org.smallarea.nodes.fayherriot.FayHerriotOptions.NUMERIC;
import static org.smallarea.nodes.fayherriot.FayHerriotOptions.POPULATION;
import static org.smallarea.nodes.fayherriot.FayHerriotOptions.PROPORTIONS;
import static org.smallarea.nodes.fayherriot.FayHerriotOptions.RESPONSE;
import static org.smallarea.nodes.fayherriot.FayHerriotOptions.SAMPLE;
import static org.smallarea.nodes.fayherriot.FayHerriotOptions.SAMPLE_SIZE;
import static org.smallarea.nodes.fayherriot.FayHerriotOptions.SE;
import static org.smallarea.nodes.fayherriot.FayHerriotOptions.SMOOTHING;
import static org.smallarea.nodes.fayherriot.FayHerriotOptions.VARIANCE;

import org.smallarea.nodes.eblup.EblupOutput;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.Parameters;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OutputColumn;

/** The Fay-Herriot Estimator node. */
public final class FayHerriotNode implements Node {
  private static final NodeSpec SPEC =
      NodeSpec.builder("fay-herriot", "Fay-Herriot Estimator", NodeSpec.Role.ESTIMATOR)
          .summary(
              "Improves direct estimates by pulling each towards a regression on what is known of"
                  + " its area.")
          .description(
              "Each area's estimate is a weighted average of its direct estimate and a regression"
                  + " on area covariates. The more precise the direct estimate, the more weight it"
                  + " keeps. An area with no sample gets the regression alone, with a wider error."
                  + " The model needs no respondents' rows, and inherits the survey design from the"
                  + " direct estimates.",
              "Errors include those of the coefficients and of the area variance. They take the"
                  + " sampling variances as known. With only a few respondents per area that is far"
                  + " from true and the intervals are too narrow: choose pooled smoothing.",
              "An area with a zero or missing variance, such as one with a single respondent, is"
                  + " treated as unsampled unless the variances are pooled.")
          .references(
              "Fay, R. E. and Herriot, R. A. (1979). Estimates of income for small places: an"
                  + " application of James-Stein procedures to census data. Journal of the American"
                  + " Statistical Association 74, 269-277.",
              EblupOutput.RAO_MOLINA)
          .keywords("SAE", "EBLUP", "FH", "area-level", "shrinkage", "mixed model", "James-Stein")
          .inputs(SAMPLE, POPULATION)
          .options(
              AREA,
              RESPONSE,
              SE,
              VARIANCE,
              SAMPLE_SIZE,
              COUNT,
              NUMERIC,
              CATEGORICAL,
              SMOOTHING,
              METHOD,
              SharedOptions.CONFIDENCE,
              SharedOptions.MISSING,
              PROPORTIONS)
          .distinct(AREA, RESPONSE, NUMERIC, CATEGORICAL)
          .outputs(
              Estimates.port(
                  OutputColumn.number("direct", "The direct estimate."), EblupOutput.GAMMA),
              Parameters.PORT,
              EblupOutput.FIT)
          .view(
              "The estimates with their intervals, against the direct estimates and against the"
                  + " sample size, and a Q-Q plot of the area residuals.")
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    FayHerriotOptions.check(configuration);
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new FayHerriotRun(run).output();
  }
}
