package org.smallarea.nodes.poststratify;

import static org.smallarea.nodes.poststratify.PoststratifyOptions.AREA;
import static org.smallarea.nodes.poststratify.PoststratifyOptions.CHAIN;
import static org.smallarea.nodes.poststratify.PoststratifyOptions.COUNT;
import static org.smallarea.nodes.poststratify.PoststratifyOptions.DRAW;
import static org.smallarea.nodes.poststratify.PoststratifyOptions.POPULATION;
import static org.smallarea.nodes.poststratify.PoststratifyOptions.PREDICTION;

import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.EstimateColumns;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.NodeSpec;

/** The Post-stratification node. */
public final class PoststratifyNode implements Node {
  private static final NodeSpec SPEC =
      NodeSpec.builder("poststratify", "Post-stratification", NodeSpec.Role.FINISHING)
          .summary(
              "Turns any model's predictions for the population into an estimate for each area.")
          .description(
              """
              Train any learner on the survey, such as a random forest or boosted trees, and \
              apply it to the population table. This node averages the predictions over each \
              area, weighting each row by the number of units that it stands for.\
              """,
              """
              For errors and intervals, predict the population many times, once per posterior \
              draw or per refit on a bootstrap sample, stack the tables and name the column \
              that numbers them. Each draw is averaged by itself. The estimate is then the \
              mean over the draws, the error their standard deviation and the interval their \
              central quantiles.\
              """,
              """
              The errors are only as good as the draws. A bootstrap shows how the learner \
              varies, but not its bias, nor differences between areas that it does not model. \
              The node does not see the survey, so n is missing.\
              """)
          .references(
              """
              Gelman, A. and Little, T. C. (1997). Poststratification into many categories \
              using hierarchical logistic regression. Survey Methodology 23, 127-135.\
              """)
          .keywords(
              "MRP",
              "poststratification",
              "SAE",
              "synthetic estimate",
              "weighted mean",
              "machine learning")
          .inputs(POPULATION)
          .options(
              AREA,
              PREDICTION,
              COUNT,
              DRAW,
              CHAIN,
              SharedOptions.CONFIDENCE.when(DRAW.isChosen()),
              SharedOptions.MISSING)
          .distinct(AREA, PREDICTION, COUNT, DRAW, CHAIN)
          .outputs(EstimateColumns.port())
          .view("The estimates in ascending order, with their intervals.")
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new PoststratifyRun(run).output();
  }
}
