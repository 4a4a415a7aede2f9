package org.smallarea.math.diagnostics;

/**
 * The rank-normalised split R-hat of Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021): near 1
 * when all half-chains agree in location and in spread.
 */
public final class Rhat {
  private Rhat() {}

  /** The larger of the values for the draws and for their distances from the median. */
  public static double of(double[]... chains) {
    if (ChainDefect.leavesUndefined(chains)) {
      return Double.NaN;
    }
    SplitDraws split = new SplitDraws(chains);
    return Math.max(split.rankNormalised().rhat(), split.folded().rhat());
  }
}
