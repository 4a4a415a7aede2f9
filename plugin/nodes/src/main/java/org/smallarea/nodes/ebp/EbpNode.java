package org.smallarea.nodes.ebp;

import static org.smallarea.nodes.ebp.EbpOptions.BOOTSTRAP;
import static org.smallarea.nodes.ebp.EbpOptions.GROUP;
import static org.smallarea.nodes.ebp.EbpOptions.LINE;
import static org.smallarea.nodes.ebp.EbpOptions.LINE_SHARE;
import static org.smallarea.nodes.ebp.EbpOptions.LINE_WEIGHT;
import static org.smallarea.nodes.ebp.EbpOptions.PERCENTILES;
import static org.smallarea.nodes.ebp.EbpOptions.REPLICATES;
import static org.smallarea.nodes.ebp.EbpOptions.RESPONSE;
import static org.smallarea.nodes.ebp.EbpOptions.SHIFT;
import static org.smallarea.nodes.ebp.EbpOptions.SIZE;
import static org.smallarea.nodes.ebp.EbpOptions.TRANSFORMATION;
import static org.smallarea.nodes.ebp.EbpOptions.WEIGHT;
import static org.smallarea.nodes.options.SharedOptions.AREA;
import static org.smallarea.nodes.options.SharedOptions.CATEGORICAL;
import static org.smallarea.nodes.options.SharedOptions.CONFIDENCE;
import static org.smallarea.nodes.options.SharedOptions.COUNT;
import static org.smallarea.nodes.options.SharedOptions.MISSING;
import static org.smallarea.nodes.options.SharedOptions.NUMERIC;
import static org.smallarea.nodes.options.SharedOptions.SEED;

import org.smallarea.nodes.options.Literature;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.output.Parameters;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.NodeSpec;

/** The Empirical Best Predictor. */
public final class EbpNode implements Node {
  private static final NodeSpec SPEC =
      NodeSpec.builder("ebp", "Empirical Best Predictor", NodeSpec.Role.ESTIMATOR)
          .summary("Maps poverty and inequality from a survey of incomes and a census.")
          .description(
              """
              The survey shows how income depends on covariates that the census also has. The node \
              then predicts the whole distribution of income in every area. From it come the \
              mean, the share of people who are poor (the head count), the poverty gap and its \
              severity, the Gini coefficient, the quintile share and percentiles.\
              """,
              """
              The model takes a transformed income as normal, with an effect for each area. All \
              areas have the same spread about the regression, so their inequality differs only \
              through the covariates. Clusters within areas are not modelled, which makes the \
              errors too small for a clustered survey.\
              """,
              """
              The census may have millions of rows, and no sampled unit need be found in it. Each \
              covariate must mean the same in both tables. The view compares their means.\
              """)
          .references(
              """
              Molina, I. and Rao, J. N. K. (2010). Small area estimation of poverty indicators. \
              Canadian Journal of Statistics 38, 369-385.\
              """,
              """
              Corral, P., Molina, I. and Nguyen, M. (2021). Pull your small area estimates up by \
              the bootstraps. Journal of Statistical Computation and Simulation 91, 3304-3357.\
              """,
              Literature.YOU_RAO,
              """
              Rojas-Perilla, N., Pannier, S., Schmid, T. and Tzavidis, N. (2020). Data-driven \
              transformations in small area estimation. Journal of the Royal Statistical Society A \
              183, 121-148.\
              """)
          .keywords(
              "SAE", "EBP", "poverty mapping", "census", "Gini", "inequality", "FGT", "income")
          .inputs(
              SharedPorts.SAMPLE.describedAs("The survey, with a row per household or person."),
              SharedPorts.POPULATION
                  .asRequired()
                  .describedAs(
                      """
                      The census: a row per unit, or per cell of units with equal covariates. It \
                      has the sample's area and covariate columns. Area means will not do.\
                      """))
          .options(AREA, RESPONSE, LINE, LINE_SHARE, COUNT, SIZE, GROUP, WEIGHT, LINE_WEIGHT)
          .options(NUMERIC, CATEGORICAL, TRANSFORMATION, SHIFT, REPLICATES, PERCENTILES)
          .options(CONFIDENCE, BOOTSTRAP, MISSING, SEED)
          .distinct(AREA, RESPONSE, NUMERIC, CATEGORICAL)
          .outputs(EbpTables.ESTIMATES, EbpTables.GROUPS, Parameters.PORT, EbpTables.FIT)
          .view(
              """
              The sorted estimates of each quantity, their gain over the survey alone, and checks \
              of the model and of the census's covariates.\
              """)
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    EbpOptions.check(configuration);
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new EbpRun(run).output();
  }
}
