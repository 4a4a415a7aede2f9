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
}
