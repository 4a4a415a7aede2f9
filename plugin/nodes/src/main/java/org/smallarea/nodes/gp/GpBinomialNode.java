package org.smallarea.nodes.gp;

import static org.smallarea.nodes.gp.GpDeclarations.AREA;
import static org.smallarea.nodes.gp.GpDeclarations.CATEGORICAL;
import static org.smallarea.nodes.gp.GpDeclarations.HYPERPARAMETERS;
import static org.smallarea.nodes.gp.GpDeclarations.KERNEL;
import static org.smallarea.nodes.gp.GpDeclarations.NUMERIC;
import static org.smallarea.nodes.gp.GpDeclarations.PATH;
import static org.smallarea.nodes.gp.GpDeclarations.SAMPLE;
import static org.smallarea.nodes.gp.GpDeclarations.SEED;
import static org.smallarea.nodes.options.SharedOptions.CONFIDENCE;
import static org.smallarea.nodes.options.SharedOptions.COUNT;
import static org.smallarea.nodes.options.SharedOptions.IF_NOT_CONVERGED;
import static org.smallarea.nodes.options.SharedOptions.MISSING;
import static org.smallarea.nodes.options.SharedOptions.POSITIVE;
import static org.smallarea.nodes.options.SharedOptions.TRIALS;
import static org.smallarea.nodes.options.SharedPorts.POPULATION;

import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Answers;
import org.smallarea.math.gp.BinomialGp;
import org.smallarea.math.gp.GpSummary;
import org.smallarea.nodes.areas.Target;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.NodeSpec;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;

/** Gaussian Process Regression and Post-stratification. */
public final class GpBinomialNode implements Node {
  private static final Cells CELLS = new Cells("probability");

  private static final ColumnOption RESPONSE =
      SharedOptions.YES_NO_RESPONSE.describedAs(
          "The answer whose share is estimated: yes and no as 0 and 1, true and false, or words."
              + " With a trials column, the number who said yes.");

  private static final NodeSpec SPEC =
      NodeSpec.builder(
              "gp-binomial",
              "Gaussian Process Regression and Post-stratification",
              NodeSpec.Role.ESTIMATOR)
          .summary("Estimates each area's share of yes answers from a poll and a census table.")
          .description(
              "Learns how the chance of a yes depends on who people are and where they live,"
                  + " predicts it for every cell of the population, and averages the cells of each"
                  + " area by their counts. This is multilevel regression and post-stratification"
                  + " (MRP) without a formula to write: the model finds curves and interactions,"
                  + " and how strongly to smooth, from the data.",
              "Areas and category levels that the sample lacks get estimates too, with wider"
                  + " errors. Covariates that describe the area, such as its past vote, help most.",
              "By default the interval is for an area's expected share. The actual share of an area"
                  + " with few units, such as a county's twenty schools, also varies by chance. To"
                  + " allow for that, choose the finite population mean: the sample must then be"
                  + " part of the population, and the counts must be numbers of units, not shares"
                  + " or weights.",
              GpDeclarations.ON_ERRORS,
              GpDeclarations.ON_SIZE)
          .references(GpDeclarations.TALK, GpDeclarations.TEXTBOOK)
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
              Target.WITH_POPULATION,
              KERNEL,
              CONFIDENCE,
              MISSING,
              IF_NOT_CONVERGED,
              PATH,
              SEED)
          .distinct(AREA, RESPONSE, TRIALS, NUMERIC, CATEGORICAL)
          .outputs(
              Estimates.port(),
              CELLS.port("The chance of a yes in this cell.", "Its standard error."),
              GpDeclarations.PARAMETERS,
              NamedValues.fitPort(
                  "rows_used, rows_skipped, areas, iterations, converged, log_likelihood (marginal,"
                      + " without binomial coefficients), log_prior, profiles, low_rank (1 if the"
                      + " approximation ran, 0 if the exact method did) and rank"))
          .view(
              "The sorted estimates with their intervals, the model against the raw shares,"
                  + " precision against sample size, and a Q-Q plot of the area effects.")
          .build();

  @Override
  public NodeSpec spec() {
    return SPEC;
  }

  @Override
  public NodeOutput run(NodeRun run) {
    String response = run.column(RESPONSE);
    UsedRows sample = GpRun.rowsWithTrials(run);
    Responses.Binomial counts = Responses.binomial(run, sample, response, run.get(TRIALS));
    Responses.requireBothAnswers(response, counts);
    Answers answers = Answers.byRow(counts.successes(), counts.trials());
    GpRun gp = new GpRun(run, sample, List.of(answers));
    Separation.warn(run, gp.covariates(), answers);
    boolean finite = run.get(Target.WITH_POPULATION) == Target.FINITE_POPULATION;
    AreaEstimates estimates = new AreaEstimates(gp.areas(), finite);
    double[] sampled = estimates.trialsByArea(answers);
    double[] sizes = gp.areaSizes();

    if (finite) {
      Target.requireSamplesWithinPopulations(run, gp.areas(), area -> sampled[area], sizes);
    }

    BinomialGp model =
        gp.fit(
            options ->
                BinomialGp.fit(
                    gp.covariates().sample(), answers, options, run.context().part(0, 0.75)));
    GpSummary summary = model.summary();
    gp.review(summary);
    RunContext predicting = run.context().part(0.75, 1);
    BinomialGp.Prediction prediction =
        finite
            ? model.predictActual(gp.population(), predicting)
            : model.predict(gp.population(), predicting);
    if (!finite) {
      Target.warnIfUnitsVary(
          run,
          gp.areas(),
          area -> sampled[area],
          sizes,
          prediction.areas().standardErrors(),
          prediction.unitVariances());
    }

    estimates.addShare(Estimates.MEAN, prediction.areas(), answers);
    Table table = estimates.table(run, prediction.omitted());
    EstimateCharts charts = new EstimateCharts(table);
    return new NodeOutput(
        List.of(
            table,
            gp.cells(CELLS, prediction.cells()),
            gp.parameters(summary),
            gp.fitValues(summary).table()),
        "A Gaussian process for the share of "
            + Phrases.quoted(response)
            + ", "
            + gp.howFitted(summary),
        List.of(
            charts.sorted("Share of " + response),
            charts.againstDirect(estimates.direct(0, 1)),
            charts.cvAgainstSampleSize(),
            EstimateCharts.normalQuantiles(
                "area effects", model.standardizedAreaEffects(), gp.areas()::name)));
  }
}
