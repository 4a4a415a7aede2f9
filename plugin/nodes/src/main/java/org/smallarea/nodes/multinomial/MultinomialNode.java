package org.smallarea.nodes.multinomial;

import static org.smallarea.nodes.multinomial.CountsOptions.AREA;
import static org.smallarea.nodes.multinomial.CountsOptions.CATEGORY;
import static org.smallarea.nodes.multinomial.CountsOptions.CATEGORY_ORDER;
import static org.smallarea.nodes.multinomial.CountsOptions.COLUMNS;
import static org.smallarea.nodes.multinomial.CountsOptions.COUNT;
import static org.smallarea.nodes.multinomial.MultinomialOptions.AREA_DRAWS;
import static org.smallarea.nodes.multinomial.MultinomialOptions.BURN_IN;
import static org.smallarea.nodes.multinomial.MultinomialOptions.CHAINS;
import static org.smallarea.nodes.multinomial.MultinomialOptions.DRAWS;
import static org.smallarea.nodes.multinomial.MultinomialOptions.MODE;
import static org.smallarea.nodes.multinomial.MultinomialOptions.MODE_CATEGORY;
import static org.smallarea.nodes.multinomial.MultinomialOptions.ORDER;
import static org.smallarea.nodes.multinomial.MultinomialOptions.THIN;
import static org.smallarea.nodes.options.SharedOptions.CONFIDENCE;
import static org.smallarea.nodes.options.SharedOptions.IF_NOT_CONVERGED;
import static org.smallarea.nodes.options.SharedOptions.MISSING;
import static org.smallarea.nodes.options.SharedOptions.SEED;

import org.smallarea.nodes.output.EstimateColumns;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.NodeSpec;

/** The Multinomial-Dirichlet Estimator. */
public final class MultinomialNode implements Node {
  private static final NodeSpec SPEC =
      NodeSpec.builder("multinomial", "Multinomial-Dirichlet Estimator", NodeSpec.Role.ESTIMATOR)
          .summary("Estimates each area's share of each category from a table of counts.")
          .description(
              """
              For an answer with several categories, such as levels of body mass or of income. \
              Each area's shares are pulled towards a profile that all areas have in common: far \
              if its sample is small, and little if it is large. The model learns how alike the \
              areas are. An area's estimates add up to 1, a count of zero still gets a share, and \
              an area with no sample gets the common profile.\
              """,
              """
              If every area's shares are known to rise to one category and then fall, that order \
              can be imposed. It narrows the intervals where it is true and misleads where it is \
              not, so the node warns if the data contradict it. Run the Order Restriction Test \
              first.\
              """,
              """
              Estimates are posterior means, and intervals are posterior quantiles. They come from \
              simulation, so their last digits change with the seed. The node warns if its chains \
              have not mixed. With an order, the time grows with the number of areas and of \
              categories, and reaches minutes for thousands of areas.\
              """,
              """
              The counts are taken as a simple random sample of each area. For a weighted or \
              clustered survey give effective counts: each weighted share times the area's \
              effective sample size, rounded.\
              """)
          .references(CountsOptions.REFERENCE)
          .keywords(
              "SAE",
              "Bayesian",
              "MCMC",
              "Dirichlet",
              "categories",
              "ordinal",
              "composition",
              "unimodal",
              "order restriction")
          .inputs(CountsOptions.SAMPLE)
          .options(AREA, CATEGORY, COUNT, COLUMNS, CATEGORY_ORDER)
          .options(ORDER, MODE, MODE_CATEGORY, CHAINS, DRAWS, CONFIDENCE, AREA_DRAWS)
          .options(BURN_IN, THIN, SEED, IF_NOT_CONVERGED, MISSING)
          .distinct(AREA, CATEGORY, COUNT, COLUMNS)
          .outputs(
              EstimateColumns.port()
                  .describedAs(
                      """
                      A row per area and category, in the sample's order. The quantity is the \
                      category's name, and the estimate is its share of the area.\
                      """),
              PosteriorParameters.PORT,
              DrawsTable.PORT)
          .view(
              """
              Each area's profile of shares beside its own sample, and for each category the \
              sorted estimates and their precision.\
              """)
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    CountsOptions.check(configuration);
    MultinomialOptions.check(configuration);
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new MultinomialRun(run).output();
  }
}
