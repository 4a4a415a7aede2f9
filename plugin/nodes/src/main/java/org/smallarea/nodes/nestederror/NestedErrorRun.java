package org.smallarea.nodes.nestederror;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.Design;
import org.smallarea.math.eblup.NestedError;
import org.smallarea.math.eblup.NotEstimableException;
import org.smallarea.math.eblup.Prediction;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.areas.FixedEffects;
import org.smallarea.nodes.areas.PopulationRows;
import org.smallarea.nodes.areas.Target;
import org.smallarea.nodes.eblup.AreaAverages;
import org.smallarea.nodes.eblup.EblupOutput;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.options.SharedPorts;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** One execution of the nested error node. */
final class NestedErrorRun {

  private final NodeRun run;
  private final UsedRows sample;
  private final Areas areas;
  private final String responseName;
  private final double[] response;
  private final FixedEffects effects;
  private final AreaAverages population;
  private final boolean finite;

  NestedErrorRun(NodeRun run) {
    this.run = run;
    finite = run.get(Target.OPTION) == Target.FINITE_POPULATION;
    sample = UsedRows.complete(run, SharedPorts.SAMPLE);
    UsedRows cells = UsedRows.complete(run, NestedErrorNode.POPULATION);
    areas = Areas.of(run, sample, Optional.of(cells));
    areas.requireSeveralSampled();
    responseName = run.column(SharedOptions.RESPONSE);
    response = Responses.numbersOrYesNo(run, sample, responseName);
    Responses.requireVariation(responseName, response);
    double[] counts = cells.numbersOrOnes(run.get(NestedErrorNode.COUNT), Values.NOT_NEGATIVE);
    population = new AreaAverages(areas.ofPopulation(), counts, areas.reported());
    // A table of area means with no counts says nothing about sizes, and the model mean needs none.
    if (finite
        || run.get(NestedErrorNode.COUNT).isPresent()
        || Arrays.stream(population.sizes()).anyMatch(rows -> rows > 1)) {
      Target.requireSamplesWithinPopulations(run, areas, areas::sampleSize, population.sizes());
    }
    PopulationRows.warnIfCountIsLacking(run, population.sizes(), areas::sampleSize);
    effects = FixedEffects.of(run, sample, Optional.of(cells));
  }

  NodeOutput output() {
    int[] sampled = areas.sampled();
    NestedError model = fit(sampled.length);
    Table parameters =
        EblupOutput.parameters(run, effects.terms(), model.coefficients(), model.areaVariance())
            .untested(
                "residual_variance",
                model.residualVariance().estimate(),
                model.residualVariance().standardError())
            .table();
    Table estimates = estimates(model);
    if (!finite) {
      double[] unitVariances = new double[areas.reported()];
      Arrays.fill(unitVariances, model.residualVariance().estimate());
      Target.warnIfUnitsVary(
          run,
          areas,
          areas::sampleSize,
          population.sizes(),
          estimates.numbers("se"),
          unitVariances);
    }
    Table fit =
        EblupOutput.fit(
            NamedValues.fitOf(sample),
            sampled.length,
            model.iterations(),
            model.logLikelihood(),
            parameters.rows());
    double[] sampleMeans =
        new AreaAverages(
                areas.ofSample(), sample.numbersOrOnes(Optional.empty(), Values.ANY), areas.count())
            .of(row -> response[row]);
    String summary =
        "A nested error model of "
            + quoted(responseName)
            + " with "
            + counted(effects.terms().size(), "term")
            + ", fitted by "
            + run.get(NestedErrorNode.METHOD).name()
            + " to "
            + counted(sample.size(), "row")
            + " in "
            + counted(sampled.length, "area")
            + ", gives estimates for "
            + counted(areas.reported(), "area")
            + ".";
    return new NodeOutput(
        List.of(estimates, parameters, fit),
        summary,
        EblupOutput.charts(
            estimates,
            responseName,
            sampleMeans,
            model.standardisedResiduals(),
            i -> areas.name(sampled[i])));
  }

  private NestedError fit(int sampledAreas) {
    int[] positions = areas.sampledPositions();
    int[] area = Arrays.stream(areas.ofSample()).map(i -> positions[i]).toArray();
    NestedError.Method method =
        switch (run.get(NestedErrorNode.METHOD)) {
          case REML -> NestedError.Method.REML;
          case ML -> NestedError.Method.ML;
        };
    try {
      return NestedError.fit(
          response, effects.sample(), area, method, run.context().part(0.1, 0.9));
    } catch (NotEstimableException e) {
      throw EblupOutput.refusal(e, sampledAreas, effects.terms().size());
    }
  }

  private Table estimates(NestedError model) {
    double[] sizes = population.sizes();
    int[] peopled = IntStream.range(0, sizes.length).filter(area -> sizes[area] > 0).toArray();
    Iterator<Prediction> predictions = predict(model, peopled).iterator();
    EblupOutput.Bounds bounds = EblupOutput.Bounds.of(run, Responses.isYesNo(response));
    Estimates estimates = new Estimates(run, areas);
    double[] gamma = new double[sizes.length];
    for (int area = 0; area < sizes.length; area++) {
      if (sizes[area] == 0) {
        gamma[area] = Double.NaN;
        estimates.add(area, Estimates.MEAN, Double.NaN, Double.NaN).noteIfEmpty(true);
        continue;
      }
      Prediction prediction = predictions.next();
      gamma[area] = prediction.gamma();
      if (prediction.mse() == 0) {
        estimates
            .add(area, Estimates.MEAN, bounds.cut(prediction.estimate()), Double.NaN)
            .note(Note.CENSUS);
      } else {
        EblupOutput.add(estimates, area, Estimates.MEAN, prediction, bounds)
            .noteIf(areas.sampleSize(area) == 0, Note.MODEL_ONLY);
      }
    }
    return estimates.table().with(new NumberColumn("gamma", gamma));
  }

  private List<Prediction> predict(NestedError model, int[] wanted) {
    Design means = AreaAverages.take(population.of(effects.population().orElseThrow()), wanted);
    int[] positions = areas.sampledPositions();
    int[] fitted =
        Arrays.stream(wanted)
            .map(area -> positions[area] < 0 ? NestedError.UNSAMPLED : positions[area])
            .toArray();
    if (!finite) {
      return model.predictModelMeans(means, fitted, run.context());
    }
    double[] sizes =
        Arrays.stream(wanted)
            .mapToDouble(area -> Math.max(population.sizes()[area], areas.sampleSize(area)))
            .toArray();
    return model.predictFiniteMeans(means, fitted, sizes, run.context());
  }
}
