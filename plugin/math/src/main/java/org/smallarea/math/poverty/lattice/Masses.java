package org.smallarea.math.poverty.lattice;

import org.smallarea.math.numerics.Vectors;

/** Masses at a run of nodes, which grows as mass is added. Some are negative, and rightly so. */
public final class Masses {
  private int first;
  private double[] values;

  /** No mass. */
  public Masses() {
    this(0, new double[0]);
  }

  private Masses(int first, double[] values) {
    this.first = first;
    this.values = values;
  }

  /** The normal density of mean 0 at the nodes, out to {@code reach} standard deviations. */
  public static Masses normal(double variance, double reach) {
    int half = (int) Math.ceil(reach * Math.sqrt(variance));
    double[] values = new double[2 * half + 1];
    double density = 1 / Math.sqrt(2 * Math.PI * variance);
    // The ratio of neighbouring densities itself falls by a constant ratio.
    double ratio = Math.exp(-0.5 / variance);
    double fall = ratio * ratio;
    for (int k = 0; k <= half; k++) {
      values[half + k] = density;
      values[half - k] = density;
      density *= ratio;
      ratio *= fall;
    }
    return new Masses(-half, values);
  }

  /**
   * The distribution of values of mean 0 and variance 1, scaled to this variance. Each is shared
   * linearly between two nodes, so that no mass is negative. That adds a variance of 1/6.
   */
  public static Masses empirical(double[] standardised, double variance) {
    Masses masses = new Masses();
    double factor = Math.sqrt(variance - 1.0 / 6);
    for (double value : standardised) {
      int node = (int) Math.floor(value * factor);
      double fraction = value * factor - node;
      masses.cover(node, node + 1);
      masses.values[node - masses.first] += (1 - fraction) / standardised.length;
      masses.values[node + 1 - masses.first] += fraction / standardised.length;
    }
    return masses;
  }

  /** The first node. */
  public int first() {
    return first;
  }

  /** The number of nodes. */
  public int length() {
    return values.length;
  }

  /** The masses from the first node on. The array is shared: do not change it. */
  public double[] values() {
    return values;
  }

  /** Puts a mass on the four nodes around a position, keeping its first three moments. */
  public void spread(double position, double mass) {
    int node = (int) Math.floor(position);
    double f = position - node;
    cover(node - 1, node + 2);
    int at = node - first;
    double outer = mass * f * (1 - f) * (-1.0 / 6);
    double inner = mass * (1 + f) * (2 - f) * 0.5;
    values[at - 1] += outer * (2 - f);
    values[at] += inner * (1 - f);
    values[at + 1] += inner * f;
    values[at + 2] += outer * (1 + f);
  }

  /** Spreads {@code factor} times each of the other's masses, node i at offset + slope × i. */
  public void spread(Masses other, double offset, double slope, double factor) {
    int from = (int) Math.floor(offset + slope * other.first);
    int to = (int) Math.floor(offset + slope * (other.first + other.length() - 1));
    cover(Math.min(from, to) - 1, Math.max(from, to) + 2);
    for (int i = 0; i < other.length(); i++) {
      spread(offset + slope * (other.first + i), factor * other.values[i]);
    }
  }

  /** Adds {@code factor} times the other's masses. */
  public void add(Masses other, double factor) {
    cover(other.first, other.first + other.length() - 1);
    int offset = other.first - first;
    for (int i = 0; i < other.length(); i++) {
      values[offset + i] += factor * other.values[i];
    }
  }

  /** The distribution of a sum of this and an independent kernel. */
  public Masses blurred(Masses kernel) {
    double[] k = kernel.values;
    double[] sum = new double[values.length + k.length - 1];
    int i = 0;
    // Four masses at a time, so that the sum is loaded and stored a quarter as often.
    for (; i + 3 < values.length; i += 4) {
      double m0 = values[i];
      double m1 = values[i + 1];
      double m2 = values[i + 2];
      double m3 = values[i + 3];
      double k1 = 0;
      double k2 = 0;
      double k3 = 0;
      for (int j = 0; j < k.length; j++) {
        double k0 = k[j];
        sum[i + j] += (m0 * k0 + m1 * k1) + (m2 * k2 + m3 * k3);
        k3 = k2;
        k2 = k1;
        k1 = k0;
      }
      sum[i + k.length] += m1 * k1 + m2 * k2 + m3 * k3;
      sum[i + k.length + 1] += m2 * k1 + m3 * k2;
      sum[i + k.length + 2] += m3 * k1;
    }
    for (; i < values.length; i++) {
      for (int j = 0; j < k.length; j++) {
        sum[i + j] += values[i] * k[j];
      }
    }
    return new Masses(first + kernel.first, sum);
  }

  /** The integral of g, given at the nodes. */
  public double integral(double[] g) {
    return Vectors.dot(values, g);
  }

  /** The integral of a smooth g, given at the nodes, up to a position, which may be infinite. */
  public double cut(double position, double[] g) {
    int whole = wholeNodesBelow(position);
    double sum = Vectors.dot(values, g, 0, whole);
    for (int i = whole; i < Math.min(values.length, whole + 4); i++) {
      sum += values[i] * g[i] * shareBelow(position - first - i);
    }
    return sum;
  }

  /** How many nodes a cut at this position takes whole. It takes part of the next four. */
  int wholeNodesBelow(double position) {
    return (int) Math.max(0, Math.min(values.length, Math.floor(position) - 1 - first));
  }

  /** The share of a node that lies below a cut this far above it. */
  static double shareBelow(double distance) {
    double a = Math.min(2, Math.abs(distance));
    double b = (2 - a) * (2 - a);
    double half =
        a <= 1 ? a * (1 + a * (-0.25 + a * (a * 0.125 - 1.0 / 3))) : 0.5 + b * (2 - b) / 24;
    return 0.5 + Math.copySign(half, distance);
  }

  private void cover(int from, int to) {
    if (values.length == 0) {
      first = from;
      values = new double[to - from + 1];
    } else if (from < first || to >= first + values.length) {
      int start = Math.min(from, first);
      double[] wider = new double[Math.max(to + 1, first + values.length) - start];
      System.arraycopy(values, 0, wider, first - start, values.length);
      first = start;
      values = wider;
    }
  }
}
