package org.smallarea.math.mixture;

import java.util.Arrays;

/** One domain's share and the normal distribution of its auxiliaries, on the standard scale. */
final class Component {
  final double share;
  final double[] mean;
  final double[] covariance;

  /** Whether the covariance had to be raised to the floor. */
  final boolean floored;

  /** W with WᵀW = Σ⁻¹. */
  final double[] whitening;

  /** log(share × density) at the mean, less the constant (q/2)·log 2π. */
  final double logPeak;

  Component(double share, double[] mean, double[] covariance) {
    this.share = share;
    this.mean = mean;
    floored = Covariances.isSingular(covariance);
    this.covariance = floored ? Covariances.floored(covariance) : covariance;
    whitening = Covariances.whitening(this.covariance);
    double peak = Math.log(share);
    for (int j = 0; j < mean.length; j++) {
      peak += Math.log(whitening[Covariances.index(j, j)]);
    }
    logPeak = peak;
  }

  /** The least variance that an auxiliary has once the earlier ones are known. */
  double leastOwnVariance() {
    double largest = 0;
    for (int j = 0; j < mean.length; j++) {
      largest = Math.max(largest, whitening[Covariances.index(j, j)]);
    }
    return 1 / (largest * largest);
  }

  /** The number of values in a component: its share, mean and covariance. */
  static int length(int auxiliaries) {
    return 1 + auxiliaries + Covariances.length(auxiliaries);
  }

  static double[] flatten(Component[] components) {
    int auxiliaries = components[0].mean.length;
    int length = length(auxiliaries);
    double[] values = new double[components.length * length];
    for (int h = 0; h < components.length; h++) {
      double[] covariance = components[h].covariance;
      values[h * length] = components[h].share;
      System.arraycopy(components[h].mean, 0, values, h * length + 1, auxiliaries);
      System.arraycopy(covariance, 0, values, h * length + 1 + auxiliaries, covariance.length);
    }
    return values;
  }

  /** The inverse of {@link #flatten}. */
  static Component[] unflatten(double[] values, int auxiliaries) {
    int length = length(auxiliaries);
    Component[] components = new Component[values.length / length];
    for (int h = 0; h < components.length; h++) {
      int meanAt = h * length + 1;
      components[h] =
          new Component(
              values[h * length],
              Arrays.copyOfRange(values, meanAt, meanAt + auxiliaries),
              Arrays.copyOfRange(values, meanAt + auxiliaries, (h + 1) * length));
    }
    return components;
  }

  /** The largest difference in any share, mean or covariance. */
  static double distance(Component[] first, Component[] second) {
    double largest = 0;
    for (int h = 0; h < first.length; h++) {
      largest = Math.max(largest, Math.abs(first[h].share - second[h].share));
      largest = Math.max(largest, distance(first[h].mean, second[h].mean));
      largest = Math.max(largest, distance(first[h].covariance, second[h].covariance));
    }
    return largest;
  }

  private static double distance(double[] first, double[] second) {
    double largest = 0;
    for (int i = 0; i < first.length; i++) {
      largest = Math.max(largest, Math.abs(first[i] - second[i]));
    }
    return largest;
  }
}
