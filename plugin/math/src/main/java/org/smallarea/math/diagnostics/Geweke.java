package org.smallarea.math.diagnostics;

import java.util.Arrays;
import org.smallarea.math.numerics.StandardNormal;

/**
 * Geweke's (1992) test that the start and the end of one chain have the same mean, with coda's
 * windows.
 *
 * @param first the share of the draws in the early window
 * @param last the share in the late one
 */
public record Geweke(double first, double last) {
  /** A z-score, NaN where undefined. */
  public record Score(double z) {
    /** Two-sided. */
    public double p() {
      return StandardNormal.beyond(z);
    }
  }

  /** Refuses windows that are empty or overlap. */
  public Geweke {
    if (!(first > 0 && last > 0 && first + last <= 1)) {
      throw new IllegalArgumentException("windows of " + first + " and " + last + " do not fit");
    }
  }

  /** Whether each window of such a chain holds {@link ChainDefect#LEAST_DRAWS} draws. */
  public boolean isLongEnough(int draws) {
    return Math.min(earlyEnd(draws), draws - lateStart(draws)) >= ChainDefect.LEAST_DRAWS;
  }

  /** Undefined if a draw is not finite, or a window is too short, constant or a straight line. */
  public Score score(double[] chain) {
    if (!isLongEnough(chain.length) || !Series.isFinite(chain)) {
      return new Score(Double.NaN);
    }
    double[] early = Arrays.copyOf(chain, earlyEnd(chain.length));
    double[] late = Arrays.copyOfRange(chain, lateStart(chain.length), chain.length);
    double variance = varianceOfMean(early) + varianceOfMean(late);
    return new Score((Series.mean(early) - Series.mean(late)) / Math.sqrt(variance));
  }

  private int earlyEnd(int draws) {
    return (int) Math.ceil(1 + first * (draws - 1));
  }

  private int lateStart(int draws) {
    return (int) Math.floor(draws - last * (draws - 1)) - 1;
  }

  private static double varianceOfMean(double[] window) {
    double atZero = Spectrum.of(window).atZero();
    return atZero > 0 && Double.isFinite(atZero) ? atZero / window.length : Double.NaN;
  }
}
