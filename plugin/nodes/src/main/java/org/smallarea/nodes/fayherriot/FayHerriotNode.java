package org.smallarea.nodes.fayherriot;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.AREA;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.CATEGORICAL;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.DIRECT;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.NUMERIC;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.POPULATION;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.PRECISION;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.PROPORTIONS;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.RESPONSE;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.SAMPLE;

import org.smallarea.nodes.arealevel.AreaLevelOptions;
import org.smallarea.nodes.arealevel.SampleColumns;
import org.smallarea.nodes.options.Literature;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.EstimateColumns;
import org.smallarea.nodes.output.NamedValues;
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
              """
              Improves direct estimates by pulling each towards a regression on what is known of \
              its area.\
              """)
          .description(
              """
              Each area's estimate is a weighted average of its direct estimate and a regression on \
              area covariates. The more precise the direct estimate, the more weight it keeps. An \
              area with no sample gets the regression alone, with a wider error. The model needs \
              no respondents' rows, and inherits the survey design from the direct estimates.\
              """,
              """
              The Bayes method is recommended. It averages over the variance between areas. Where \
              the sample sizes are known, it also steadies the sampling variances, so that an area \
              with a single respondent, or with no yes among its answers, counts too.\
              """,
              """
              Without that smoothing, an area with a zero or missing variance is treated as \
              unsampled, and with a few respondents per area the intervals are too narrow. An area \
              that was counted in full keeps its value.\
              """)
          .references(
              """
              Fay, R. E. and Herriot, R. A. (1979). Estimates of income for small places: an \
              application of James-Stein procedures to census data. Journal of the American \
              Statistical Association 74, 269-277.\
              """,
              Literature.RAO_MOLINA)
          .keywords("SAE", "EBLUP", "FH", "area-level", "shrinkage", "mixed model", "James-Stein")
          .inputs(SAMPLE, POPULATION)
          .options(AreaLevelOptions.all())
          .options(
              FayHerriotOptions.SELECTION,
              FayHerriotOptions.TARGET,
              SharedOptions.CONFIDENCE,
              FayHerriotOptions.METHOD,
              SharedOptions.MISSING,
              PROPORTIONS)
          .dialog(PRECISION)
          .distinct(AREA, RESPONSE, NUMERIC, CATEGORICAL)
          .outputs(
              EstimateColumns.port(
                  DIRECT,
                  OutputColumn.number(
                      "gamma",
                      "The weight of the area's own sample against the regression, from 0 to 1.")),
              Parameters.PORT,
              NamedValues.fitPort(
                  """
                  rows_used, rows_skipped, areas (those in the fit), iterations and converged; \
                  then area_variance_mean and finite_population under the Bayes method, or else \
                  log_likelihood, aic and bic, which are those of the ordinary likelihood\
                  """))
          .view(
              """
              The estimates with their intervals, against the direct estimates and against the \
              sample size, and a Q-Q plot of the area residuals.\
              """)
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    SampleColumns.check(configuration);
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new FayHerriotRun(run).output();
  }
}
