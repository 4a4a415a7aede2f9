package org.smallarea.math.numerics.optimize;

import org.smallarea.math.numerics.dense.Products;

/** The value and gradient of a function whose arguments are scaled to a curvature of about 1. */
public record Slope(double value, double[] gradient) implements QuasiNewton.Point {
  @Override
  public double[][] curvature() {
    double[][] identity = Products.triangle(gradient.length);
    for (int i = 0; i < identity.length; i++) {
      identity[i][i] = 1;
    }
    return identity;
  }
}
