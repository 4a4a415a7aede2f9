package org.smallarea.math.multinomial.cone;

import java.util.SplittableRandom;

/**
 * Gamma and Dirichlet draws by Marsaglia and Tsang's (2000) method. The shapes change with every
 * draw, and Commons Math builds a distribution object for each; its draws also underflow at small
 * shapes.
 */
public final class Gammas {
  private Gammas() {}

  /** A Gamma(shape, 1) draw, which may underflow to 0 for a shape far below 1. */
  public static double draw(double shape, SplittableRandom random) {
    if (shape < 1) {
      return draw(shape + 1, random) * Math.exp(-random.nextExponential() / shape);
    }
    double d = shape - 1.0 / 3;
    double c = 1 / Math.sqrt(9 * d);
    while (true) {
      double z = random.nextGaussian();
      double root = 1 + c * z;
      if (root > 0) {
        double v = root * root * root;
        double u = random.nextDouble();
        double square = z * z;
        if (u < 1 - 0.0331 * square * square
            || Math.log(u) < 0.5 * square + d * (1 - v + Math.log(v))) {
          return d * v;
        }
      }
    }
  }

  /** The log of a Gamma(shape, 1) draw, which does not underflow. */
  static double drawLog(double shape, SplittableRandom random) {
    return shape < 1
        ? Math.log(draw(shape + 1, random)) - random.nextExponential() / shape
        : Math.log(draw(shape, random));
  }

  /** Sets {@code shares} to a Dirichlet draw. */
  public static void dirichlet(double[] shapes, SplittableRandom random, double[] shares) {
    boolean allSmall = true;
    for (double shape : shapes) {
      allSmall &= shape < 1;
    }
    for (int j = 0; j < shapes.length; j++) {
      shares[j] = allSmall ? drawLog(shapes[j], random) : draw(shapes[j], random);
    }
    if (allSmall) {
      logsToShares(shares);
    } else {
      normalise(shares);
    }
  }

  /** Replaces logarithms by the shares of their sum that the numbers have. */
  static void logsToShares(double[] values) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      largest = Math.max(largest, value);
    }
    for (int j = 0; j < values.length; j++) {
      values[j] = Math.exp(values[j] - largest);
    }
    normalise(values);
  }

  private static void normalise(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    for (int j = 0; j < values.length; j++) {
      values[j] /= sum;
    }
  }
}
