package org.smallarea.nodes.finishing;

import static org.smallarea.nodes.spec.OutputColumn.number;

import java.util.List;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OutputColumn;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.spec.Section;

/** The Estimate Evaluation node. */
public final class EvaluateNode implements Node {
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
              "A row per area with its direct estimate, such as the Direct Estimator's output, or"
                  + " with its true value.")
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

  static final ColumnOption SE =
      ColumnOption.of(
              About.of(
                      Section.DATA,
                      "se",
                      "Reference standard error column",
                      "The standard error of each direct estimate, which the goodness-of-fit test"
                          + " and the comparison of precision need.")
                  .when(AGAINST.is(Against.DIRECT)),
              ColumnKind.NUMERIC,
              ColumnSource.in(REFERENCE))
          .asOptional()
          .guessing(ColumnOption.Fallback.NONE, "se");

  private static final OutputPort SUMMARY =
      NamedValues.port(
          "summary",
          "Summary",
          "First areas, the number compared. Against direct estimates: goodness_of_fit with"
              + " goodness_of_fit_df and goodness_of_fit_p; the bias regression's intercept,"
              + " intercept_se, slope, slope_se and regression_p; correlation; median_cv and"
              + " median_cv_direct; share_cv_under_20 and share_cv_under_20_direct. Against the"
              + " truth: rmse, bias, coverage, and intervals, the number of areas that have one.");

  private static final OutputPort AREAS =
      OutputPort.of(
          "areas",
          "Areas",
          "A row per area of the estimates.",
          List.of(
              new OutputColumn(
                  "area",
                  "The area, as the estimates spell it.",
                  configuration ->
                      configuration
                          .schema(GivenEstimates.PORT)
                          .orElseThrow()
                          .typeOf("area")
                          .orElseThrow()),
              OutputColumn.text("quantity", "What is estimated."),
              number("estimate", "The estimate."),
              number("se", "Its standard error."),
              number("reference", "The direct estimate or true value."),
              number("reference_se", "The direct estimate's standard error."),
              number("difference", "The estimate less the reference."),
              number(
                  "z",
                  "The difference over its standard error, which against direct estimates includes"
                      + " theirs."),
              OutputColumn.flag(
                  "covered",
                  "Whether the estimate's interval holds the true value. Missing against direct"
                      + " estimates.")));

  private static final NodeSpec SPEC =
      NodeSpec.builder("evaluate", "Estimate Evaluation", NodeSpec.Role.FINISHING)
          .summary(
              "Shows whether model estimates agree with the direct ones and are more precise, or"
                  + " how near they are to the truth.")
          .description(
              "Against direct estimates, three things are checked. The goodness-of-fit test asks"
                  + " whether the two differ by more than their errors allow. The bias regression"
                  + " of direct on model estimates should have an intercept near 0 and a slope near"
                  + " 1. For both, a small p-value speaks against the model. The coefficients of"
                  + " variation (CV) show how much precision the model claims to have gained.",
              "Passing is weak evidence. The model was fitted to the same survey, so the two agree"
                  + " more than the tests assume, and areas with no sample cannot be checked. A"
                  + " direct estimate with no standard error is left out of the test and of the"
                  + " median CV, and does not count as under 20%.",
              "Against true values, the node gives the root mean squared error, the mean error and"
                  + " the share of intervals that hold the truth. Every area counts equally.")
          .references(
              "Brown, G., Chambers, R., Heady, P. and Heasman, D. (2001). Evaluation of small area"
                  + " estimation methods: an application to unemployment estimates from the UK LFS."
                  + " Proceedings of Statistics Canada Symposium 2001.")
          .keywords(
              "SAE", "validation", "goodness of fit", "bias", "RMSE", "coverage", "CV", "scorer")
          .inputs(GivenEstimates.PORT, REFERENCE)
          .options(AGAINST, AREA, RESPONSE, SE, GivenEstimates.QUANTITY, SharedOptions.MISSING)
          .distinct(AREA, RESPONSE, SE)
          .outputs(SUMMARY, AREAS)
          .view(
              "The estimates against the reference, their precision beside that of the direct"
                  + " estimates, and a Q-Q plot of the differences.")
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public NodeOutput run(NodeRun run) {
    Comparison comparison = Comparison.read(run);
    return switch (run.get(AGAINST)) {
      case DIRECT -> Evaluations.againstDirect(run, comparison);
      case TRUTH -> Evaluations.againstTruth(run, comparison);
    };
  }
}
