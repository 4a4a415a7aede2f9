package org.smallarea.math.hglm.variance;

import java.util.function.DoubleUnaryOperator;
import org.smallarea.math.RunContext;
import org.smallarea.math.hglm.Family;

/**
 * Finds the fixed point of an update of the variance ratio, by the secant method on its logarithm.
 *
 * <p>Repeating the update takes thousands of rounds near zero. A library's solver needs a bracket,
 * and jumps about in it; here each round starts from the last one's mode, so near points are cheap.
 */
public final class RatioSearch {
  private static final int MOST_ROUNDS = 200;
  private static final int ROUNDS_BEFORE_BISECTION = 50;

  /** Short enough not to leap over a fixed point and its unstable neighbour. */
  private static final double LONGEST_STEP = 1.5;

  /** Where the search ended. The last update was made there. */
  public enum End {
    FIXED_POINT,
    FLOOR,
    CEILING,
    OUT_OF_ROUNDS
  }

  private final double floor;
  private final double ceiling;
  private final double tolerance;
  private final RunContext context;
  private int rounds;

  /**
   * A search between a floor and the largest ratio that makes sense for the family.
   *
   * @param tolerance of the ratio's logarithm
   */
  public RatioSearch(Family family, double floor, double tolerance, RunContext context) {
    this.floor = Math.log(floor);
    this.ceiling = Math.log(largestRatio(family));
    this.tolerance = tolerance;
    this.context = context;
  }

  /** Without a dispersion the ratio is the variance on the link scale, where 1e4 is absurd. */
  public static double largestRatio(Family family) {
    return family.hasDispersion() ? 1e10 : 1e4;
  }

  /** The rounds of all searches so far. */
  int rounds() {
    return rounds;
  }

  public End run(double start, DoubleUnaryOperator update) {
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    double at = Math.log(start);
    double step = 0;
    double lastGap = Double.NaN;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      context.progress(1 - Math.pow(0.75, rounds++));
      double gap = gap(update.applyAsDouble(Math.exp(at)), at);
      if (gap > 0) {
        below = at;
      } else {
        above = at;
      }
      if (above <= floor || below >= ceiling) {
        return gap > 0 ? End.CEILING : End.FLOOR;
      }
      double next = at + step(gap, lastGap, step);
      boolean bracketed = Double.isFinite(above - below);
      if (bracketed && (next < below || next > above || round > ROUNDS_BEFORE_BISECTION)) {
        next = (below + above) / 2;
      }
      if (Math.abs(next - at) < tolerance) {
        return End.FIXED_POINT;
      }
      next = Math.max(floor, Math.min(ceiling, next));
      step = next - at;
      at = next;
      lastGap = gap;
    }
    return End.OUT_OF_ROUNDS;
  }

  /** log(updated/current), kept finite. An update of 0/0 has seen no variation between areas. */
  private static double gap(double updated, double at) {
    return updated > 0 ? Math.min(Math.log(updated) - at, 50) : -50;
  }

  /** The secant's step if it goes the update's way; otherwise one that grows round by round. */
  private static double step(double gap, double lastGap, double lastStep) {
    double slope = (gap - lastGap) / lastStep;
    double length =
        slope < 0 ? Math.abs(gap / slope) : Math.max(Math.abs(gap), 2 * Math.abs(lastStep));
    return gap == 0 ? 0 : Math.copySign(Math.min(length, LONGEST_STEP), gap);
  }
}
