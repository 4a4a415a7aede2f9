package org.smallarea.math.direct.interval;

/** The two ends of an interval. */
public record Ends(double lower, double upper) {
  public static final Ends NONE = new Ends(Double.NaN, Double.NaN);

  /** None unless the margin is positive. */
  public static Ends around(double estimate, double margin) {
    return margin > 0 ? new Ends(estimate - margin, estimate + margin) : NONE;
  }

  /** These ends, widened if need be to hold the estimate. */
  public Ends holding(double estimate) {
    return new Ends(Math.min(lower, estimate), Math.max(upper, estimate));
  }

  public boolean exist() {
    return !Double.isNaN(lower) && !Double.isNaN(upper);
  }
}
