package org.smallarea.nodes.gp;

import static org.smallarea.nodes.gp.GpNodeOptions.AREA;
import static org.smallarea.nodes.gp.GpNodeOptions.CATEGORICAL;
import static org.smallarea.nodes.gp.GpNodeOptions.HYPERPARAMETERS;
import static org.smallarea.nodes.gp.GpNodeOptions.KERNEL;
import static org.smallarea.nodes.gp.GpNodeOptions.NUMERIC;
import static org.smallarea.nodes.gp.GpNodeOptions.PATH;
import static org.smallarea.nodes.gp.GpNodeOptions.SAMPLE;
import static org.smallarea.nodes.gp.GpNodeOptions.SEED;
import static org.smallarea.nodes.gp.IrtOptions.ANCHOR;
import static org.smallarea.nodes.gp.IrtOptions.ITEM;
import static org.smallarea.nodes.gp.IrtOptions.ITEMS;
import static org.smallarea.nodes.gp.IrtOptions.RESPONSE;
import static org.smallarea.nodes.gp.IrtOptions.TRIALS;
import static org.smallarea.nodes.options.SharedOptions.CONFIDENCE;
import static org.smallarea.nodes.options.SharedOptions.COUNT;
import static org.smallarea.nodes.options.SharedOptions.IF_NOT_CONVERGED;
import static org.smallarea.nodes.options.SharedOptions.MISSING;
import static org.smallarea.nodes.options.SharedOptions.POSITIVE;
import static org.smallarea.nodes.options.SharedPorts.POPULATION;
import static org.smallarea.nodes.spec.OutputColumn.number;

import java.util.List;
import org.smallarea.nodes.output.EstimateColumns;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;

/** Gaussian Process IRT. */
public final class GpIrtNode implements Node {
  static final CellsTable CELLS = new CellsTable(ItemAnswers.TRAIT);

  private static final OutputPort ITEMS_PORT =
      OutputPort.of(
          "items",
          "Items",
          """
          How each item relates to the trait: the log odds of a yes are discrimination times \
          trait, minus difficulty.\
          """,
          List.of(
              OutputColumn.text("item", "The item's name."),
              number(
                  "discrimination",
                  "How strongly it measures the trait; negative if a yes means less of it."),
              number("discrimination_se", "Its standard error, which errs on the large side."),
              number("difficulty", "Above 0 if a yes is less likely than a no at the mean trait."),
              number("difficulty_se", "Its standard error, which errs on the large side.")));

  private static final NodeSpec SPEC =
      NodeSpec.builder("gp-irt", "Gaussian Process IRT", NodeSpec.Role.ESTIMATOR)
          .summary("Estimates for each area the trait that several yes/no questions measure.")
          .description(
              """
              Combines several questions (items) into one trait, such as support for regulation, \
              by item response theory (IRT). It learns how the trait depends on who people are \
              and where they live, predicts it for every cell of the population, and averages \
              the cells of each area. Not everyone need have been asked every item.\
              """,
              """
              The trait belongs to groups of like respondents, not to individuals. It has mean 0 \
              and standard deviation 1 over the sample, so it cannot be compared between \
              separate runs. The estimates hold it as the quantity trait, followed by each \
              item's share of yes under the item's name.\
              """,
              """
              Use this node for the trait. One trait cannot describe items that divide people in \
              different ways, so for a single item's share Gaussian Process Regression and \
              Post-stratification is usually more accurate.\
              """,
              """
              Intervals are approximate and tend to be too narrow: errors can be up to a quarter \
              too small, most of all for areas with no sample and when groups have only a few \
              answers each.\
              """,
              """
              Intervals are for an area's expected values, without the chance variation among the few \
              units of a very small area. Errors allow for what an area's cells have in common. They \
              take the hyperparameters and the population counts as known. Survey weights are not \
              used: include the variables that the weights were built from as covariates.\
              """,
              GpMessages.ON_SIZE)
          .references(GpMessages.TALK, GpMessages.TEXTBOOK)
          .keywords(
              "SAE", "MRP", "GP", "item response", "ideal point", "latent", "scale", "opinion")
          .inputs(SAMPLE, POPULATION, HYPERPARAMETERS)
          .options(
              AREA,
              ITEMS,
              ITEM,
              RESPONSE,
              POSITIVE,
              TRIALS,
              COUNT,
              NUMERIC,
              CATEGORICAL,
              ANCHOR,
              KERNEL,
              CONFIDENCE,
              MISSING,
              IF_NOT_CONVERGED,
              PATH,
              SEED)
          .distinct(AREA, ITEMS, ITEM, RESPONSE, TRIALS, NUMERIC, CATEGORICAL)
          .outputs(
              EstimateColumns.port(),
              CELLS.port("The trait in this cell.", "Its approximate standard error."),
              ITEMS_PORT,
              HyperparameterTable.PORT,
              NamedValues.fitPort(
                  """
                  rows_used, rows_skipped, areas, iterations, converged, log_likelihood (a lower \
                  bound, with the items' prior), log_prior, profiles, low_rank (1 if the \
                  approximation ran, 0 if the exact method did), rank, and the trait_centre and \
                  trait_scale by which the trait was standardised\
                  """))
          .view(
              """
              The trait by area with its intervals, the item curves, and each item's estimates \
              against its raw shares.\
              """)
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    List<String> columns = configuration.columns(ITEMS);
    if (!columns.isEmpty()) {
      ItemAnswers.checkNames(columns);
      ItemAnswers.anchor(configuration.get(ANCHOR), columns);
    } else if (configuration.get(ITEM).isEmpty() || configuration.get(RESPONSE).isEmpty()) {
      throw new InputException(
          """
          Choose the yes/no columns in %s. If the sample has a row per answer instead, choose \
          both %s and %s.\
          """
              .formatted(ITEMS.about().phrase(), ITEM.about().phrase(), RESPONSE.about().phrase()));
    }
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new IrtRun(run).output();
  }
}
