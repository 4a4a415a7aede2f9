package org.smallarea.math.gp.cells;

import java.util.function.IntToDoubleFunction;

/** The covariance that comes from an effect which all cells with the same code share. */
public final class SharedEffects {
  private SharedEffects() {}

  /** Adds to each cell its code's variance times the sum of g over the cells with that code. */
  public static void add(double[] sums, double[] codes, double[] g, IntToDoubleFunction variance) {
    int least = Integer.MAX_VALUE;
    int most = -1;
    for (double code : codes) {
      least = Math.min(least, (int) code);
      most = Math.max(most, (int) code);
    }
    double[] totals = new double[Math.max(0, most - least + 1)];
    for (int i = 0; i < codes.length; i++) {
      totals[(int) codes[i] - least] += g[i];
    }
    for (int i = 0; i < codes.length; i++) {
      sums[i] += variance.applyAsDouble((int) codes[i]) * totals[(int) codes[i] - least];
    }
  }
}
