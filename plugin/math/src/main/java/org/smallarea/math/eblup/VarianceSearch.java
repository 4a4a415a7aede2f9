package org.smallarea.math.eblup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.smallarea.math.RunContext;

/**
 * Finds θ ≥ 0 where a likelihood's slope crosses zero from above. These likelihoods can have
 * several peaks, or their highest at 0, where Newton steps go astray. So the search climbs a
 * geometric ladder, solves within every bracket that it finds, and keeps the highest peak.
 */
final class VarianceSearch {
  private static final double RUNG_RATIO = 2;
  private static final double ACCURACY = 1e-11;

  /** Brent's method ends within the square of the 40 or so steps that bisection would take. */
  private static final int MOST_STEPS = 2000;

  /**
   * Where to look.
   *
   * @param lowest 0, or what stands in for it
   * @param firstRung small enough for the slope to be about linear below it
   * @param enough beyond this, the first negative slope ends the climb
   * @param limit a slope still positive here means that there is no finite peak
   */
  record Range(double lowest, double firstRung, double enough, double limit) {}

  private final AreaData data;
  private final ToDoubleFunction<WeightedFit> slope;
  private final RunContext context;
  private final WeightedFit.Workspace workspace;

  /** The solver asks again for the ends of its bracket. */
  private final Map<Double, Double> slopes = new HashMap<>();

  VarianceSearch(AreaData data, ToDoubleFunction<WeightedFit> slope, RunContext context) {
    this.data = data;
    this.slope = slope;
    this.context = context;
    this.workspace = new WeightedFit.Workspace(data.areas());
  }

  /** The fit at the peak with the least {@code deviance}. */
  WeightedFit best(Range range, ToDoubleFunction<WeightedFit> deviance) {
    List<Double> peaks = new ArrayList<>();
    double below = range.lowest();
    if (slopeAt(below) <= 0) {
      peaks.add(below);
    }
    double span = Math.log(range.enough() / range.firstRung());
    for (double above = range.firstRung();
        below < range.enough() || slopeAt(below) > 0;
        above *= RUNG_RATIO) {
      if (below > range.limit()) {
        throw new NotEstimableException(NotEstimableException.Reason.NO_RESIDUAL_VARIATION);
      }
      if (slopeAt(below) > 0 && slopeAt(above) <= 0) {
        BrentSolver solver = new BrentSolver(ACCURACY, ACCURACY * range.firstRung(), 0);
        peaks.add(solver.solve(MOST_STEPS, this::slopeAt, below, above));
      }
      context.progress(Math.log(above / range.firstRung()) / span);
      below = above;
    }
    return peaks.stream()
        .map(theta -> new WeightedFit(data, theta, workspace, context))
        .min(Comparator.comparingDouble(deviance))
        .orElseThrow(() -> new NotEstimableException(NotEstimableException.Reason.COLLINEAR));
  }

  int evaluations() {
    return slopes.size();
  }

  private double slopeAt(double theta) {
    return slopes.computeIfAbsent(
        theta, at -> slope.applyAsDouble(new WeightedFit(data, at, workspace, context)));
  }
}
