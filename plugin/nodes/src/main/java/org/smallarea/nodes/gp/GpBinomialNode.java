package org.smallarea.nodes.gp;

import static org.smallarea.nodes.gp.GpNodeOptions.AREA;
import static org.smallarea.nodes.gp.GpNodeOptions.CATEGORICAL;
import static org.smallarea.nodes.gp.GpNodeOptions.HYPERPARAMETERS;
import static org.smallarea.nodes.gp.GpNodeOptions.KERNEL;
import static org.smallarea.nodes.gp.GpNodeOptions.NUMERIC;
import static org.smallarea.nodes.gp.GpNodeOptions.PATH;
import static org.smallarea.nodes.gp.GpNodeOptions.SAMPLE;
import static org.smallarea.nodes.gp.GpNodeOptions.SEED;
import static org.smallarea.nodes.options.SharedOptions.CONFIDENCE;
import static org.smallarea.nodes.options.SharedOptions.COUNT;
import static org.smallarea.nodes.options.SharedOptions.IF_NOT_CONVERGED;
import static org.smallarea.nodes.options.SharedOptions.MISSING;
import static org.smallarea.nodes.options.SharedOptions.POSITIVE;
import static org.smallarea.nodes.options.SharedOptions.TRIALS;
import static org.smallarea.nodes.options.SharedPorts.POPULATION;

import java.util.List;
import org.smallarea.nodes.areas.Target;
import org.smallarea.nodes.options.Literature;
import org.smallarea.nodes.options.ReportingOptions;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.EstimateColumns;
import org.smallarea.nodes.output.ModelEstimates;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.survey.SurveyOptions;

/** Gaussian Process Regression and Post-stratification. */
public final class GpBinomialNode implements Node {
  static final CellsTable CELLS = new CellsTable("probability");

  private static final ColumnOption RESPONSE =
      SharedOptions.YES_NO_RESPONSE.describedAs(
          """
          The answer whose share is estimated: yes and no as 0 and 1, true and false, or words. \
          With a trials column, the number who said yes.\
          """);

  private static final ChoiceOption<BinomialMethod> METHOD =
      new ChoiceOption<>(
              About.of(
                  Section.ADVANCED,
                  "method",
                  "Method",
                  "How the variance between areas is allowed for."),
              BinomialMethod.EMPIRICAL_BAYES)
          .recommending(BinomialMethod.BAYES);

  private static final NodeSpec SPEC =
      NodeSpec.builder(
              "gp-binomial",
              "Gaussian Process Regression and Post-stratification",
              NodeSpec.Role.ESTIMATOR)
          .summary("Estimates each area's share of yes answers from a poll and a census table.")
          .description(
              """
              Learns how the chance of a yes depends on who people are and where they live, \
              predicts it for every cell of the population, and averages the cells of each area \
              by their counts. This is multilevel regression and post-stratification (MRP) \
              without a formula to write: the model finds curves and interactions, and how \
              strongly to smooth, from the data.\
              """,
              """
              Areas and category levels that the sample lacks get estimates too, with wider \
              errors. Covariates that describe the area, such as its past vote, help most.\
              """,
              """
              The actual share of an area with few units, such as a county's twenty schools, also \
              varies by chance. The method bayes allows for that where the population's counts are \
              numbers of units. The sample must then be part of the population. If it is not, or if \
              the counts are in thousands, choose the model mean.\
              """,
              """
              Errors allow for what an area's cells have in common. Under bayes they also allow for \
              not knowing the variance between areas, and for survey weights and clusters. They take \
              the other hyperparameters and the population counts as known.\
              """,
              GpMessages.ON_SIZE)
          .references(
              GpMessages.TALK,
              GpMessages.TEXTBOOK,
              Literature.DANIELS,
              """
              Pfeffermann, D., Skinner, C. J., Holmes, D. J., Goldstein, H. and Rasbash, J. (1998). Weighting for \
              unequal selection probabilities in multilevel models. Journal of the Royal Statistical Society B 60, 23-40.\
              """,
              Literature.KISH)
          .keywords("SAE", "MRP", "GP", "poll", "opinion", "poststratification", "kriging")
          .inputs(SAMPLE, POPULATION, HYPERPARAMETERS)
          .options(
              AREA,
              RESPONSE,
              POSITIVE,
              TRIALS,
              COUNT,
              NUMERIC,
              CATEGORICAL,
              SurveyOptions.WEIGHT,
              SurveyOptions.PSU,
              Target.WITH_POPULATION,
              ReportingOptions.SPLIT_BY,
              ReportingOptions.REPORT_BY,
              METHOD,
              KERNEL,
              CONFIDENCE,
              MISSING,
              IF_NOT_CONVERGED,
              PATH,
              SEED)
          .distinct(AREA, RESPONSE, TRIALS, SurveyOptions.WEIGHT, NUMERIC, CATEGORICAL)
          .outputs(
              EstimateColumns.port(
                  ModelEstimates.COMPARISON,
                  configuration -> isBayes(configuration) ? ModelEstimates.COMPARISON : List.of()),
              CELLS.port("The chance of a yes in this cell.", "Its standard error."),
              HyperparameterTable.PORT,
              NamedValues.fitPort(
                  """
                  rows_used, rows_skipped, areas, iterations, converged, log_likelihood \
                  (marginal, without binomial coefficients), log_prior, profiles, low_rank (1 if \
                  the approximation ran, 0 if the exact method did) and rank. Under bayes also \
                  area_variance_mean, finite_population, overall and overall_se, and with \
                  clusters psus, cluster_correlation and cluster_size\
                  """))
          .view(
              """
              The sorted estimates with their intervals, the model against the raw shares, \
              precision against sample size, and a Q-Q plot of the area effects.\
              """)
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  static boolean isBayes(Configuration configuration) {
    return configuration.get(METHOD) == BinomialMethod.BAYES;
  }

  @Override
  public void check(Configuration configuration) {
    SurveyOptions.requireBayes(
        configuration,
        METHOD,
        SurveyOptions.WEIGHT,
        SurveyOptions.PSU,
        ReportingOptions.SPLIT_BY,
        ReportingOptions.REPORT_BY);
    ReportingOptions.check(configuration);
  }

  @Override
  public NodeOutput run(NodeRun run) {
    return new BinomialRun(run).output();
  }
}
