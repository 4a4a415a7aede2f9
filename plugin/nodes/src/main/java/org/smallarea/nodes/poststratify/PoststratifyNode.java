package org.smallarea.nodes.poststratify;

import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Section;

/** The Post-stratification node. */
public final class PoststratifyNode implements Node {
  static final InputPort POPULATION =
      SharedPorts.POPULATION
          .asRequired()
          .describedAs(
              "A row per unit or cell of the population, with a model's prediction. With draws, a"
                  + " row per cell and draw.");

  static final ColumnOption AREA = SharedOptions.AREA.from(ColumnSource.in(POPULATION));

  static final ColumnOption PREDICTION =
      ColumnOption.of(
              About.of(
                  Section.DATA,
                  "prediction",
                  "Prediction column",
                  "The predicted value of each row. For a yes/no response take the predicted"
                      + " probability of yes, not the predicted class."),
              ColumnKind.NUMERIC,
              ColumnSource.in(POPULATION))
          .guessing(
              ColumnOption.Fallback.LAST_NUMERIC, "prediction", "probability", "predicted", "p");

  static final ColumnOption COUNT = SharedOptions.COUNT.when(Condition.always());

  static final ColumnOption DRAW =
      ColumnOption.of(
              About.of(
                  Section.DATA,
                  "draw",
                  "Draw column",
                  "Which posterior draw or bootstrap refit each prediction comes from. Without it,"
                      + " errors and intervals are missing."),
              ColumnKind.LABEL,
              ColumnSource.in(POPULATION))
          .asOptional()
          .guessing(ColumnOption.Fallback.NONE, "draw", "iteration", "replicate");

  private static final NodeSpec SPEC =
      NodeSpec.builder("poststratify", "Post-stratification", NodeSpec.Role.FINISHING)
          .summary(
              "Turns any model's predictions for the population into an estimate for each area.")
          .description(
              "Train any learner on the survey, such as a random forest or boosted trees, and apply"
                  + " it to the population table. This node averages the predictions over each"
                  + " area, weighting each row by the number of units that it stands for.",
              "For errors and intervals, predict the population many times, once per posterior draw"
                  + " or per refit on a bootstrap sample, stack the tables and name the column that"
                  + " numbers them. Each draw is averaged by itself. The estimate is then the mean"
                  + " over the draws, the error their standard deviation and the interval their"
                  + " central quantiles.",
              "The errors are only as good as the draws. A bootstrap shows how the learner varies,"
                  + " but not its bias, nor differences between areas that it does not model. The"
                  + " node does not see the survey, so n is missing.")
          .references(
              "Gelman, A. and Little, T. C. (1997). Poststratification into many categories using"
                  + " hierarchical logistic regression. Survey Methodology 23, 127-135.")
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
              SharedOptions.CONFIDENCE.when(DRAW.isChosen()),
              SharedOptions.MISSING)
          .distinct(AREA, PREDICTION, COUNT, DRAW)
          .outputs(Estimates.port())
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
