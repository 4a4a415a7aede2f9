package org.smallarea.math.diagnostics;

import java.util.Arrays;

/**
 * A chain's spectral density at frequency zero, from the Yule-Walker autoregression with the least
 * AIC, as coda's {@code spectrum0.ar} defines it.
 *
 * @param atZero n times the variance of the chain's mean; 0 for a constant or a straight line
 * @param variance the variance of the draws, with divisor n − 1
 */
record Spectrum(int order, double atZero, double variance) {
  /** Draws that leave less of their variance than this around a line are that line. */
  private static final double LEAST_RESIDUAL_SHARE = 1e-13;

  static Spectrum of(double[] draws) {
    int n = draws.length;
    Autocovariance autocovariance = new Autocovariance(draws);
    double[] g = new double[Math.min(n - 1, (int) (10 * Math.log10(n))) + 1];
    Arrays.setAll(g, autocovariance::at);
    double variance = g[0] * n / (n - 1);
    if (g[0] - varianceOfTrend(draws) <= LEAST_RESIDUAL_SHARE * g[0]) {
      return new Spectrum(0, 0, variance);
    }
    Spectrum best = new Spectrum(0, variance, variance);
    double leastAic = n * Math.log(g[0]);
    double innovation = g[0];
    double[] phi = {};
    // Order n − 1 would leave no degree of freedom.
    for (int p = 1; p < Math.min(g.length, n - 1); p++) {
      phi = levinsonDurbinStep(phi, g, innovation);
      innovation *= 1 - phi[p - 1] * phi[p - 1];
      double aic = n * Math.log(innovation) + 2 * p;
      if (aic < leastAic) {
        leastAic = aic;
        double gain = 1 - Arrays.stream(phi).sum();
        best = new Spectrum(p, innovation * n / (n - p - 1) / (gain * gain), variance);
      }
    }
    return best;
  }

  /** The coefficients of the next order. */
  private static double[] levinsonDurbinStep(double[] phi, double[] g, double innovation) {
    int p = phi.length;
    double unexplained = g[p + 1];
    for (int j = 0; j < p; j++) {
      unexplained -= phi[j] * g[p - j];
    }
    double[] next = new double[p + 1];
    next[p] = unexplained / innovation;
    for (int j = 0; j < p; j++) {
      next[j] = phi[j] - next[p] * phi[p - 1 - j];
    }
    return next;
  }

  /** The variance, with divisor n, of the least-squares line in the draw number. */
  private static double varianceOfTrend(double[] draws) {
    double n = draws.length;
    double middle = (n - 1) / 2;
    double products = 0;
    for (int i = 0; i < draws.length; i++) {
      products += (i - middle) * (draws[i] - draws[0]);
    }
    double covariance = products / n;
    return covariance * covariance / ((n * n - 1) / 12);
  }
}
