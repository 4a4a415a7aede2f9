package org.smallarea.nodes.spacetime;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.AREA;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.CATEGORICAL;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.DIRECT;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.NUMERIC;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.PRECISION;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.PROPORTIONS;
import static org.smallarea.nodes.arealevel.AreaLevelOptions.RESPONSE;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.BASELINE;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.METHOD;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.NEIGHBOURS;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.PERIOD;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.SAMPLING_CORRELATION;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.SPATIAL;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.TEMPORAL;
import static org.smallarea.nodes.spacetime.SpaceTimeOptions.TREND;

import org.smallarea.nodes.arealevel.AreaLevelOptions;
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

/** The Spatial and Temporal Estimator node. */
public final class SpaceTimeNode implements Node {
  private static final NodeSpec SPEC =
      NodeSpec.builder("space-time", "Spatial and Temporal Estimator", NodeSpec.Role.ESTIMATOR)
          .summary(
              """
              Improves direct estimates with those of neighbouring areas and of other periods, and \
              estimates the changes between periods.\
              """)
          .description(
              """
              This is the Fay-Herriot model with two more sources of strength. With a table of \
              neighbours, an area's level is pulled towards that of the areas around it. With a \
              period column, each estimate also draws on the same area's other periods. Either can \
              be used alone.\
              """,
              """
              An area or a period with no direct estimate is predicted, with a wider error. The \
              table of changes gives each change its own error, which allows for what the two \
              estimates share. Neighbours inform an area's level, not its change.\
              """,
              """
              Moran's test in the fit table tells whether neighbours resemble each other beyond \
              what the covariates explain. If they do not, the spatial model gains little.\
              """)
          .references(
              """
              Rao, J. N. K. and Yu, M. (1994). Small-area estimation by combining time-series and \
              cross-sectional data. Canadian Journal of Statistics 22, 511-528.\
              """,
              """
              Riebler, A., Sørbye, S. H., Simpson, D. and Rue, H. (2016). An intuitive Bayesian \
              spatial model for disease mapping that accounts for scaling. Statistical Methods in \
              Medical Research 25, 1145-1165.\
              """,
              """
              Pratesi, M. and Salvati, N. (2008). Small area estimation: the EBLUP estimator based \
              on spatially correlated random area effects. Statistical Methods and Applications 17, \
              113-141.\
              """,
              Literature.RAO_MOLINA)
          .keywords(
              "SAE",
              "spatial",
              "temporal",
              "spatio-temporal",
              "BYM2",
              "SAR",
              "Rao-Yu",
              "time series",
              "Fay-Herriot",
              "smoothing",
              "change",
              "forecast",
              "Moran")
          .inputs(SpaceTimeOptions.SAMPLE, SpaceTimeOptions.POPULATION, NEIGHBOURS)
          .options(AreaLevelOptions.all())
          .options(
              PERIOD,
              SPATIAL,
              TEMPORAL,
              TREND,
              SAMPLING_CORRELATION,
              BASELINE,
              SharedOptions.CONFIDENCE,
              METHOD,
              SharedOptions.MISSING,
              SharedOptions.IF_NOT_CONVERGED,
              PROPORTIONS)
          .dialog(PRECISION)
          .distinct(AREA, RESPONSE, PERIOD, NUMERIC, CATEGORICAL)
          .outputs(
              EstimateColumns.port(
                      OutputColumn.whole("period", "The period; missing without a period column."),
                      DIRECT)
                  .describedAs(
                      """
                      A row per area and period. With a period column, the quantity is the period, \
                      so that other nodes can choose one.\
                      """),
              Parameters.PORT,
              NamedValues.fitPort(
                  """
                  rows_used, rows_skipped, areas and periods (those in the fit), iterations, \
                  converged, log_likelihood and aic; with neighbours also components, islands, \
                  moran_i and moran_p\
                  """),
              ChangesTable.PORT)
          .view(
              """
              For a chosen period, the estimates with their intervals, against the direct estimates \
              and against the sample size, and a Q-Q plot of the residuals. For a chosen area, its \
              estimates over time.\
              """)
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    SpaceTimeOptions.check(configuration);
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new SpaceTimeRun(run).output();
  }
}
