package org.smallarea.nodes.output;

import org.smallarea.math.area.Interval;

/** The range of an estimate, which its interval must stay in. */
public enum Scale {
  /** Estimate ± z se. */
  REAL,
  /** Symmetric in the logit, with the error carried there by the delta method. */
  PROPORTION,
  /** Symmetric in the logarithm, likewise. */
  POSITIVE;

  /** The interval for {@code margin} = z se. At the range's edge it is the plain one, cut off. */
  public Interval interval(double estimate, double margin) {
    if (this == PROPORTION && estimate > 0 && estimate < 1) {
      double odds = (1 - estimate) / estimate;
      double factor = Math.exp(margin / (estimate * (1 - estimate)));
      return around(estimate, 1 / (1 + odds * factor), 1 / (1 + odds / factor));
    }
    if (this == POSITIVE && estimate > 0) {
      double factor = Math.exp(margin / estimate);
      if (Double.isFinite(estimate * factor)) {
        return around(estimate, estimate / factor, estimate * factor);
      }
    }
    double lowest = this == REAL ? Double.NEGATIVE_INFINITY : 0;
    double highest = this == PROPORTION ? 1 : Double.POSITIVE_INFINITY;
    return around(
        estimate, Math.max(lowest, estimate - margin), Math.min(highest, estimate + margin));
  }

  private static Interval around(double estimate, double lower, double upper) {
    return new Interval(Math.min(lower, estimate), Math.max(upper, estimate));
  }
}
