package org.smallarea.math.diagnostics;

/** R-hat and the effective size of equally long series. Both are NaN if no value differs. */
final class HalfChains {
  private final Autocovariance autocovariance;
  private final int length;
  private final double draws;
  private final double within;

  /** The marginal variance as if the series had mixed: (h − 1)/h · within + between. */
  private final double pooled;

  HalfChains(double[][] halves) {
    autocovariance = new Autocovariance(halves);
    length = halves[0].length;
    draws = (double) length * halves.length;
    double atZero = autocovariance.at(0);
    within = atZero * length / (length - 1);
    pooled = atZero + autocovariance.varianceOfMeans();
  }

  double rhat() {
    return within > 0 ? Math.sqrt(pooled / within) : Double.NaN;
  }

  /**
   * By Geyer's initial monotone sequence: pairs of autocorrelations, while their sum is positive.
   */
  double effectiveSize() {
    if (pooled == 0 || !Double.isFinite(pooled)) {
      return Double.NaN;
    }
    int lag = 0;
    double even = 1;
    double pair = even + correlation(1);
    double least = pair;
    double sum = 0;
    while (pair > 0 && lag < length - 5) {
      least = Math.min(least, pair);
      sum += least;
      lag += 2;
      even = correlation(lag);
      pair = even + correlation(lag + 1);
    }
    // The last even lag steadies the estimate for antithetic chains.
    double time = lag == 0 ? 2 : 2 * sum - 1 + (even > 0 || pair >= 0 ? even : 0);
    return draws / Math.max(time, 1 / Math.log10(draws));
  }

  private double correlation(int lag) {
    return 1 - (within - autocovariance.at(lag)) / pooled;
  }
}
