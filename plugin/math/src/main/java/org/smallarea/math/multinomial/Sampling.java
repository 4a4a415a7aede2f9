package org.smallarea.math.multinomial;

/**
 * How long to sample, and what to keep.
 *
 * @param draws the draws kept from each chain
 * @param burnIn the iterations that tune each chain before any is kept
 * @param thin the iterations per kept draw
 * @param confidence the posterior probability of the intervals
 * @param keepAreaDraws whether the result holds the draws of θ, and not just their summaries
 */
public record Sampling(
    int chains,
    int draws,
    int burnIn,
    int thin,
    long seed,
    double confidence,
    boolean keepAreaDraws) {

  /** Four chains of 2,500 draws and 95% intervals, without the draws of θ. */
  public static final Sampling STANDARD = new Sampling(4, 2500, 200, 1, 1, 0.95, false);

  /** Refuses a number that is out of range. */
  public Sampling {
    if (chains < 1 || draws < 2 || burnIn < 0 || thin < 1) {
      throw new IllegalArgumentException(
          chains + " chains of " + draws + " draws, burn-in " + burnIn + ", thinning " + thin);
    }
    if ((long) chains * draws > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("too many draws: " + chains + " chains of " + draws);
    }
    if (!(confidence > 0 && confidence < 1)) {
      throw new IllegalArgumentException("confidence must be in (0, 1), not " + confidence);
    }
  }

  /** A copy with this many chains, and kept draws in each. */
  public Sampling withChains(int count, int drawsEach) {
    return new Sampling(count, drawsEach, burnIn, thin, seed, confidence, keepAreaDraws);
  }

  /** A copy with this burn-in and thinning. */
  public Sampling withIterations(int discarded, int perDraw) {
    return new Sampling(chains, draws, discarded, perDraw, seed, confidence, keepAreaDraws);
  }

  /** A copy with this seed. */
  public Sampling withSeed(long value) {
    return new Sampling(chains, draws, burnIn, thin, value, confidence, keepAreaDraws);
  }

  /** A copy with intervals of this probability. */
  public Sampling withConfidence(double level) {
    return new Sampling(chains, draws, burnIn, thin, seed, level, keepAreaDraws);
  }

  /** A copy that does or does not keep the draws of θ. */
  public Sampling withAreaDraws(boolean keep) {
    return new Sampling(chains, draws, burnIn, thin, seed, confidence, keep);
  }
}
