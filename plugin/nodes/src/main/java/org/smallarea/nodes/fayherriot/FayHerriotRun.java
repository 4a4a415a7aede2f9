package org.smallarea.nodes.fayherriot;

import static org.smallarea.math.numerics.Vectors.take;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.countedFew;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.eblup.FayHerriot;
import org.smallarea.math.eblup.NotEstimableException;
import org.smallarea.math.eblup.Prediction;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.FixedEffects;
import org.smallarea.nodes.eblup.EblupOutput;
import org.smallarea.nodes.input.LabelMatch;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** One execution of the Fay-Herriot node. */
final class FayHerriotRun {
  private static final String NO_VARIANCE_TEXT =
      "No usable sampling variance: treated as unsampled, and estimated from the model alone.";
  private static final Note NO_VARIANCE =
      new Note(
          NO_VARIANCE_TEXT,
          "Areas whose sampling variance is zero or missing are treated as unsampled; pooled"
              + " smoothing would let them count");
  private static final Note NO_SIZE =
      new Note(
          NO_VARIANCE_TEXT,
          "Areas whose sample size is zero or missing get no pooled variance, and are treated as"
              + " unsampled");
  private static final Note NO_COVARIATES =
      new Note(
          "A covariate is not known for this area.",
          "Areas with an unknown covariate are left out of the fit, and get no estimate");

  /** Mostly for an area's name and its output row. */
  private static final double BYTES_PER_AREA = 600;

  private final NodeRun run;
  private final Areas areas;
  private final DirectEstimates direct;
  private final AreaCovariates covariates;

  FayHerriotRun(NodeRun run) {
    this.run = run;
    String sampleArea = DirectEstimates.areaColumn(run.configuration());
    String area = run.column(FayHerriotOptions.AREA);
    UsedRows labelled =
        UsedRows.all(run, FayHerriotOptions.SAMPLE).completeIn(run, List.of(sampleArea));
    Limits.requireMemory(
        BYTES_PER_AREA * labelled.size(),
        "A model of " + counted(labelled.size(), "area"),
        "Fit it to fewer areas at a time");
    Optional<UsedRows> population =
        run.has(FayHerriotOptions.POPULATION)
            ? Optional.of(
                UsedRows.all(run, FayHerriotOptions.POPULATION).completeIn(run, List.of(area)))
            : Optional.empty();
    Optional<Labels> known = population.map(rows -> Labels.of(rows, area));
    boolean selfContained = AreaCovariates.columns(run).stream().allMatch(labelled::has);
    UsedRows sample =
        selfContained ? labelled : withinPopulation(run, labelled, sampleArea, known.orElseThrow());
    Labels sampled = Labels.of(sample, sampleArea);
    areas = known.isPresent() ? Areas.matched(run, sampled, known.get()) : Areas.of(run, sampled);
    areas.requireOneSampleRowEach(sample);
    direct = DirectEstimates.read(run, sample, areas);
    covariates = new AreaCovariates(run, areas, sample, population);
  }

  /** An area cannot inform the fit if its covariates would have to come from the population. */
  private static UsedRows withinPopulation(
      NodeRun run, UsedRows sample, String column, Labels population) {
    Labels sampled = Labels.of(sample, column);
    int[] match = LabelMatch.of(sampled, population);
    List<String> strays =
        IntStream.range(0, match.length)
            .filter(level -> match[level] < 0)
            .mapToObj(sampled.levels()::get)
            .toList();
    // With no area in common, matching the tables gives the error.
    if (strays.isEmpty() || strays.size() == match.length) {
      return sample;
    }
    run.warn(
        "Sampled areas that are not in "
            + population.phrase()
            + " have no covariates, so they are left out ("
            + countedFew(strays, "area")
            + ").");
    return sample.where(row -> match[sampled.codes()[row]] >= 0);
  }

  NodeOutput output() {
    int[] fitted =
        IntStream.range(0, areas.count())
            .filter(area -> direct.isUsable(area) && covariates.areKnown(area))
            .toArray();
    int[] predicted = IntStream.range(0, areas.reported()).filter(covariates::areKnown).toArray();
    requireSeveral(fitted);
    FixedEffects effects = covariates.effects(fitted, predicted);
    FayHerriot model = fit(fitted, effects);

    Table parameters =
        EblupOutput.parameters(run, effects.terms(), model.coefficients(), model.areaVariance())
            .table();
    Table estimates =
        estimates(
            model.predict(
                take(direct.values(), predicted),
                take(direct.variances(), predicted),
                effects.population().orElseThrow(),
                run.context()));
    NamedValues rowCounts =
        new NamedValues()
            .add("rows_used", fitted.length)
            .add("rows_skipped", run.table(FayHerriotOptions.SAMPLE).rows() - fitted.length);
    Table fit =
        EblupOutput.fit(
            rowCounts, fitted.length, model.iterations(), model.logLikelihood(), parameters.rows());
    String response = run.column(FayHerriotOptions.RESPONSE);
    String summary =
        "A Fay-Herriot model with "
            + counted(effects.terms().size(), "term")
            + ", fitted by "
            + methodName()
            + " to the direct estimates of "
            + counted(fitted.length, "area")
            + (isPooled() ? " with pooled variances" : "")
            + ", gives estimates for "
            + counted(predicted.length, "area")
            + ".";
    return new NodeOutput(
        List.of(estimates, parameters, fit),
        summary,
        EblupOutput.charts(
            estimates,
            response,
            direct.values(),
            model.standardisedResiduals(),
            i -> areas.name(fitted[i])));
  }

  private static void requireSeveral(int[] fitted) {
    if (fitted.length < 2) {
      throw new InputException(
          (fitted.length == 0 ? "No area has" : "Only one area has")
              + " a direct estimate with a positive variance and known covariates, and the model"
              + " needs at least two to learn how areas differ. Look for missing cells and errors"
              + " of zero in the sample, and for missing covariates.");
    }
  }

  private FayHerriot fit(int[] fitted, FixedEffects effects) {
    FayHerriot.Method method =
        switch (run.get(FayHerriotOptions.METHOD)) {
          case REML -> FayHerriot.Method.REML;
          case ML -> FayHerriot.Method.ML;
          case MOMENT -> FayHerriot.Method.MOMENT;
        };
    try {
      return FayHerriot.fit(
          take(direct.values(), fitted),
          take(direct.variances(), fitted),
          effects.sample(),
          method,
          run.context().part(0.1, 0.9));
    } catch (NotEstimableException e) {
      throw EblupOutput.refusal(e, fitted.length, effects.terms().size());
    }
  }

  /** There is a prediction for each reported area whose covariates are known. */
  private Table estimates(List<Prediction> predictions) {
    Iterator<Prediction> next = predictions.iterator();
    EblupOutput.Bounds bounds =
        EblupOutput.Bounds.of(
            run, run.get(FayHerriotOptions.PROPORTIONS) && direct.lookLikeProportions());
    Note unusable = isPooled() ? NO_SIZE : NO_VARIANCE;
    Estimates estimates = new Estimates(run, areas);
    double[] gamma = new double[areas.reported()];
    for (int area = 0; area < gamma.length; area++) {
      if (!covariates.areKnown(area)) {
        gamma[area] = Double.NaN;
        estimates
            .add(area, direct.quantity(), Double.NaN, Double.NaN)
            .sampleSize(direct.sampleSize(area))
            .note(NO_COVARIATES);
        continue;
      }
      Prediction prediction = next.next();
      gamma[area] = prediction.gamma();
      EblupOutput.add(estimates, area, direct.quantity(), prediction, bounds)
          .sampleSize(direct.sampleSize(area))
          .noteIf(!direct.isUsable(area), direct.isSampled(area) ? unusable : Note.MODEL_ONLY)
          .noteIf(covariates.lostPopulationRows(area), Note.INCOMPLETE_POPULATION);
    }
    return estimates
        .table()
        .with(new NumberColumn("direct", Arrays.copyOf(direct.values(), gamma.length)))
        .with(new NumberColumn("gamma", gamma));
  }

  private boolean isPooled() {
    return run.get(FayHerriotOptions.SMOOTHING) == FayHerriotOptions.Smoothing.POOLED;
  }

  private String methodName() {
    FayHerriotOptions.Method method = run.get(FayHerriotOptions.METHOD);
    return method == FayHerriotOptions.Method.MOMENT ? "moments" : method.name();
  }
}
