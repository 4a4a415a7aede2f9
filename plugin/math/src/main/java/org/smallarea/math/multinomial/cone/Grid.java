package org.smallarea.math.multinomial.cone;

/**
 * Even steps over the range of the log of a gamma variable, with its density. Node i of any
 * function on the grid is at index {@code PAD + i}, leaving room for stencils at both ends.
 */
final class Grid {
  static final int PAD = 4;

  private double logShape;
  private double start;
  private double step;
  private double roughRemainder;
  private int end;
  private double[] density = new double[0];

  /** Lays the grid for a shape, with {@code resolution} steps to a standard deviation. */
  void lay(double shape, double resolution, double depth) {
    logShape = Math.log(shape);
    double reach = Math.sqrt(2 * depth / shape);
    // Far enough left a small shape's density is a pure exponential, which is integrated exactly.
    start = Math.max(-reach - 0.5 * depth / shape, -depth / (1 + shape) - logShape);
    double stop = Math.log(1 + reach + 2 * depth / (3 * shape));
    step = 1 / (resolution * Math.sqrt(shape + 3));
    end = PAD + 2 + (int) ((stop - start) / step);
    density = fitted(density);

    roughRemainder = Math.max(0, -0.5 * logShape - LogGamma.HALF_LOG_TWO_PI);
    double constant = 0.5 * logShape - LogGamma.HALF_LOG_TWO_PI - roughRemainder;
    double growth = LogGamma.expm1(step);
    // The gamma variable less its shape: apart from the shape, it keeps its digits.
    double excess = shape * LogGamma.expm1(start);
    for (int i = PAD; i < end; i++) {
      density[i] = Math.exp(constant + shape * offset(i) - excess);
      excess += (shape + excess) * growth;
    }
  }

  /** The array itself if it can hold a function on this grid, else a new one. */
  double[] fitted(double[] array) {
    return array.length >= end + PAD ? array : new double[2 * end];
  }

  /** One past the index of the last node. */
  int end() {
    return end;
  }

  /** What stands in for {@link LogGamma#remainder} in the density: it cancels, and is cheap. */
  double roughRemainder() {
    return roughRemainder;
  }

  double step() {
    return step;
  }

  double[] density() {
    return density;
  }

  /** The log of the variable over its shape, at an index. */
  double offset(int index) {
    return start + (index - PAD) * step;
  }

  /** How many of its own steps {@code other}'s first node lies beyond this grid's. */
  double stepsTo(Grid other) {
    return Math.max(0, ((other.logShape - logShape) + (other.start - start)) / step);
  }
}
