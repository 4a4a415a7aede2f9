package org.smallarea.math.area;

/**
 * The shape of an estimate's uncertainty, by the kind of response. Each law is fitted to a mean and
 * a variance. A total of whole numbers is the floor of a continuous law, which takes a half from
 * its mean and adds a twelfth to its variance.
 */
public enum IntervalLaw {
  /** Any amount: normal. */
  AMOUNT,
  /** An amount above zero: log-normal. */
  POSITIVE_AMOUNT,
  /** Events: a floored gamma for a total, and log-normal for a rate. */
  COUNT,
  /** A floored beta for a number of yeses, and a beta for a probability. */
  YES_NO,
  /** Yes or no under a linear model: likewise, but a probability is normal and cut off. */
  LINEAR_YES_NO;

  /**
   * A variance beyond what any law on [0, 1] can have still gives an interval, nearly all of it.
   */
  private static final double LEAST_SHAPES = 0.05;

  /** The interval of an expected mean. */
  public Interval ofMean(double mean, double variance, Tails tails) {
    if (!(variance > 0 && Double.isFinite(mean))) {
      return new Interval(mean + variance, mean + variance);
    }
    double margin = tails.z() * Math.sqrt(variance);
    return switch (this) {
      case AMOUNT, LINEAR_YES_NO -> new Interval(cut(mean - margin), cut(mean + margin));
      case POSITIVE_AMOUNT, COUNT -> logNormal(mean, variance, tails);
      case YES_NO -> beta(mean, variance, tails);
    };
  }

  /** The interval of the actual total of so many units. */
  public Interval ofTotal(double units, double mean, double variance, Tails tails) {
    double centre = mean + 0.5;
    double spread = variance + 1.0 / 12;
    if (this == AMOUNT || this == POSITIVE_AMOUNT || !Double.isFinite(centre + spread)) {
      return ofMean(mean, variance, tails);
    }
    if (this == COUNT) {
      Interval standard = CentralIntervals.gamma(centre * centre / spread, tails);
      double scale = spread / centre;
      return new Interval(
          Math.floor(scale * standard.lower()), Math.floor(scale * standard.upper()));
    }
    double steps = units + 1;
    Interval share = beta(centre / steps, spread / steps / steps, tails);
    return new Interval(
        Math.min(units, Math.floor(steps * share.lower())),
        Math.min(units, Math.floor(steps * share.upper())));
  }

  private static Interval logNormal(double mean, double variance, Tails tails) {
    double logVariance = Math.log1p(variance / mean / mean);
    double median = mean * Math.exp(-logVariance / 2);
    double factor = Math.exp(tails.z() * Math.sqrt(logVariance));
    return new Interval(median / factor, median * factor);
  }

  private static Interval beta(double mean, double variance, Tails tails) {
    if (mean <= 0 || mean >= 1) {
      return LINEAR_YES_NO.ofMean(mean, variance, tails);
    }
    double shapes = Math.max(LEAST_SHAPES, mean * (1 - mean) / variance - 1);
    return CentralIntervals.beta(mean * shapes, (1 - mean) * shapes, tails);
  }

  /** The nearest mean that the response can have. */
  public double cut(double mean) {
    return this == YES_NO || this == LINEAR_YES_NO ? Math.max(0, Math.min(1, mean)) : mean;
  }

  /** How far a piece's mean moves, relatively, when its area's pieces are made to add up. */
  double room(double mean, double areaMean) {
    return switch (this) {
      case AMOUNT -> 1;
      case POSITIVE_AMOUNT, COUNT -> mean;
      case YES_NO -> mean * (1 - mean);
      // A piece that was cut off must be able to move, or an area that was could not be met.
      case LINEAR_YES_NO -> areaMean < 0.5 ? mean : 1 - mean;
    };
  }
}
