package org.smallarea.math.gp.average;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.numerics.Vectors;

/**
 * The posterior of a function's average in each group of cells. A group without units has NaN as
 * its mean and variance.
 *
 * @param slopes the average of the function's derivative
 */
public record GroupAverages(double[] means, double[] variances, double[] slopes) {
  public static GroupAverages undefined(int groups) {
    double[] means = Vectors.filled(groups, Double.NaN);
    return new GroupAverages(means, means.clone(), new double[groups]);
  }

  /** The mixture of these posteriors, whose weights sum to 1. */
  public static GroupAverages mixed(List<GroupAverages> parts, double[] weights) {
    int size = parts.get(0).means.length;
    GroupAverages mixed = new GroupAverages(new double[size], new double[size], new double[size]);
    for (int k = 0; k < weights.length; k++) {
      Vectors.addScaled(mixed.means, weights[k], parts.get(k).means, 0, size);
      Vectors.addScaled(mixed.slopes, weights[k], parts.get(k).slopes, 0, size);
    }
    for (int k = 0; k < weights.length; k++) {
      for (int i = 0; i < size; i++) {
        double shift = parts.get(k).means[i] - mixed.means[i];
        mixed.variances[i] += weights[k] * (parts.get(k).variances[i] + shift * shift);
      }
    }
    return mixed;
  }

  /** The groups at these positions, in this order. */
  public GroupAverages take(int[] positions) {
    return new GroupAverages(
        Vectors.take(means, positions),
        Vectors.take(variances, positions),
        Vectors.take(slopes, positions));
  }

  public double[] errors() {
    return Arrays.stream(variances).map(Math::sqrt).toArray();
  }
}
