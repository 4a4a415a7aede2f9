package org.smallarea.math.numerics;

import java.util.Arrays;

/** Loops over plain arrays, which EJML offers only for whole matrices. */
public final class Vectors {
  private Vectors() {}

  public static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  /** Σ a[i]·b[i] for i in [from, to). Four sums, since the JIT may not reorder one. */
  public static double dot(double[] a, double[] b, int from, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** y[i] += factor·x[i] for i in [from, to). */
  public static void addScaled(double[] y, double factor, double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] += factor * x[i];
    }
  }

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** The values at these positions, in this order. */
  public static double[] take(double[] values, int[] positions) {
    double[] taken = new double[positions.length];
    for (int i = 0; i < positions.length; i++) {
      taken[i] = values[positions[i]];
    }
    return taken;
  }

  /** The sum of the rows' values in each of the groups 0 to {@code groups - 1}. */
  public static double[] sumByGroup(double[] values, int[] groupOfRow, int groups) {
    double[] sums = new double[groups];
    for (int row = 0; row < values.length; row++) {
      sums[groupOfRow[row]] += values[row];
    }
    return sums;
  }

  /** The values at these positions, in that order. */
  public static int[] take(int[] values, int[] positions) {
    int[] taken = new int[positions.length];
    for (int i = 0; i < taken.length; i++) {
      taken[i] = values[positions[i]];
    }
    return taken;
  }
}
