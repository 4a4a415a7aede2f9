package org.smallarea.nodes.hglm;

import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.area.FiniteTarget;
import org.smallarea.math.area.UnitEstimate;
import org.smallarea.math.area.UnitEstimates;
import org.smallarea.math.hglm.AreaMean;
import org.smallarea.math.hglm.predict.AreaPredictor;
import org.smallarea.math.hglm.predict.FinitePopulation;
import org.smallarea.math.hglm.predict.FittedModel;
import org.smallarea.math.hglm.predict.PieceSums;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.unitlevel.UnitInput;

/** The areas' means from a fit at one area variance, with the intervals of those methods. */
final class PointMeans {
  private PointMeans() {}

  static UnitEstimates of(NodeRun run, UnitInput input, FittedModel model) {
    double confidence = run.get(SharedOptions.CONFIDENCE);
    PieceSums cells = input.population(model.predictor(), run.context().part(0.7, 0.95));
    FiniteTarget target = input.target().means();
    int areas = input.areas().reported();
    List<AreaMean> means;
    if (target.isFinite()) {
      PieceSums known = input.known(model.predictor(), run.context());
      double[] totals = input.tables().sumByUnit(input.sampled().totals());
      FinitePopulation predictor = new FinitePopulation(model, confidence);
      means =
          Parallel.map(
              areas, run.context(), i -> predictor.predict(i, cells.of(i), known.of(i), totals[i]));
    } else {
      AreaPredictor predictor = new AreaPredictor(model, confidence);
      means = Parallel.map(areas, run.context(), i -> predictor.predict(i, cells.of(i)));
    }
    input
        .target()
        .warnIfUnitsVary(
            means.stream().mapToDouble(AreaMean::standardError).toArray(),
            means.stream().mapToDouble(AreaMean::unitVariance).toArray());
    List<UnitEstimate> units =
        IntStream.range(0, areas)
            .mapToObj(i -> unit(means.get(i), cells.of(i).size(), target.unseen(i)))
            .toList();
    double overall =
        units.stream()
                .filter(unit -> !unit.isEmpty())
                .mapToDouble(unit -> unit.size() * unit.estimate())
                .sum()
            / units.stream().mapToDouble(UnitEstimate::size).sum();
    return new UnitEstimates(units, new double[] {overall}, overall, Double.NaN);
  }

  private static UnitEstimate unit(AreaMean mean, double size, double unseen) {
    return new UnitEstimate(
        mean.estimate(),
        mean.standardError(),
        mean.lower(),
        mean.upper(),
        size > 0 && unseen == 0,
        Double.NaN,
        Double.NaN,
        size);
  }
}
