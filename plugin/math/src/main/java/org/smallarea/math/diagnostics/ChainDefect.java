package org.smallarea.math.diagnostics;

import java.util.Arrays;
import java.util.Optional;

/** What keeps a parameter's draws from showing convergence, whatever the diagnostics say. */
public enum ChainDefect {
  /** A draw is NaN or infinite. */
  NOT_FINITE,
  /** A chain has fewer than {@link #LEAST_DRAWS} draws. */
  TOO_SHORT,
  /** All draws are equal. */
  CONSTANT,
  /** Each chain stays at a value of its own. */
  ALL_STUCK,
  /** Some chains move and others do not. The diagnostics are still defined. */
  SOME_STUCK;

  /** Each half of a chain needs three draws to have an autocorrelation. */
  public static final int LEAST_DRAWS = 6;

  /** The first defect that applies, in the order of the constants. */
  public static Optional<ChainDefect> of(double[]... chains) {
    if (chains.length == 0) {
      throw new IllegalArgumentException("no chains");
    }
    if (!Arrays.stream(chains).allMatch(Series::isFinite)) {
      return Optional.of(NOT_FINITE);
    }
    if (Series.shortest(chains) < LEAST_DRAWS) {
      return Optional.of(TOO_SHORT);
    }
    long stuck = Arrays.stream(chains).filter(Series::isConstant).count();
    if (stuck < chains.length) {
      return stuck == 0 ? Optional.empty() : Optional.of(SOME_STUCK);
    }
    boolean agree = Arrays.stream(chains).allMatch(chain -> chain[0] == chains[0][0]);
    return Optional.of(agree ? CONSTANT : ALL_STUCK);
  }

  static boolean leavesUndefined(double[]... chains) {
    return of(chains).filter(defect -> defect != SOME_STUCK).isPresent();
  }
}
