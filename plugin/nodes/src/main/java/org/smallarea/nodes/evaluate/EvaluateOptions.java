package org.smallarea.nodes.evaluate;

import org.smallarea.nodes.estimates.EstimatesInput;
import org.smallarea.nodes.input.ErrorColumns;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.FlagOption;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Section;

/** The evaluation node's inputs and options. */
final class EvaluateOptions {
  /** What the reference holds. */
  enum Against implements Choice {
    @Shown(
        title = "Direct estimates",
        description = "The survey's own estimates: unbiased, but noisy.")
    DIRECT,
    @Shown(title = "True values", description = "Known values, from a census or a simulation.")
    TRUTH
  }

  static final InputPort REFERENCE =
      InputPort.of(
              "reference",
              "Reference",
              """
              A row per area with its direct estimate, such as the Direct Estimator's output, or \
              with its true value.\
              """)
          .withColumns(
              new ColumnUse("area", ColumnKind.LABEL, false),
              new ColumnUse("quantity", ColumnKind.LABEL, false));

  static final ChoiceOption<Against> AGAINST =
      new ChoiceOption<>(
          About.of(Section.DATA, "against", "Compare with", "What the reference table holds."),
          Against.DIRECT);

  static final ColumnOption AREA =
      SharedOptions.AREA
          .from(ColumnSource.in(REFERENCE))
          .titled("Area column of the reference")
          .describedAs("The reference's column that matches the area column of the estimates.");

  static final ColumnOption RESPONSE =
      ColumnOption.of(
              About.of(
                  Section.DATA,
                  "response",
                  "Reference value column",
                  "Each area's direct estimate or true value."),
              ColumnKind.NUMERIC,
              ColumnSource.in(REFERENCE))
          .guessing(ColumnOption.Fallback.LAST_NUMERIC, "estimate", "direct", "truth", "true");

  private static final ColumnOption SE =
      ColumnOption.of(
              About.of(
                      Section.DATA,
                      "se",
                      "Reference standard error column",
                      """
                      The standard error of each direct estimate, which the goodness-of-fit test \
                      and the comparison of precision need.\
                      """)
                  .when(AGAINST.is(Against.DIRECT)),
              ColumnKind.NUMERIC,
              ColumnSource.in(REFERENCE))
          .asOptional()
          .guessing(ColumnOption.Fallback.NONE, "se");

  static final ErrorColumns ERRORS = ErrorColumns.beside(SE);

  static final FlagOption INDEPENDENT =
      new FlagOption(
          About.of(
                  Section.DATA,
                  "independent",
                  "The reference is from another survey",
                  """
                  Whether the model was fitted without the data of the direct estimates. The bias \
                  regression is then expected to have a slope of 1.\
                  """)
              .when(AGAINST.is(Against.DIRECT)),
          false);

  static final ColumnOption SPLIT_BY =
      EstimatesInput.SPLIT_BY.from(ColumnSource.in(EstimatesInput.PORT, REFERENCE));

  private EvaluateOptions() {}
}
