package org.smallarea.math.multinomial.cone;

/**
 * log Γ by Stirling's series, to about 1e-13. The likelihood needs differences of log Γ at
 * arguments up to 1e11, which lose every digit unless the series' remainder is kept apart; Commons
 * Math does not offer that.
 */
public final class LogGamma {
  static final double HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  /** Smaller arguments are raised to this by Γ(x + 1) = x Γ(x). */
  private static final double SERIES_FROM = 8;

  private LogGamma() {}

  public static double value(double x) {
    double product = 1;
    double raised = x;
    for (; raised < SERIES_FROM; raised++) {
      product *= raised;
    }
    double value = stirling(raised) + series(raised);
    return x < SERIES_FROM ? value - Math.log(product) : value;
  }

  /** log Γ(x) less Stirling's formula (x − ½) log x − x + ½ log 2π. */
  public static double remainder(double x) {
    return x >= SERIES_FROM ? series(x) : value(x) - stirling(x);
  }

  /** The derivative of log Γ. */
  public static double digamma(double x) {
    double sum = 0;
    double raised = x;
    for (; raised < SERIES_FROM; raised++) {
      sum += 1 / raised;
    }
    double r = 1 / raised;
    double s = r * r;
    double series = 1.0 / 12 - s * (1.0 / 120 - s * (1.0 / 252 - s * (1.0 / 240 - s / 132)));
    return Math.log(raised) - 0.5 * r - s * series - sum;
  }

  /** log(1 + x). Java 17's own is a slow native call. */
  public static double log1p(double x) {
    double sum = 1 + x;
    // The second term restores what rounding the sum lost.
    return Math.log(sum) + (x - (sum - 1)) / sum;
  }

  /** exp(x) − 1, to 1e-13. Java 17's own is a slow native call. */
  static double expm1(double x) {
    return Math.abs(x) > 2e-3 ? Math.exp(x) - 1 : x * (1 + x * (0.5 + x * (1.0 / 6 + x / 24)));
  }

  /** log(x / y), accurate when they are close. */
  static double logRatio(double x, double y) {
    return x < 0.5 * y ? Math.log(x / y) : log1p((x - y) / y);
  }

  private static double stirling(double x) {
    return (x - 0.5) * Math.log(x) - x + HALF_LOG_TWO_PI;
  }

  private static double series(double x) {
    double r = 1 / x;
    double s = r * r;
    double tail = 1.0 / 1680 - s * (1.0 / 1188 - s * (691.0 / 360360));
    return r * (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s * tail)));
  }
}
