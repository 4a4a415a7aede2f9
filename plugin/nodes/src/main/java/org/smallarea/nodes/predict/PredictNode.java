package org.smallarea.nodes.predict;

import org.smallarea.nodes.areas.Target;
import org.smallarea.nodes.options.Literature;
import org.smallarea.nodes.options.ReportingOptions;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.output.EstimateColumns;
import org.smallarea.nodes.output.ModelEstimates;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.savedmodel.ModelTable;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.Condition;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.OutputColumn;

/** Applies a saved model to a population. */
public final class PredictNode implements Node {
  static final InputPort POPULATION =
      SharedPorts.POPULATION
          .asRequired()
          .readingAllColumns()
          .describedAs(
              """
              A row per unit, cell or area, with the areas and with every covariate of the model, under \
              the name that it had in the fit.\
              """);

  private static final ColumnSource SOURCE = ColumnSource.in(POPULATION);

  private static final ChoiceOption<Target> TARGET =
      new ChoiceOption<>(
          Target.OPTION
              .about()
              .describedAs(
                  """
                  Which mean of each area is estimated. Automatic gives actual means only if the model \
                  was fitted for them. No unit counts as sampled here.\
                  """),
          Target.AUTO);

  private static final NodeSpec SPEC =
      NodeSpec.builder("predict", "Predict from a Saved Model", NodeSpec.Role.ESTIMATOR)
          .summary(
              """
              Estimates the areas of a population from a model that was fitted earlier, without \
              the survey.\
              """)
          .description(
              """
              Takes the model output of the Hierarchical GLM or the Nested Error EBLUP, fitted by the \
              method bayes. So next year's census, or another split into subgroups and regions, needs \
              no survey records. An area that the model does not know is estimated from its covariates.\
              """,
              """
              For expected means, the numbers are those that the estimator gives on the same \
              population. For actual means, every unit is predicted, since the sampled ones are not \
              known. The intervals take it that nothing but the population has changed since the survey.\
              """)
          .references(Literature.DANIELS)
          .keywords("SAE", "predictor", "apply", "score", "census", "post-stratification", "MRP")
          .inputs(ModelTable.INPUT, POPULATION)
          .options(
              SharedOptions.AREA.from(SOURCE),
              SharedOptions.COUNT.when(Condition.always()),
              TARGET,
              ReportingOptions.SPLIT_BY
                  .from(SOURCE)
                  .describedAs(
                      """
                      A column of the population, such as sex or age group. Each area then gets \
                      a row for each of its values.\
                      """),
              ReportingOptions.REPORT_BY
                  .from(SOURCE)
                  .describedAs(
                      """
                      A column of the population, whose values are listed in place of the areas. \
                      A region may cut across areas.\
                      """),
              SharedOptions.CONFIDENCE,
              SharedOptions.MISSING)
          .outputs(
              EstimateColumns.port(ModelEstimates.COMPARISON.toArray(OutputColumn[]::new))
                  .describedAs(
                      """
                      A row per area, in the population's order. Its n counts the rows of the model's \
                      sample, and is missing where sampled areas are cut into parts.\
                      """),
              NamedValues.port(
                  "fit",
                  "Fit",
                  """
                  rows_used and rows_skipped of the population, areas and converged of the model's fit, \
                  finite_population, overall and overall_se.\
                  """))
          .view(
              "The sorted estimates with their intervals, and their precision against sample size.")
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public void check(Configuration configuration) {
    ReportingOptions.check(configuration);
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new PredictRun(run).output();
  }
}
