package org.smallarea.nodes.multinomial;

import static org.smallarea.nodes.multinomial.CountsOptions.AREA;
import static org.smallarea.nodes.multinomial.CountsOptions.CATEGORY;
import static org.smallarea.nodes.multinomial.CountsOptions.CATEGORY_ORDER;
import static org.smallarea.nodes.multinomial.CountsOptions.COLUMNS;
import static org.smallarea.nodes.multinomial.CountsOptions.COUNT;
import static org.smallarea.nodes.options.SharedOptions.MISSING;
import static org.smallarea.nodes.options.SharedOptions.SEED;

import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Section;

/** The Order Restriction Test. */
public final class OrderTestNode implements Node {
  static final IntegerOption DRAWS =
      new IntegerOption(
          About.of(
              Section.SIMULATION,
              "draws",
              "Draws per model",
              """
              How many draws estimate each model's likelihood. Four times as many halve the \
              simulation error. An unlikely peak gets only as many as its verdict needs.\
              """),
          20_000,
          100,
          10_000_000);

  private static final NodeSpec SPEC =
      NodeSpec.builder("order-test", "Order Restriction Test", NodeSpec.Role.FINISHING)
          .summary(
              "Tests whether all areas' shares rise to one category and fall, and finds which.")
          .description(
              """
              Run it before imposing an order in the Multinomial-Dirichlet Estimator. It compares \
              that node's model with no order against the same model with each category in turn as \
              the peak (the mode), by how probable each makes the counts.\
              """,
              """
              Read the Bayes factors first: they say whether the data support a common peak at \
              all. The probabilities take one for granted and only say where it is, so one of them \
              can be near 1 although every order fits badly.\
              """,
              """
              The order must hold in every area, not just on average. Two categories that are \
              about equal, and change places from area to area, count against it.\
              """,
              """
              The time grows with the number of areas and steeply with that of the categories, \
              since each is a model of its own. For hundreds of areas, start with 2,000 draws.\
              """)
          .references(CountsOptions.REFERENCE)
          .keywords("SAE", "Bayes factor", "unimodal", "mode", "multinomial", "model comparison")
          .inputs(CountsOptions.SAMPLE)
          .options(AREA, CATEGORY, COUNT, COLUMNS, CATEGORY_ORDER)
          .options(DRAWS, SEED, MISSING)
          .distinct(AREA, CATEGORY, COUNT, COLUMNS)
          .outputs(ModelsTable.PORT)
          .view("The probability of each peak, and the evidence for it against no order.")
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    CountsOptions.check(configuration);
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return OrderTestRun.output(run);
  }
}
