package org.smallarea.nodes.nestederror;

import static org.smallarea.nodes.spec.Phrases.counted;

import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.area.CovariateSums;
import org.smallarea.math.area.FiniteTarget;
import org.smallarea.math.area.Interval;
import org.smallarea.math.area.IntervalLaw;
import org.smallarea.math.area.Tails;
import org.smallarea.math.area.TotalErrors;
import org.smallarea.math.area.UnitEstimate;
import org.smallarea.math.area.UnitEstimates;
import org.smallarea.math.area.UnseenClusters;
import org.smallarea.math.area.UnseenMoments;
import org.smallarea.math.eblup.NestedError;
import org.smallarea.math.eblup.NotEstimableException;
import org.smallarea.math.eblup.Parameter;
import org.smallarea.math.eblup.Prediction;
import org.smallarea.math.eblup.nested.NestedErrorFit;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.PopulationScan;
import org.smallarea.nodes.areas.RegressionMessages;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.output.ModelEstimates;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.output.Parameters;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.run.RunFacts;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.unitlevel.UnitInput;
import org.smallarea.nodes.unitlevel.UnitMessages;
import org.smallarea.nodes.unitlevel.UnitNotes;
import org.smallarea.nodes.view.Chart;

/** The fit by REML or maximum likelihood, with Prasad and Rao's errors and normal intervals. */
final class EblupRun {
  private final NodeRun run;
  private final UnitInput input;
  private final NestedErrorFit model;
  private final List<Prediction> unseen;
  private final ModelEstimates estimates;

  EblupRun(NodeRun run, UnitInput input, NestedError.Method method, IntervalLaw range) {
    this.run = run;
    this.input = input;
    model = fit(method);
    unseen = predictUnseen();
    estimates = estimate(range);
  }

  private NestedErrorFit fit(NestedError.Method method) {
    Areas areas = input.areas();
    int terms = input.terms().names().size();
    Limits.requireMemory(
        Double.BYTES * (3.0 * terms * areas.count() + 8.0 * terms * terms),
        "A model of " + counted(terms, "term") + " on " + counted(areas.count(), "area"),
        "Choose fewer covariates, or merge levels");
    try {
      return NestedErrorFit.fit(
          input.sampled().totals(),
          input.terms().sample(),
          Vectors.take(areas.sampledPositions(), areas.ofSample()),
          method,
          run.context().part(PopulationScan.FIRST_PASS, 0.7));
    } catch (NotEstimableException e) {
      throw NestedErrorMessages.refusal(e, areas.sampled().length, terms);
    }
  }

  /** The expected mean of each area's units that are not known. */
  private List<Prediction> predictUnseen() {
    Areas areas = input.areas();
    CovariateSums sums = new CovariateSums(input.terms().layout(), areas.reported());
    input.tables().addUp(sums, input.sampled().sizes(), run.context().part(0.7, 0.95));
    sums.remove(input.target().known());
    int[] positions = areas.sampledPositions();
    return IntStream.range(0, areas.reported())
        .mapToObj(
            area -> {
              run.context().checkCancelled();
              return model.predict(
                  sums.means(area),
                  positions[area] < 0 ? NestedError.UNSAMPLED : positions[area],
                  Double.POSITIVE_INFINITY);
            })
        .toList();
  }

  /** A proportion is cut off at 0 and 1 last of all, after the sampled units have been added. */
  private ModelEstimates estimate(IntervalLaw range) {
    double[] unitVariances = Vectors.filled(unseen.size(), model.residualVariance().estimate());
    FiniteTarget target = input.target().means();
    UnseenMoments moments =
        new UnseenMoments(
            unseen.stream().mapToDouble(Prediction::estimate).toArray(),
            unitVariances,
            TotalErrors.ofAreas(target, unseen.stream().mapToDouble(Prediction::mse).toArray()));
    double confidence = run.get(SharedOptions.CONFIDENCE);
    UnitEstimates means =
        target.estimate(
            moments, IntervalLaw.AMOUNT, UnseenClusters.NONE, confidence, run.context());
    Tails tails = Tails.of(confidence);
    List<UnitEstimate> cut = means.units().stream().map(mean -> cut(mean, range, tails)).toList();
    ModelEstimates rows =
        new ModelEstimates(
            run,
            input.geography(),
            new UnitEstimates(cut, means.wholes(), means.overall(), means.overallError()));
    for (int area = 0; area < cut.size(); area++) {
      double mean = means.units().get(area).estimate();
      rows.rows()
          .get(area)
          .noteIf(Math.abs(cut.get(area).estimate() - mean) > 0, UnitNotes.CUT_OFF);
    }
    input
        .target()
        .warnIfUnitsVary(
            cut.stream().mapToDouble(UnitEstimate::standardError).toArray(), unitVariances);
    return rows;
  }

  private static UnitEstimate cut(UnitEstimate mean, IntervalLaw range, Tails tails) {
    double error = mean.standardError();
    if (!mean.isEmpty() && !Double.isFinite(mean.estimate() + error)) {
      throw new InputException(NestedErrorMessages.OUT_OF_RANGE);
    }
    double estimate = range.cut(mean.estimate());
    Interval interval = range.ofMean(estimate, error * error, tails);
    return new UnitEstimate(
        estimate,
        error,
        interval.lower(),
        interval.upper(),
        mean.exact(),
        Double.NaN,
        Double.NaN,
        mean.size());
  }

  ModelEstimates estimates() {
    return estimates;
  }

  /** Each reported area's weight of its own sample. */
  double[] shrinkage() {
    return unseen.stream().mapToDouble(Prediction::gamma).toArray();
  }

  /** Warns if the area variance is zero. */
  Table parameters() {
    Parameters parameters = new Parameters();
    List<Parameter> coefficients = model.coefficients();
    for (int j = 0; j < coefficients.size(); j++) {
      parameters.coefficient(
          input.terms().names().get(j),
          coefficients.get(j).estimate(),
          coefficients.get(j).standardError());
    }
    Parameter between = model.areaVariance();
    Parameter within = model.residualVariance();
    if (between.estimate() == 0) {
      run.warn(RegressionMessages.ZERO_VARIANCE);
    }
    return parameters
        .untested(
            "area_variance",
            between.estimate(),
            between.estimate() > 0 ? between.standardError() : Double.NaN)
        .untested("residual_variance", within.estimate(), within.standardError())
        .table();
  }

  /** The search is bracketed, so a fit that ends has converged. */
  Table fitTable() {
    return NamedValues.fitOf(input.tables().sample())
        .add("areas", input.areas().sampled().length)
        .add("iterations", model.iterations())
        .add("converged", true)
        .add("log_likelihood", model.logLikelihood())
        .add("aic", 2.0 * (input.terms().names().size() + 2) - 2 * model.logLikelihood())
        .table();
  }

  Chart normality() {
    int[] fitted = input.areas().sampled();
    return EstimateCharts.normalQuantiles(
        "area residuals", model.standardisedResiduals(), i -> input.areas().name(fitted[i]));
  }

  String methods() {
    return "%s %s The %s intervals are normal ones, from the mean squared errors of Prasad and Rao (1990)."
        .formatted(
            UnitMessages.NO_WEIGHTS,
            UnitMessages.target(input),
            RunFacts.confidenceLevel(run.configuration()).orElseThrow());
  }
}
