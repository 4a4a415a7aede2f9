package org.smallarea.math.mixture;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.numerics.Vectors;

/**
 * Every unit's auxiliaries, standardised and cut into blocks. A block's working arrays fit the
 * first-level cache, and all start at index 0, which the JIT needs to vectorise loops over them.
 */
final class Auxiliaries {
  static final int BLOCK = 512;

  private final int units;
  private final double[] centres;
  private final double[] scales;
  private final double[][][] blocks;
  private final boolean singleAndPositive;

  Auxiliaries(List<double[]> columns) {
    units = columns.get(0).length;
    centres = new double[columns.size()];
    scales = new double[columns.size()];
    blocks = new double[(units + BLOCK - 1) / BLOCK][columns.size()][];
    for (int j = 0; j < columns.size(); j++) {
      standardise(j, columns.get(j));
    }
    singleAndPositive = columns.size() == 1 && Arrays.stream(columns.get(0)).allMatch(x -> x > 0);
  }

  private void standardise(int auxiliary, double[] values) {
    // Sums around the first value, so that a constant column has a spread of exactly 0.
    double[] deviations = new double[units];
    Arrays.setAll(deviations, i -> values[i] - values[0]);
    double shift = Vectors.sum(deviations) / units;
    Arrays.setAll(deviations, i -> deviations[i] - shift);
    double scale = Math.sqrt(Vectors.dot(deviations, deviations) / units);
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new IllegalArgumentException("auxiliary " + auxiliary + " is constant or not finite");
    }
    centres[auxiliary] = values[0] + shift;
    scales[auxiliary] = scale;
    Arrays.setAll(deviations, i -> deviations[i] / scale);
    for (int block = 0; block < blocks.length; block++) {
      int from = block * BLOCK;
      blocks[block][auxiliary] =
          Arrays.copyOfRange(deviations, from, Math.min(units, from + BLOCK));
    }
  }

  int units() {
    return units;
  }

  int count() {
    return centres.length;
  }

  int blocks() {
    return blocks.length;
  }

  /** One array per auxiliary. */
  double[][] block(int block) {
    return blocks[block];
  }

  double standardised(int unit, int auxiliary) {
    return blocks[unit / BLOCK][auxiliary][unit % BLOCK];
  }

  double original(int auxiliary, double standardised) {
    return centres[auxiliary] + scales[auxiliary] * standardised;
  }

  double scale(int auxiliary) {
    return scales[auxiliary];
  }

  boolean singleAndPositive() {
    return singleAndPositive;
  }
}
