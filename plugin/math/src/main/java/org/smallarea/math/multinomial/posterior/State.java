package org.smallarea.math.multinomial.posterior;

import java.util.SplittableRandom;

/**
 * A value of log τ and μ.
 *
 * @param w the standard coordinates of μ in the slice
 * @param logWeight the log of the density over the proposal's
 */
record State(Slice slice, double[] w, double[] profile, double logDensity, double logWeight) {

  static State draw(Density density, Proposal proposal, SplittableRandom random) {
    return at(density, proposal, proposal.drawSlice(random), proposal.drawStandard(random));
  }

  /** The coordinates u of μ. */
  double[] point() {
    return slice.point(w);
  }

  static State at(Density density, Proposal proposal, Slice slice, double[] w) {
    double log = density.log(slice.logTau(), slice.point(w));
    return new State(slice, w, density.lastProfile(), log, log - proposal.logDensity(slice, w));
  }
}
