package org.smallarea.math.gp;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The kernel's standard deviations and length scales. A term that is not listed is left out of the
 * kernel.
 *
 * @param standardized whether numeric columns are first centred and scaled by their trial-weighted
 *     mean and standard deviation in the sample
 */
public record Hyperparameters(Map<Term, Double> values, boolean standardized) {
  /** Refuses a value that is negative or not finite, and a length scale of 0. */
  public Hyperparameters {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
    values.forEach(
        (term, value) -> {
          if (!Double.isFinite(value) || value < 0 || (value == 0 && term.isLength())) {
            throw new IllegalArgumentException(term + " cannot be " + value);
          }
        });
  }

  /** The square of a standard deviation; 0 if it is left out. */
  double variance(Term term) {
    double deviation = values.getOrDefault(term, 0.0);
    return deviation * deviation;
  }

  /** The inverse square of a length scale; 0 if it is left out. */
  double relevance(Term term) {
    double length = values.getOrDefault(term, Double.POSITIVE_INFINITY);
    return 1 / (length * length);
  }
}
