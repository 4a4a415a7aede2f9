package org.smallarea.nodes.hglm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.smallarea.math.hglm.Method;
import org.smallarea.math.hglm.UnidentifiedModelException;
import org.smallarea.math.hglm.bayes.PosteriorMoments;
import org.smallarea.math.hglm.variance.PointFit;
import org.smallarea.math.hglm.variance.PointSearch;
import org.smallarea.nodes.areas.PopulationScan;
import org.smallarea.nodes.output.ModelEstimates;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.NodeOutput;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.unitlevel.BayesRun;
import org.smallarea.nodes.unitlevel.UnitInput;
import org.smallarea.nodes.unitlevel.UnitMessages;
import org.smallarea.nodes.unitlevel.UnitNotes;

/** One execution of the Hierarchical GLM. */
final class HglmRun {
  private HglmRun() {}

  static NodeOutput output(NodeRun run) {
    return HglmOptions.method(run.configuration())
        .map(method -> atOneVariance(run, HglmInput.read(run, false), method))
        .orElseGet(() -> averaged(run, HglmInput.read(run, true)));
  }

  private static NodeOutput averaged(NodeRun run, UnitInput input) {
    BayesRun bayes = new BayesRun(run, input, PosteriorMoments.intervalLaw(input.family()));
    HglmTables tables = new HglmTables(run, input);
    Table estimates = bayes.estimates().table(tables.rates());
    List<Table> outputs =
        new ArrayList<>(List.of(estimates, bayes.parameters(), tables.effects(bayes.fit())));
    outputs.addAll(bayes.lastTables(HglmCharts.estimand(run, input.family())));
    return new NodeOutput(
            outputs,
            HglmMessages.summary(run, input, Optional.empty()),
            HglmCharts.of(
                run, input, estimates, bayes.estimates(), Optional.of(bayes.standardizedEffects())))
        .withMethods(HglmMessages.model(run, input, Optional.empty()), bayes.methods());
  }

  private static NodeOutput atOneVariance(NodeRun run, UnitInput input, Method method) {
    PointFit fit;
    try {
      fit =
          PointSearch.fit(
              input.sample(), method, run.context().part(PopulationScan.FIRST_PASS, 0.7));
    } catch (UnidentifiedModelException e) {
      throw UnitMessages.refusal(run, e);
    }
    List<Note> cautions = UnitNotes.ofPoint(run, input, fit);
    ModelEstimates rows =
        new ModelEstimates(run, input.geography(), PointMeans.of(run, input, fit.model()));
    UnitNotes.addTo(rows, cautions);
    HglmTables tables = new HglmTables(run, input);
    Table estimates = rows.plainTable(tables.rates());
    return new NodeOutput(
            List.of(
                estimates,
                tables.parameters(fit),
                tables.effects(fit.effects()::get),
                tables.fit(fit)),
            HglmMessages.summary(run, input, Optional.of(method)),
            HglmCharts.of(run, input, estimates, rows, standardizedEffects(fit, method)))
        .withMethods(
            HglmMessages.model(run, input, Optional.of(method)),
            HglmMessages.pointMethods(run, input));
  }

  /** A shrunken effect's own variance is the area variance less its error variance. */
  private static Optional<double[]> standardizedEffects(PointFit fit, Method method) {
    double lambda = fit.model().areaVariance();
    if (!method.hasNormalEffects() || lambda == 0) {
      return Optional.empty();
    }
    return Optional.of(
        fit.effects().stream()
            .mapToDouble(
                v ->
                    v.rows() == 0
                        ? Double.NaN
                        : v.effect() / Math.sqrt(lambda - v.standardError() * v.standardError()))
            .toArray());
  }
}
