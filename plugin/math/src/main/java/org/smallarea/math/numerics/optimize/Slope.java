package org.smallarea.math.numerics.optimize;

import java.util.function.Function;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.dense.Products;
import org.smallarea.math.numerics.optimize.QuasiNewton.Box;
import org.smallarea.math.numerics.optimize.QuasiNewton.Limits;
import org.smallarea.math.numerics.optimize.QuasiNewton.Maximum;

/** The value and gradient of a function whose arguments are scaled to a curvature of about 1. */
public record Slope(double value, double[] gradient) implements QuasiNewton.Point {
  /** Enough for a first step that is too long by a factor of 10¹⁸. */
  private static final int HALVINGS = 60;

  /** Climbs without bounds, until a step is predicted to gain less than the tolerance. */
  public static Maximum<Slope> climb(
      Function<double[], Slope> function, double[] start, double tolerance, RunContext context) {
    Limits limits =
        new Limits(Box.unbounded(start.length), Double.POSITIVE_INFINITY, HALVINGS, tolerance);
    return QuasiNewton.maximize(
        (x, near, precision) -> function.apply(x), start, limits, context.silent());
  }

  @Override
  public double[][] curvature() {
    double[][] identity = Products.triangle(gradient.length);
    for (int i = 0; i < identity.length; i++) {
      identity[i][i] = 1;
    }
    return identity;
  }
}
