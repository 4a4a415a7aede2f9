package org.smallarea.math.arealevel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.smallarea.math.RunContext;

/**
 * Finds every θ ≥ 0 where a likelihood's slope crosses zero from above. These likelihoods can have
 * several peaks, or their highest at 0, where Newton steps go astray. So the search climbs a
 * geometric ladder, and solves within every bracket that it finds.
 */
public final class PeakSearch {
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
   */
  public record Range(double lowest, double firstRung, double enough) {}

  private final DoubleUnaryOperator slope;

  /** The solver asks again for the ends of its bracket. */
  private final Map<Double, Double> slopes = new HashMap<>();

  /** The slope must turn negative in the end, or throw. */
  public PeakSearch(DoubleUnaryOperator slope) {
    this.slope = slope;
  }

  /** Ascending. */
  public List<Double> peaks(Range range, RunContext context) {
    List<Double> peaks = new ArrayList<>();
    double below = range.lowest();
    if (slopeAt(below) <= 0) {
      peaks.add(below);
    }
    double span = Math.log(range.enough() / range.firstRung());
    for (double above = range.firstRung();
        below < range.enough() || slopeAt(below) > 0;
        above *= RUNG_RATIO) {
      if (slopeAt(below) > 0 && slopeAt(above) <= 0) {
        BrentSolver solver = new BrentSolver(ACCURACY, ACCURACY * range.firstRung(), 0);
        peaks.add(solver.solve(MOST_STEPS, this::slopeAt, below, above));
      }
      context.progress(Math.log(above / range.firstRung()) / span);
      below = above;
    }
    return peaks;
  }

  public int evaluations() {
    return slopes.size();
  }

  private double slopeAt(double theta) {
    return slopes.computeIfAbsent(theta, slope::applyAsDouble);
  }
}
