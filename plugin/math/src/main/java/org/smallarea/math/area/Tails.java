package org.smallarea.math.area;

import org.smallarea.math.numerics.StandardNormal;

/**
 * What an interval leaves out on each side.
 *
 * @param z the standard normal quantile with that probability above it
 */
public record Tails(double probability, double z) {
  public static Tails of(double confidence) {
    if (!(confidence > 0 && confidence < 1)) {
      throw new IllegalArgumentException("confidence must be between 0 and 1: " + confidence);
    }
    return new Tails((1 - confidence) / 2, StandardNormal.criticalValue(confidence));
  }
}
