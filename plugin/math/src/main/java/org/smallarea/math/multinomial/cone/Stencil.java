package org.smallarea.math.multinomial.cone;

import java.util.stream.IntStream;

/**
 * Weights from the polynomial through eight even nodes, numbered −3 to 4, for use between nodes 0
 * and 1.
 */
final class Stencil {
  static final int SIZE = 8;

  /** The nodes before node 0. */
  static final int BEFORE = 3;

  /** Lagrange's polynomial of each node, by powers of the distance back from node 1. */
  private static final double[][] BASIS = basis();

  private static final double[] RECIPROCALS =
      IntStream.rangeClosed(0, 2 * SIZE).mapToDouble(p -> 1.0 / p).toArray();

  private static final double[] PLAIN_INTEGRAL = decayingIntegral(0, 1, new double[SIZE]);

  private Stencil() {}

  /** Sets the weights of the value at u. */
  static void interpolation(double u, double[] weights) {
    double a = (u + 3) * (u + 2);
    double b = (u + 1) * u;
    double c = (u - 1) * (u - 2);
    double d = (u - 3) * (u - 4);
    double ab = a * b;
    double cd = c * d;
    weights[0] = (u + 2) * (b * cd) * (-1.0 / 5040);
    weights[1] = (u + 3) * (b * cd) * (1.0 / 720);
    weights[2] = u * (a * cd) * (-1.0 / 240);
    weights[3] = (u + 1) * (a * cd) * (1.0 / 144);
    weights[4] = (u - 2) * (ab * d) * (-1.0 / 144);
    weights[5] = (u - 1) * (ab * d) * (1.0 / 240);
    weights[6] = (u - 4) * (ab * c) * (-1.0 / 720);
    weights[7] = (u - 3) * (ab * c) * (1.0 / 5040);
  }

  /**
   * Sets the weights of ∫ f(u) exp(−rate (1 − u)) du over [0, 1], and returns exp(−rate). The
   * exponential is integrated exactly, so the rate may be of any size.
   */
  static double integral(double rate, double[] weights) {
    if (rate == 0) {
      System.arraycopy(PLAIN_INTEGRAL, 0, weights, 0, SIZE);
      return 1;
    }
    double decay = Math.exp(-rate);
    decayingIntegral(rate, decay, weights);
    return decay;
  }

  private static double[] decayingIntegral(double rate, double decay, double[] weights) {
    // Moments of v^p exp(−rate v), by their recurrence in whichever direction is stable.
    double[] moments = new double[SIZE];
    if (rate > 0.5) {
      double scale = 1 / rate;
      moments[0] = (1 - decay) * scale;
      for (int p = 1; p < SIZE; p++) {
        moments[p] = (p * moments[p - 1] - decay) * scale;
      }
    } else {
      double moment = 0;
      for (int p = 2 * SIZE; p > 0; p--) {
        moment = (rate * moment + decay) * RECIPROCALS[p];
        moments[Math.min(p, SIZE) - 1] = moment;
      }
    }
    for (int node = 0; node < SIZE; node++) {
      double sum = 0;
      for (int p = 0; p < SIZE; p++) {
        sum += BASIS[node][p] * moments[p];
      }
      weights[node] = sum;
    }
    return weights;
  }

  private static double[][] basis() {
    double[][] basis = new double[SIZE][SIZE];
    for (int node = 0; node < SIZE; node++) {
      double[] polynomial = basis[node];
      polynomial[0] = 1;
      for (int other = 0; other < SIZE; other++) {
        if (other != node) {
          double root = BEFORE + 1 - other;
          for (int p = SIZE - 1; p >= 0; p--) {
            double lower = p > 0 ? polynomial[p - 1] : 0;
            polynomial[p] = (lower - root * polynomial[p]) / (other - node);
          }
        }
      }
    }
    return basis;
  }
}
