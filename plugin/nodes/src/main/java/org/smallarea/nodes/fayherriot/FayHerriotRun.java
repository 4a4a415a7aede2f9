package org.smallarea.nodes.fayherriot;

import static org.smallarea.nodes.fayherriot.FayHerriotOptions.METHOD;
import static org.smallarea.nodes.fayherriot.FayHerriotOptions.SELECTION;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.arealevel.AreaModel;
import org.smallarea.math.arealevel.AveragedModel;
import org.smallarea.math.arealevel.CovariateSelection;
import org.smallarea.math.arealevel.DirectValues;
import org.smallarea.math.arealevel.PlugInModel;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.arealevel.AreaLevelCharts;
import org.smallarea.nodes.arealevel.AreaLevelInput;
import org.smallarea.nodes.arealevel.AreaLevelPhrases;
import org.smallarea.nodes.arealevel.Covariate;
import org.smallarea.nodes.arealevel.Domains;
import org.smallarea.nodes.arealevel.ModelTerms;
import org.smallarea.nodes.areas.AreaSizes;
import org.smallarea.nodes.areas.TargetRule;
import org.smallarea.nodes.fayherriot.FayHerriotOptions.Method;
import org.smallarea.nodes.fayherriot.FayHerriotOptions.Selection;
import org.smallarea.nodes.output.EstimateCharts;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Chart;

/** One execution of the Fay-Herriot node, whose domains are its areas. */
final class FayHerriotRun {
  private final NodeRun run;
  private final AreaLevelInput input;
  private final int[] fitted;
  private final int[] predicted;

  /** s²/N of each area, if the target is its actual mean. */
  private final Optional<double[]> finiteVariances;

  FayHerriotRun(NodeRun run) {
    this.run = run;
    input = new AreaLevelInput(run, Optional.empty(), run.get(METHOD) == Method.BAYES);
    Domains areas = input.domains();
    fitted = areas.where(input::isFitted);
    predicted = areas.where(area -> areas.isReported(area) && input.hasCovariates(area));
    AreaLevelPhrases.requireSeveralAreas(fitted.length);
    finiteVariances = isFinite(run, input) ? Optional.of(finiteVariances(input)) : Optional.empty();
  }

  /** An actual mean differs from its expected value by s²/N, and only smoothing gives s². */
  private static boolean isFinite(NodeRun run, AreaLevelInput input) {
    boolean possible = run.get(METHOD) == Method.BAYES && input.modelled().unitVariance() > 0;
    Optional<AreaSizes> sizes = input.sizes();
    if (sizes.isEmpty()) {
      TargetRule.explainNoPopulation(run, possible);
      return false;
    }
    boolean finite = TargetRule.isFinite(run, possible, sizes.get(), input.counts());
    if (finite && !possible) {
      run.warn(FayHerriotMessages.TARGET_WITHOUT_SMOOTHING);
    }
    return finite && possible;
  }

  /** An area of unknown size counts as infinite. */
  private static double[] finiteVariances(AreaLevelInput input) {
    return IntStream.range(0, input.domains().count())
        .mapToDouble(input::units)
        .map(units -> units > 0 ? input.modelled().unitVariance() / units : 0)
        .toArray();
  }

  NodeOutput output() {
    List<Covariate> covariates = selected();
    ModelTerms terms = ModelTerms.of(run, covariates, input.domains().count(), fitted, predicted);
    AreaLevelPhrases.requireMoreThanTerms(fitted.length, "area", terms.names().size());
    AreaModel model;
    AreaModel.Predictions predictions;
    try {
      model = fit(values(fitted, terms), run.context().part(0.5, 0.9));
      predictions = model.predict(values(predicted, terms), run.context().silent());
    } catch (ArithmeticException e) {
      throw AreaLevelPhrases.notComputable(e);
    }
    Table parameters = FayHerriotTables.parameters(run, terms, model);
    Table estimates = FayHerriotTables.estimates(run, input, predictions);
    Table fit =
        FayHerriotTables.fit(
            run, model, fitted.length, parameters.rows(), finiteVariances.isPresent());
    return new NodeOutput(
            List.of(estimates, parameters, fit),
            FayHerriotMessages.summary(run, input, terms, fitted.length, predicted.length),
            charts(estimates, model))
        .withMethods(
            FayHerriotMessages.methods(run, input, covariates, finiteVariances.isPresent()));
  }

  private DirectValues values(int[] areas, ModelTerms terms) {
    return new DirectValues(
        input.modelValues(areas),
        input.modelVariances(areas),
        finiteVariances
            .map(all -> Vectors.take(all, areas))
            .orElseGet(() -> new double[areas.length]),
        terms.design().take(areas));
  }

  private List<Covariate> selected() {
    List<Covariate> all = input.covariates();
    Selection selection = run.get(SELECTION);
    if (selection == Selection.NONE) {
      return all;
    }
    ModelTerms candidates = ModelTerms.candidates(all, input.domains().count(), fitted);
    BitSet kept =
        CovariateSelection.choose(
            values(fitted, candidates),
            candidates.covariateOfTerm(),
            all.size(),
            selection == Selection.AIC ? 2 : Math.log(fitted.length),
            run.context().part(AreaLevelInput.READING, 0.5));
    FayHerriotMessages.warnOfSelection(
        run,
        IntStream.range(0, all.size())
            .filter(c -> !kept.get(c))
            .mapToObj(c -> all.get(c).column())
            .toList());
    return kept.stream().mapToObj(all::get).toList();
  }

  private AreaModel fit(DirectValues values, RunContext context) {
    return switch (run.get(METHOD)) {
      case BAYES -> AveragedModel.fit(values, context);
      case REML -> PlugInModel.fit(values, PlugInModel.Criterion.REML, context);
      case ML -> PlugInModel.fit(values, PlugInModel.Criterion.ML, context);
      case MOMENT -> PlugInModel.fit(values, PlugInModel.Criterion.MOMENT, context);
    };
  }

  private List<Chart> charts(Table estimates, AreaModel model) {

    Domains areas = input.domains();
    return AreaLevelCharts.of(
        run,
        estimates,
        input.givenValues(areas.where(areas::isReported)),
        EstimateCharts.normalQuantiles(
            "area residuals", model.standardisedResiduals(), i -> areas.areaName(fitted[i])));
  }
}
