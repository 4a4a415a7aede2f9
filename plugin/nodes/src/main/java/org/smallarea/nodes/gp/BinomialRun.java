package org.smallarea.nodes.gp;

import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.area.CellBatch;
import org.smallarea.math.area.IntervalLaw;
import org.smallarea.math.area.UnitEstimate;
import org.smallarea.math.area.UnitEstimates;
import org.smallarea.math.gp.Answers;
import org.smallarea.math.gp.GpOptions;
import org.smallarea.math.gp.GpSummary;
import org.smallarea.math.gp.Term;
import org.smallarea.math.gp.binomial.BinomialFit;
import org.smallarea.math.gp.binomial.EffectiveAnswers;
import org.smallarea.math.gp.binomial.UnseenShares;
import org.smallarea.math.gp.kernel.Kernel;
import org.smallarea.math.gp.profile.PieceCells;
import org.smallarea.nodes.areas.Geography;
import org.smallarea.nodes.areas.ModelInput;
import org.smallarea.nodes.areas.ModelTarget;
import org.smallarea.nodes.areas.SampledUnits;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.AreaEstimate;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.output.ModelEstimates;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.output.Scale;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.survey.SurveyColumns;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Chart;

/** One execution of the binomial node. */
final class BinomialRun {
  /** The share of the run that is done when the model has been fitted. */
  private static final double FITTED = 0.8;

  private final NodeRun run;
  private final String response;
  private final boolean bayes;
  private final Answers answers;
  private final ModelTarget target;
  private final GpInput input;
  private final EffectiveAnswers effective;

  BinomialRun(NodeRun run) {
    this.run = run;
    response = run.column(SharedOptions.RESPONSE);
    bayes = GpBinomialNode.isBayes(run.configuration());
    UsedRows sample = AnsweredRows.rowsWithTrials(run);
    Responses.Binomial counts =
        Responses.binomial(run, sample, response, run.get(SharedOptions.TRIALS));
    Responses.requireBothAnswers(response, counts);
    answers = Answers.byRow(counts.successes(), counts.trials());
    ModelInput tables = GpInput.readTables(run, sample);
    SurveyColumns survey =
        SurveyColumns.read(run, sample, tables.areas().ofSample(), tables.areas()::name);
    target =
        tables.target(
            new SampledUnits(counts.successes(), counts.trials(), /* exposure= */ false), bayes);
    input = new GpInput(run, tables, List.of(answers));
    effective =
        EffectiveAnswers.of(
            input.sample(), answers, survey.weights(), survey.clusters(), run.context().silent());
    Responses.requireBothAnswers(
        response,
        new Responses.Binomial(effective.answers().successes(), effective.answers().trials()));
    Separation.warn(run, input, answers);
  }

  NodeOutput output() {
    GpFitting fitting = new GpFitting(run, input);
    BinomialFit model = fitting.fit(1, bayes, this::fit);
    GpSummary summary = model.summary();
    fitting.review(summary);
    CellBatch known = target.known();
    UnseenShares shares =
        UnseenShares.of(
            model,
            input.cells(),
            new PieceCells(input.covariates().features(known), known.piece(), known.count()),
            target.means(),
            bayes,
            run.context().part(FITTED, 1));
    ModelEstimates estimates = estimates(shares);
    Table table = bayes ? estimates.table() : estimates.plainTable();

    NamedValues fit = fitting.fitValues(summary);
    if (bayes) {
      fit.add(
              "area_variance_mean",
              model
                  .areaSpread()
                  .map(BinomialFit.AreaSpread::variance)
                  .orElse(Kernel.variance(summary.hyperparameters(), Term.AREA)))
          .add("finite_population", target.means().isFinite());
      effective.clusters().ifPresent(clusters -> SurveyColumns.report(run, clusters, fit));
      estimates.addOverall(fit);
    }
    double areaError =
        model.areaSpread().map(BinomialFit.AreaSpread::deviationError).orElse(Double.NaN);
    return new NodeOutput(
            List.of(
                table,
                GpBinomialNode.CELLS.table(
                    run, input, shares.rows().means(), shares.rows().errors()),
                new HyperparameterTable(run, input.covariates())
                    .write(summary.hyperparameters(), areaError),
                fit.table()),
            "A Gaussian process for the share of %s, %s"
                .formatted(
                    Phrases.quoted(response), GpMessages.howFitted(run, input.tables(), summary)),
            charts(table, estimates, model))
        .withMethods(
            BinomialParagraph.sentences(run, input.covariates(), model, target.means().isFinite()));
  }

  private BinomialFit fit(GpOptions options) {
    RunContext context = run.context().part(GpInput.GATHERED, FITTED);
    return bayes
        ? BinomialFit.bayes(input.sample(), effective.answers(), options, context)
        : BinomialFit.empirical(input.sample(), effective.answers(), options, context);
  }

  /** Empirical Bayes keeps intervals that are symmetric in the logit. */
  private ModelEstimates estimates(UnseenShares shares) {
    UnitEstimates means =
        target
            .means()
            .estimate(
                shares.moments(),
                bayes ? IntervalLaw.YES_NO : IntervalLaw.AMOUNT,
                effective.unseenClusters(),
                run.get(SharedOptions.CONFIDENCE),
                run.context());
    if (!bayes) {
      target.warnIfUnitsVary(
          means.units().stream().mapToDouble(UnitEstimate::standardError).toArray(),
          shares.moments().unitVariances());
    }
    Geography geography = input.tables().geography();
    double[] trials =
        geography.isByArea()
            ? input.sumByArea(answers, answers.trials())
            : input.tables().sumByUnit(answers.trials());
    ModelEstimates estimates = new ModelEstimates(run, geography, means);
    for (AreaEstimate row : estimates.rows()) {
      if (!bayes) {
        row.interval(Scale.PROPORTION);
      }
      if (row.n() >= 0) {
        row.sampleSize(Math.round(trials[row.unit()]));
      }
      GpMessages.noteIfCoarse(row, shares.omitted()[row.unit()]);
    }
    return estimates;
  }

  private List<Chart> charts(Table table, ModelEstimates estimates, BinomialFit model) {
    EstimateCharts charts = EstimateCharts.of(run, table).withOverall(estimates.wholeOfRow());
    String what = "Share of " + response;
    return List.of(
        charts.sorted(what),
        charts.againstDirect(what, target.sampleMeans()),
        charts.cvAgainstSampleSize(),
        EstimateCharts.normalQuantiles(
            "area effects", model.areaEffects(), input.tables().areas()::name));
  }
}
