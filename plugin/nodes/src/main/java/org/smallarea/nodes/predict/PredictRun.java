package org.smallarea.nodes.predict;

import static org.smallarea.nodes.spec.Phrases.counted;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.area.FiniteTarget;
import org.smallarea.math.area.IntervalLaw;
import org.smallarea.math.area.Partition;
import org.smallarea.math.area.UnseenMoments;
import org.smallarea.math.hglm.bayes.NormalLaw;
import org.smallarea.math.hglm.bayes.PosteriorMoments;
import org.smallarea.math.hglm.predict.PieceSums;
import org.smallarea.nodes.areas.AreaSizes;
import org.smallarea.nodes.areas.PopulationScan;
import org.smallarea.nodes.areas.Target;
import org.smallarea.nodes.areas.TargetRule;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.output.ModelEstimates;
import org.smallarea.nodes.output.NamedValues;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.run.RunFacts;
import org.smallarea.nodes.savedmodel.ModelReader;
import org.smallarea.nodes.savedmodel.SavedModel;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.unitlevel.UnitInput;
import org.smallarea.nodes.unitlevel.UnitNotes;

/** One execution of the node that predicts from a saved model. */
final class PredictRun {
  private final NodeRun run;
  private final SavedModel model;
  private final PredictInput input;
  private final AreaSizes sizes;
  private final FiniteTarget target;

  PredictRun(NodeRun run) {
    this.run = run;
    model = ModelReader.read(run);
    input = PredictInput.read(run, model);
    PopulationScan scan = input.scan();
    Partition partition = input.geography().partition();
    double[] none = new double[partition.pieces()];
    sizes = AreaSizes.of(input.geography().areas(), scan, none);
    if (run.get(Target.OPTION) == Target.FINITE_POPULATION && !model.estimand().exposure()) {
      requireUnits();
    }
    target =
        TargetRule.isFinite(
                run,
                model.estimand().finite(),
                sizes,
                TargetRule.Counts.of(scan, model.estimand().exposure()))
            ? FiniteTarget.actualMeans(partition, scan.pieceSizes(), none, none)
            : FiniteTarget.modelMeans(partition, scan.pieceSizes());
  }

  /** With no sample to compare them with, shares would pass for very small populations. */
  private void requireUnits() {
    double[] units = sizes.population();
    for (int area = 0; area < units.length; area++) {
      if (units[area] > 0 && units[area] < 1) {
        throw new InputException(
            """
            The population of %s is %s, which is less than one unit, so it has no actual mean. If \
            the counts are shares, set %s to %s.\
            """
                .formatted(
                    Phrases.quoted(sizes.name().apply(area)),
                    Phrases.rounded(units[area]),
                    Target.OPTION.about().phrase(),
                    Target.MODEL_MEAN.key()));
      }
    }
  }

  NodeOutput output() {
    ModelEstimates rows = estimates();
    Table estimates = rows.table();
    long sampledAreas = model.areas().stream().filter(area -> area.rows() > 0).count();
    NamedValues fit =
        new NamedValues()
            .add("rows_used", (double) input.scan().usedRows())
            .add("rows_skipped", (double) input.scan().skippedRows())
            .add("areas", (double) sampledAreas)
            .add("converged", model.converged())
            .add("finite_population", target.isFinite());
    String what = target.isFinite() ? "actual means" : "expected values";
    EstimateCharts charts = EstimateCharts.of(run, estimates).withOverall(rows.wholeOfRow());
    return new NodeOutput(
            List.of(estimates, rows.addOverall(fit).table()),
            "A saved model with %s, fitted in %s, gives %s for a population of %s."
                .formatted(
                    counted(model.law().beta().length, "coefficient"),
                    counted(sampledAreas, "area"),
                    what,
                    counted(sizes.population().length, "area")),
            List.of(charts.sorted(model.estimand().title()), charts.cvAgainstSampleSize()))
        .withMethods(
            """
            A regression with a normal random effect for each area, fitted earlier with a uniform \
            shrinkage prior (Daniels 1999), was applied to every row of the population. The estimates \
            are %s. The %s intervals come from a distribution with the posterior's mean and variance.\
            """
                .formatted(what, RunFacts.confidenceLevel(run.configuration()).orElseThrow()));
  }

  private ModelEstimates estimates() {
    NormalLaw law = model.law().forAreas(input.known(), sizes.population(), model.areaVariance());
    Partition partition = target.partition();
    PieceSums cells = UnitInput.room(law.predictor(), input.layout(), partition, run.context());
    input
        .scan()
        .addUp(
            batch -> cells.add(batch.withCovariates(input.coding().apply(batch.covariates()))),
            run.context().part(PopulationScan.FIRST_PASS, 0.9));
    PieceSums noneKnown = new PieceSums(law.predictor(), input.layout(), partition, run.context());
    IntervalLaw shape = model.estimand().shape();
    RunContext context = run.context().silent();
    UnseenMoments moments =
        PosteriorMoments.of(law, target, cells::of, noneKnown::of, shape, context);
    ModelEstimates rows =
        new ModelEstimates(
            run,
            input.geography(),
            target.estimate(
                moments, shape, model.clusters(), run.get(SharedOptions.CONFIDENCE), context));
    UnitNotes.addTo(rows, model.cautions());
    UnitNotes.noteCuts(rows, target, moments, shape);
    boolean uncut = partition.pieces() == input.known().length;
    double[] sampled =
        input
            .geography()
            .sumByUnit(
                Arrays.stream(partition.areaOfPiece()).mapToDouble(this::sampleRows).toArray());
    rows.rows().stream()
        .filter(row -> uncut || sampled[row.unit()] == 0)
        .forEach(row -> row.sampleSize((long) sampled[row.unit()]));
    return rows;
  }

  private int sampleRows(int area) {
    int known = input.known()[area];
    return known < 0 ? 0 : model.areas().get(known).rows();
  }
}
