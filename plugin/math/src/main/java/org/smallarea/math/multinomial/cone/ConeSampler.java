package org.smallarea.math.multinomial.cone;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Exact draws of a Dirichlet vector cut to the cone.
 *
 * <p>A range of cells is drawn either by {@link GapSampler}, or as two independent parts, again and
 * again until the two cells at the cut are in order. Both are rejection samplers, so the rough
 * costs that choose between them affect the time alone.
 */
public final class ConeSampler {
  /** Plain draws to try before planning, which costs about as much. */
  private static final int PLAIN_TRIES = 3;

  private final Cone cone;
  private final UnimodalFit fit;

  /** Each cell's level, in standard deviations of a gamma. */
  private final double[] height;

  // Edge e joins cells e − 1 and e. A cost is minus the log of a chance of acceptance.
  private final double[] cutCost;
  private final double[] gapCostUpTo;

  /** Sets the logs of ordered gammas in some range of cells. */
  private interface Part {
    void draw(SplittableRandom random, double[] logs);
  }

  public ConeSampler(Cone cone) {
    this.cone = cone;
    fit = new UnimodalFit(cone);
    height = new double[cone.cells()];
    cutCost = new double[cone.cells()];
    gapCostUpTo = new double[cone.cells()];
  }

  /** Sets {@code shares} to a draw. */
  public void draw(double[] shapes, SplittableRandom random, double[] shares) {
    // Shares that underflow to 0 would pass for ordered, so small shapes skip the plain tries.
    boolean plain = true;
    for (double shape : shapes) {
      plain &= shape > 0.1;
    }
    for (int i = 0; plain && i < PLAIN_TRIES; i++) {
      Gammas.dirichlet(shapes, random, shares);
      if (cone.contains(shares)) {
        return;
      }
    }
    fit.fit(shapes);
    estimateCosts();
    plan(shapes, 0, cone.cells()).draw(random, shares);
    Gammas.logsToShares(shares);
  }

  private void estimateCosts() {
    Arrays.setAll(height, cell -> 2 * Math.sqrt(fit.level(cell)));
    for (int edge = 1; edge < cone.cells(); edge++) {
      double distance = Math.abs(height[edge] - height[edge - 1]);
      gapCostUpTo[edge] = gapCostUpTo[edge - 1] + Math.log(1 + distance / 2);
      boolean rising = edge <= cone.mode();
      if (fit.tied(rising ? edge - 1 : edge)) {
        cutCost[edge] = Double.POSITIVE_INFINITY;
      } else {
        double pairs =
            crowd(edge - 1, rising ? 0 : cone.mode(), edge)
                * crowd(edge, edge, rising ? cone.mode() + 1 : cone.cells());
        double inversions = pairs * 0.5 * Math.exp(-distance * (0.56 + 0.2 * distance));
        cutCost[edge] = 1.8 * inversions / Math.sqrt(1 + inversions);
      }
    }
  }

  /** About how many of the cells [from, to) overlap this one. */
  private double crowd(int cell, int from, int to) {
    double crowd = 0;
    for (int other = from; other < to; other++) {
      crowd += Math.max(0, 1 - Math.abs(height[other] - height[cell]) / 2);
    }
    return crowd;
  }

  private Part plan(double[] shapes, int from, int to) {
    if (to - from == 1) {
      return (random, logs) -> logs[from] = Gammas.drawLog(shapes[from], random);
    }
    int cut = bestCut(from, to);
    if (cut == from) {
      return new GapSampler(cone, from, to, shapes, fit)::draw;
    }
    Part left = plan(shapes, from, cut);
    Part right = plan(shapes, cut, to);
    int outer = cut <= cone.mode() ? cut - 1 : cut;
    int inner = cone.inner(outer);
    return (random, logs) -> {
      do {
        left.draw(random, logs);
        right.draw(random, logs);
      } while (logs[outer] > logs[inner]);
    };
  }

  /** The edge where a cut saves the most, or {@code from} if none saves anything. */
  private int bestCut(int from, int to) {
    int best = from;
    double bestSaving = 0;
    for (int edge = from + 1; edge < to; edge++) {
      double smallerSide =
          Math.min(
              gapCostUpTo[edge - 1] - gapCostUpTo[from], gapCostUpTo[to - 1] - gapCostUpTo[edge]);
      // A costly side will be cut in its turn, which caps what parting from it saves.
      double saving =
          smallerSide / (1 + smallerSide / 4)
              + (gapCostUpTo[edge] - gapCostUpTo[edge - 1])
              - cutCost[edge];
      if (saving > bestSaving) {
        best = edge;
        bestSaving = saving;
      }
    }
    return best;
  }
}
