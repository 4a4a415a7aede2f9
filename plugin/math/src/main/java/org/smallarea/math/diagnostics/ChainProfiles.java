package org.smallarea.math.diagnostics;

import java.util.Arrays;

/** The curves by which chains are judged by eye. */
public final class ChainProfiles {
  private ChainProfiles() {}

  /** The autocorrelations at lags 0 to {@code lastLag}, or n − 1 if less; NaN for a constant. */
  public static double[] autocorrelations(double[] chain, int lastLag) {
    Autocovariance autocovariance = new Autocovariance(chain);
    double variance = autocovariance.at(0);
    double[] correlations = new double[Math.min(lastLag + 1, chain.length)];
    Arrays.setAll(correlations, lag -> autocovariance.at(lag) / variance);
    return correlations;
  }

  /**
   * For each chain of finite draws, the share of them in each of {@code bins} equal stretches of
   * the ranks among all draws. Chains that agree have the same shares.
   */
  public static double[][] rankShares(double[][] chains, int bins) {
    double[] ranks = Ordering.of(Series.concatenated(chains)).ranks();
    double[][] shares = new double[chains.length][bins];
    int next = 0;
    for (int c = 0; c < chains.length; c++) {
      for (int i = 0; i < chains[c].length; i++) {
        shares[c][(int) ((ranks[next++] - 0.5) / ranks.length * bins)] += 1.0 / chains[c].length;
      }
    }
    return shares;
  }
}
