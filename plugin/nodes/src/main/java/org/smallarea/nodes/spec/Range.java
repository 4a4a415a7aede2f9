package org.smallarea.nodes.spec;

import java.util.ArrayList;
import java.util.List;

/** The finite numbers between two bounds, either of which may be infinite. */
public record Range(double lowest, double highest, boolean boundsIncluded) {
  public static final Range ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** The bounds themselves are out of range. */
  public static Range between(double lowest, double highest) {
    return new Range(lowest, highest, false);
  }

  public static Range atLeast(double lowest) {
    return new Range(lowest, Double.POSITIVE_INFINITY, true);
  }

  public boolean contains(double value) {
    return Double.isFinite(value)
        && (boundsIncluded
            ? value >= lowest && value <= highest
            : value > lowest && value < highest);
  }

  /** For messages: {@code a number above 0 and below 1}. */
  public String phrase() {
    List<String> bounds = new ArrayList<>();
    if (Double.isFinite(lowest)) {
      bounds.add((boundsIncluded ? "no less than " : "above ") + Phrases.exact(lowest));
    }
    if (Double.isFinite(highest)) {
      bounds.add((boundsIncluded ? "no more than " : "below ") + Phrases.exact(highest));
    }
    return ("a number " + Phrases.listed(bounds, "and")).strip();
  }
}
