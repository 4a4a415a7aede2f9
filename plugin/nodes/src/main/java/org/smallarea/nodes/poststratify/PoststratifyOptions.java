package org.smallarea.nodes.poststratify;

import java.util.List;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Section;

/** The input and options of the post-stratification node. */
final class PoststratifyOptions {
  /** The columns in which a sampler's chain is sought if none is chosen. */
  static final List<String> CHAIN_NAMES = List.of("chain", "Chain", ".chain", "chain__");

  static final InputPort POPULATION =
      SharedPorts.POPULATION
          .asRequired()
          .describedAs(
              """
              A row per unit or cell of the population, with a model's prediction. With draws, a \
              row per cell and draw.\
              """)
          .withColumns(
              CHAIN_NAMES.stream()
                  .map(name -> new ColumnUse(name, ColumnKind.LABEL, false))
                  .toArray(ColumnUse[]::new));

  static final ColumnOption AREA = SharedOptions.AREA.from(ColumnSource.in(POPULATION));

  static final ColumnOption PREDICTION =
      ColumnOption.of(
              About.of(
                  Section.DATA,
                  "prediction",
                  "Prediction column",
                  """
                  The predicted value of each row. For a yes/no response take the predicted \
                  probability of yes, not the predicted class.\
                  """),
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
                  """
                  Which posterior draw or bootstrap refit each prediction comes from. Without it, \
                  errors and intervals are missing.\
                  """),
              ColumnKind.LABEL,
              ColumnSource.in(POPULATION))
          .asOptional()
          .guessing(ColumnOption.Fallback.NONE, "draw", "iteration", "replicate");

  static final ColumnOption CHAIN =
      ColumnOption.of(
              About.of(
                      Section.DATA,
                      "chain",
                      "Chain column",
                      """
                      Which chain each draw belongs to, if the draws are numbered within each \
                      chain. If unset, a column named chain is used where each of its chains \
                      covers the whole population.\
                      """)
                  .when(DRAW.isChosen()),
              ColumnKind.LABEL,
              ColumnSource.in(POPULATION))
          .asOptional();

  private PoststratifyOptions() {}
}
