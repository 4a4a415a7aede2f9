package org.smallarea.math.mixture;

import java.util.Arrays;
import org.smallarea.math.numerics.Vectors;

/**
 * The E-step on one block of units, with its working arrays: one instance per thread. Each loop is
 * a short method of its own, since the JIT vectorises only small loop bodies.
 */
final class BlockKernel {
  /** Smaller log ratios are raised to this, which keeps slow subnormal numbers out of the sums. */
  private static final double LEAST_LOG_RATIO = -200;

  private final double[][] densities;
  private final double[][] deviations;
  private final double[] largest;
  private final double[] total;
  private final double[] work;

  BlockKernel(Auxiliaries auxiliaries, int domains) {
    int length = Math.min(auxiliaries.units(), Auxiliaries.BLOCK);
    densities = new double[domains][length];
    deviations = new double[auxiliaries.count()][length];
    largest = new double[length];
    total = new double[length];
    work = new double[length];
  }

  /**
   * Adds each component's Σw, Σw·d and Σw·ddᵀ to {@code sums}, laid out as {@link
   * Component#flatten}. Here w is a unit's weight times its membership probability, and d its
   * deviation from the component's mean.
   */
  void accumulate(Component[] components, double[][] block, double[] weights, double[] sums) {
    int n = weights.length;
    logDensities(components, block);
    for (int h = 0; h < components.length; h++) {
      exponentiate(densities[h], largest, n);
    }
    System.arraycopy(densities[0], 0, total, 0, n);
    for (int h = 1; h < components.length; h++) {
      add(total, densities[h], n);
    }
    divideInto(weights, total, n);
    int length = Component.length(block.length);
    for (int h = 0; h < components.length; h++) {
      addMoments(components[h], densities[h], block, sums, h * length);
    }
  }

  /** log(share × density) by component and unit, up to a constant. Valid until the next call. */
  double[][] logDensities(Component[] components, double[][] block) {
    int n = block[0].length;
    for (int h = 0; h < components.length; h++) {
      logDensity(components[h], block, densities[h]);
    }
    System.arraycopy(densities[0], 0, largest, 0, n);
    for (int h = 1; h < components.length; h++) {
      raise(largest, densities[h], n);
    }
    return densities;
  }

  /** A unit's log mixture density after {@link #logDensities}, to full relative precision. */
  double logMixtureDensity(int position) {
    double sum = 0;
    for (double[] logDensity : densities) {
      sum += Math.exp(logDensity[position] - largest[position]);
    }
    return largest[position] + Math.log(sum);
  }

  private void logDensity(Component component, double[][] block, double[] result) {
    int n = block[0].length;
    double[] whitening = component.whitening;
    parabola(result, component.logPeak, whitening[0], block[0], component.mean[0], n);
    for (int j = 1; j < block.length; j++) {
      Arrays.fill(work, 0);
      for (int k = 0; k <= j; k++) {
        addCentred(work, whitening[Covariances.index(j, k)], block[k], component.mean[k], n);
      }
      subtractHalfSquare(result, work, n);
    }
  }

  private void addMoments(
      Component component, double[] density, double[][] block, double[] sums, int at) {
    int n = block[0].length;
    int auxiliaries = block.length;
    sums[at] += Vectors.dot(density, total, 0, n);
    multiply(density, density, total, n);
    for (int j = 0; j < auxiliaries; j++) {
      centre(deviations[j], block[j], component.mean[j], n);
      sums[at + 1 + j] += Vectors.dot(density, deviations[j], 0, n);
      multiply(work, density, deviations[j], n);
      for (int k = 0; k <= j; k++) {
        int position = at + 1 + auxiliaries + Covariances.index(j, k);
        sums[position] += Vectors.dot(work, deviations[k], 0, n);
      }
    }
  }

  /**
   * values ← exp(values − largest), within 1e-13, as the 256th power of a Taylor polynomial. {@link
   * Math#exp} is not vectorised, and would take most of the time of a fit.
   */
  static void exponentiate(double[] values, double[] largest, int n) {
    reduceRange(values, largest, n);
    taylor(values, n);
    power256(values, n);
  }

  private static void reduceRange(double[] values, double[] largest, int n) {
    for (int i = 0; i < n; i++) {
      values[i] = Math.max(values[i] - largest[i], LEAST_LOG_RATIO) * (1.0 / 256);
    }
  }

  private static void taylor(double[] values, int n) {
    for (int i = 0; i < n; i++) {
      double r = values[i];
      double tail = 1.0 / 24 + r * (1.0 / 120 + r * (1.0 / 720));
      values[i] = 1 + r * (1 + r * (1.0 / 2 + r * (1.0 / 6 + r * tail)));
    }
  }

  private static void power256(double[] values, int n) {
    for (int i = 0; i < n; i++) {
      double second = values[i] * values[i];
      double fourth = second * second;
      double eighth = fourth * fourth;
      double power = eighth * eighth;
      power *= power;
      power *= power;
      power *= power;
      values[i] = power * power;
    }
  }

  private static void parabola(
      double[] result, double peak, double factor, double[] x, double centre, int n) {
    double curvature = 0.5 * factor * factor;
    for (int i = 0; i < n; i++) {
      double deviation = x[i] - centre;
      result[i] = peak - curvature * deviation * deviation;
    }
  }

  private static void addCentred(double[] result, double factor, double[] x, double centre, int n) {
    for (int i = 0; i < n; i++) {
      result[i] += factor * (x[i] - centre);
    }
  }

  private static void subtractHalfSquare(double[] result, double[] x, int n) {
    for (int i = 0; i < n; i++) {
      result[i] -= 0.5 * x[i] * x[i];
    }
  }

  private static void raise(double[] result, double[] x, int n) {
    for (int i = 0; i < n; i++) {
      result[i] = Math.max(result[i], x[i]);
    }
  }

  private static void add(double[] result, double[] x, int n) {
    for (int i = 0; i < n; i++) {
      result[i] += x[i];
    }
  }

  private static void divideInto(double[] numerator, double[] result, int n) {
    for (int i = 0; i < n; i++) {
      result[i] = numerator[i] / result[i];
    }
  }

  private static void multiply(double[] result, double[] x, double[] y, int n) {
    for (int i = 0; i < n; i++) {
      result[i] = x[i] * y[i];
    }
  }

  private static void centre(double[] result, double[] x, double centre, int n) {
    for (int i = 0; i < n; i++) {
      result[i] = x[i] - centre;
    }
  }
}
