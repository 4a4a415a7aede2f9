package org.smallarea.math.evaluation.comparison;

import org.smallarea.math.numerics.StandardNormal;

/** Two half-normal laws of mass ½ each, joined at the median. A spread may be zero. */
public record SplitNormal(double median, double lowerSpread, double upperSpread) {

  /** The law whose central interval at the critical value z has these ends. */
  public static SplitNormal through(double lower, double median, double upper, double z) {
    return new SplitNormal(median, (median - lower) / z, (upper - median) / z);
  }

  /** A value that is known, or is treated as if it were. */
  public static SplitNormal at(double value) {
    return new SplitNormal(value, 0, 0);
  }

  /** At the median itself it is ½, whatever the spreads. */
  public double probabilityAbove(double threshold) {
    double distance = threshold - median;
    return distance == 0
        ? 0.5
        : StandardNormal.above(distance / (distance < 0 ? lowerSpread : upperSpread));
  }

  /** The value that lies where this standard normal score does. */
  double valueAt(double score) {
    return median + score * (score < 0 ? lowerSpread : upperSpread);
  }
}
