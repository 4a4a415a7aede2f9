package org.smallarea.math.multinomial.cone;

import java.util.SplittableRandom;

/**
 * Exact ordered gammas for a run of cells that lie close together, however strongly their shapes
 * contradict the order.
 *
 * <p>The run's total is Gamma(S), with S the sum of its shapes a, and is independent of its shares
 * p, whose logs have the density Π p^a. For any positive x that sums to S this is Π exp(−λ gap) × Π
 * p^x, where a cell's λ sums a − x over it and the cells outside it. So the gaps are proposed as
 * exponentials of rate λ, and kept with probability Π (S p / x)^x ≤ 1. Any x with positive rates is
 * exact; the most efficient is the one whose own gaps are 1 / λ, which Newton's method finds.
 */
final class GapSampler {
  private static final int MOST_STEPS = 500;

  private final int from;
  private final Cone run;
  private final double[] shapes;
  private final double[] gaps;
  private final double[] rates;
  private final double[] anchor;
  private final double[] anchorLogs;
  private double totalShape;
  private double anchorSum;

  /** Prepares for cells [from, to) of the cone. */
  GapSampler(Cone cone, int from, int to, double[] allShapes, UnimodalFit fit) {
    this.from = from;
    int cells = to - from;
    run = new Cone(cells, Math.max(0, Math.min(cells - 1, cone.mode() - from)));
    shapes = new double[cells];
    gaps = new double[cells];
    rates = new double[cells];
    anchor = new double[cells];
    anchorLogs = new double[cells];
    for (int cell = 0; cell < cells; cell++) {
      shapes[cell] = allShapes[from + cell];
      totalShape += shapes[cell];
    }
    guessGaps(fit);
    for (int step = 0; !placeAnchor(); step++) {
      if (step == MOST_STEPS) {
        throw new IllegalStateException("no proposal found for an ordered Dirichlet draw");
      }
      improveGaps();
    }
  }

  /** Sets the run's entries of {@code logs}. */
  void draw(SplittableRandom random, double[] logs) {
    double logSum;
    double logAcceptance;
    do {
      logs[from + run.mode()] = 0;
      double sum = 1;
      logAcceptance = 0;
      for (int position = run.cells() - 2; position >= 0; position--) {
        int cell = run.inwards(position);
        double log = logs[from + run.inner(cell)] - random.nextExponential() / rates[cell];
        logs[from + cell] = log;
        sum += Math.exp(log);
        logAcceptance += anchor[cell] * (log - anchorLogs[cell]);
      }
      logAcceptance -= totalShape * LogGamma.logRatio(sum, anchorSum);
      logSum = Math.log(sum);
    } while (-random.nextExponential() > logAcceptance);
    double shift = Gammas.drawLog(totalShape, random) - logSum;
    for (int cell = 0; cell < run.cells(); cell++) {
      logs[from + cell] += shift;
    }
  }

  private void guessGaps(UnimodalFit fit) {
    double outside = 0;
    for (int position = 0; position < run.cells() - 1; position++) {
      int cell = run.inwards(position);
      double level = fit.level(from + cell);
      outside = level + (position == run.mode() ? 0 : outside);
      double rate = fit.pull(from + cell) + Math.min(outside, Math.sqrt(outside / 2));
      gaps[cell] = LogGamma.logRatio(fit.level(from + run.inner(cell)), level) + 1 / rate;
    }
  }

  /** Sets x and λ from the gaps, and says whether every gap is near enough to 1 / λ. */
  private boolean placeAnchor() {
    anchor[run.mode()] = 1;
    anchorSum = 1;
    for (int position = run.cells() - 2; position >= 0; position--) {
      int cell = run.inwards(position);
      anchorLogs[cell] = anchorLogs[run.inner(cell)] - gaps[cell];
      anchor[cell] = Math.exp(anchorLogs[cell]);
      anchorSum += anchor[cell];
    }
    for (int cell = 0; cell < run.cells(); cell++) {
      anchor[cell] *= totalShape / anchorSum;
      rates[cell] = shapes[cell] - anchor[cell];
    }
    boolean near = true;
    for (int position = 0; position < run.cells() - 1; position++) {
      int cell = run.inwards(position);
      rates[run.inner(cell)] += rates[cell];
      near &= Math.abs(rates[cell] * gaps[cell] - 1) < 0.2;
    }
    return near;
  }

  /** A damped Newton step up Σ (a t − exp t) + Σ log gap, eliminating from the outside in. */
  private void improveGaps() {
    int cells = run.cells();
    double[] stiffness = anchor.clone();
    double[] force = new double[cells];
    for (int position = 0; position < cells; position++) {
      int cell = run.inwards(position);
      force[cell] += shapes[cell] - anchor[cell];
      if (cell != run.mode()) {
        double push = 1 / gaps[cell];
        double share = stiffness[cell] / (stiffness[cell] + push * push);
        force[run.inner(cell)] += force[cell] + share * (push - force[cell]);
        stiffness[run.inner(cell)] += share * push * push;
      }
    }
    double[] move = new double[cells];
    double[] widening = new double[cells];
    move[run.mode()] = force[run.mode()] / stiffness[run.mode()];
    double largestShrink = 0;
    for (int position = cells - 2; position >= 0; position--) {
      int cell = run.inwards(position);
      double push = 1 / gaps[cell];
      double innerMove = move[run.inner(cell)];
      widening[cell] =
          (push - force[cell] + stiffness[cell] * innerMove) / (stiffness[cell] + push * push);
      move[cell] = innerMove - widening[cell];
      largestShrink = Math.max(largestShrink, -widening[cell] * push);
    }
    // Exact for one gap whose rate is fixed; and no gap can close.
    double damping = 1 / (1 + largestShrink);
    for (int cell = 0; cell < cells; cell++) {
      gaps[cell] += damping * widening[cell];
    }
  }
}
