package org.smallarea.nodes.nestederror;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.area.CovariateSums;
import org.smallarea.math.area.FiniteTarget;
import org.smallarea.math.area.IntervalLaw;
import org.smallarea.math.area.TotalErrors;
import org.smallarea.math.area.UnitEstimate;
import org.smallarea.math.area.UnseenClusters;
import org.smallarea.math.area.UnseenMoments;
import org.smallarea.math.eblup.NestedError;
import org.smallarea.math.eblup.NotEstimableException;
import org.smallarea.math.eblup.Prediction;
import org.smallarea.math.eblup.nested.NestedErrorFit;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.ModelInput;
import org.smallarea.nodes.areas.ModelTarget;
import org.smallarea.nodes.areas.PopulationScan;
import org.smallarea.nodes.areas.RegressionTerms;
import org.smallarea.nodes.areas.SampledUnits;
import org.smallarea.nodes.eblup.EblupOutput;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** One execution of the nested error node. */
final class NestedErrorRun {
  private final NodeRun run;
  private final String responseName;
  private final SampledUnits sampled;
  private final ModelInput input;
  private final Areas areas;
  private final ModelTarget target;
  private final RegressionTerms terms;

  NestedErrorRun(NodeRun run) {
    this.run = run;
    UsedRows sample = ModelInput.sampleRows(run);
    input = ModelInput.read(run, sample);
    areas = input.areas();
    responseName = run.column(SharedOptions.RESPONSE);
    sampled = SampledUnits.ofRows(Responses.numbersOrYesNo(run, sample, responseName));
    Responses.requireVariation(responseName, sampled.totals());
    target = input.target(sampled, false);
    terms = RegressionTerms.of(run, input.coding());
    int count = terms.names().size();
    Limits.requireMemory(
        Double.BYTES * (3.0 * count * areas.count() + 12.0 * count * count),
        "A model of " + counted(count, "term") + " on " + counted(areas.count(), "area"),
        "Choose fewer covariates, or merge levels");
  }

  NodeOutput output() {
    int[] fitted = areas.sampled();
    NestedErrorFit model = fit(fitted.length);
    Table parameters =
        EblupOutput.parameters(run, terms.names(), model.coefficients(), model.areaVariance())
            .untested(
                "residual_variance",
                model.residualVariance().estimate(),
                model.residualVariance().standardError())
            .table();
    Table estimates = estimates(model);
    Table fit =
        EblupOutput.fit(
            NamedValues.fitOf(input.sample()),
            fitted.length,
            model.iterations(),
            model.logLikelihood(),
            terms.names().size() + 2);
    String summary =
        "A nested error model of %s with %s, fitted by %s to %s in %s, gives estimates for %s."
            .formatted(
                quoted(responseName),
                counted(terms.names().size(), "term"),
                run.get(NestedErrorNode.METHOD).name(),
                counted(input.sample().size(), "row"),
                counted(fitted.length, "area"),
                counted(areas.reported(), "area"));
    return new NodeOutput(
        List.of(estimates, parameters, fit),
        summary,
        EblupOutput.charts(
            estimates,
            responseName,
            target.sampleMeans(),
            model.standardisedResiduals(),
            i -> areas.name(fitted[i])));
  }

  private NestedErrorFit fit(int sampledAreas) {
    NestedError.Method method =
        switch (run.get(NestedErrorNode.METHOD)) {
          case REML -> NestedError.Method.REML;
          case ML -> NestedError.Method.ML;
        };
    try {
      return NestedErrorFit.fit(
          sampled.totals(),
          terms.sample(),
          Vectors.take(areas.sampledPositions(), areas.ofSample()),
          method,
          run.context().part(PopulationScan.FIRST_PASS, 0.7));
    } catch (NotEstimableException e) {
      throw EblupOutput.refusal(e, sampledAreas, terms.names().size());
    }
  }

  private Table estimates(NestedErrorFit model) {
    List<Prediction> unseen = predictUnseen(model);
    double[] unitVariances = new double[unseen.size()];
    Arrays.fill(unitVariances, model.residualVariance().estimate());
    FiniteTarget means = target.means();
    UnseenMoments moments =
        new UnseenMoments(
            unseen.stream().mapToDouble(Prediction::estimate).toArray(),
            unitVariances,
            TotalErrors.ofAreas(means, unseen.stream().mapToDouble(Prediction::mse).toArray()));
    List<UnitEstimate> units =
        means
            .estimate(
                moments,
                IntervalLaw.AMOUNT,
                UnseenClusters.NONE,
                run.get(SharedOptions.CONFIDENCE),
                run.context())
            .units();
    EblupOutput.Bounds bounds = EblupOutput.Bounds.of(run, Responses.isYesNo(sampled.totals()));
    Estimates estimates = new Estimates(run, areas);
    double[] gamma = new double[units.size()];
    for (int area = 0; area < gamma.length; area++) {
      UnitEstimate mean = units.get(area);
      gamma[area] = mean.isEmpty() ? Double.NaN : unseen.get(area).gamma();
      if (mean.isEmpty()) {
        estimates.add(area, Estimates.MEAN, Double.NaN, Double.NaN).noteIfEmpty(true);
      } else {
        double mse = mean.standardError() * mean.standardError();
        EblupOutput.add(
                estimates,
                area,
                Estimates.MEAN,
                new Prediction(mean.estimate(), mse, gamma[area]),
                bounds)
            .exactIf(mean.exact())
            .noteIf(areas.sampleSize(area) == 0, Note.MODEL_ONLY);
      }
    }
    Table table = estimates.table(new NumberColumn("gamma", gamma));
    target.warnIfUnitsVary(
        units.stream().mapToDouble(UnitEstimate::standardError).toArray(), unitVariances);
    return table;
  }

  /** The expected mean of each area's units that are not known. */
  private List<Prediction> predictUnseen(NestedErrorFit model) {
    CovariateSums sums = new CovariateSums(terms.layout(), areas.reported());
    input.addUp(sums, sampled.sizes(), run.context().part(0.7, 0.95));
    sums.remove(target.known());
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
}
