package org.smallarea.math.diagnostics;

import java.util.Arrays;
import org.smallarea.math.numerics.Vectors;

/** Plain summaries of a run of draws. */
final class Series {
  private Series() {}

  static boolean isFinite(double[] draws) {
    for (double draw : draws) {
      if (!Double.isFinite(draw)) {
        return false;
      }
    }
    return true;
  }

  /** An exact test: a threshold would call a healthy parameter of size 1e-9 constant. */
  static boolean isConstant(double[] draws) {
    for (double draw : draws) {
      if (draw != draws[0]) {
        return false;
      }
    }
    return true;
  }

  static int shortest(double[][] chains) {
    return Arrays.stream(chains).mapToInt(chain -> chain.length).min().orElse(0);
  }

  /** Summed around the first draw, so that a constant's mean is exact. NaN without draws. */
  static double mean(double[] draws) {
    double first = draws.length == 0 ? Double.NaN : draws[0];
    double sum = 0;
    for (double draw : draws) {
      sum += draw - first;
    }
    return first + sum / draws.length;
  }

  static double[] minus(double[] draws, double centre) {
    double[] centred = new double[draws.length];
    for (int i = 0; i < draws.length; i++) {
      centred[i] = draws[i] - centre;
    }
    return centred;
  }

  /** With divisor n − 1. */
  static double variance(double[] draws) {
    double[] centred = minus(draws, mean(draws));
    return draws.length < 2 ? Double.NaN : Vectors.dot(centred, centred) / (draws.length - 1);
  }

  static double[] concatenated(double[][] chains) {
    double[] all = new double[Arrays.stream(chains).mapToInt(chain -> chain.length).sum()];
    int next = 0;
    for (double[] chain : chains) {
      System.arraycopy(chain, 0, all, next, chain.length);
      next += chain.length;
    }
    return all;
  }
}
