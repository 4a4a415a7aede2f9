package org.smallarea.math.multinomial.cone;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Shapes from nearly equal to wildly unequal, in and out of order. */
final class RandomShapes {
  private RandomShapes() {}

  static double[] of(Cone cone, double smallest, double largest, SplittableRandom random) {
    double size = Math.exp(random.nextDouble(Math.log(smallest), Math.log(largest)));
    double unit = 1 / Math.sqrt(Math.max(size, 1));
    double noise = Math.min(1.5, unit * Math.exp(random.nextDouble(-3, 3)));
    double slope = random.nextBoolean() ? 0 : Math.min(0.5, unit * random.nextDouble(2));
    double[] shapes = new double[cone.cells()];
    Arrays.setAll(
        shapes,
        j -> size * Math.exp(noise * random.nextGaussian() - slope * Math.abs(j - cone.mode())));
    return shapes;
  }

  static Cone cone(int mostCells, SplittableRandom random) {
    int cells = random.nextInt(2, mostCells + 1);
    return new Cone(cells, random.nextInt(cells));
  }
}
