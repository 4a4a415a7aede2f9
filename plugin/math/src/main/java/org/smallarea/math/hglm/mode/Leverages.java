package org.smallarea.math.hglm.mode;

import java.util.Arrays;
import org.smallarea.math.hglm.model.AreaLevels;
import org.smallarea.math.hglm.model.AreaVectors;
import org.smallarea.math.hglm.model.SortedSample;
import org.smallarea.math.numerics.Vectors;

/** (x − Gᵢ)ᵀC(x − Gᵢ) for every row, multiplied out so that x stays sparse. */
final class Leverages {
  private Leverages() {}

  /**
   * Computes them.
   *
   * @param inherited GᵢᵀCGᵢ
   */
  static double[] of(SortedSample sample, AreaVectors centre, double[][] c, double[] inherited) {
    AreaLevels levels = sample.levels;
    double[] leverages = new double[sample.rows];
    double[] ofSlots = new double[levels.term.length];
    sample.forEachArea(
        area -> {
          sample.context.checkCancelled();
          double[] ofDense = new double[sample.x.length];
          Arrays.setAll(ofDense, k -> centre.dot(area, c[k]));
          for (int slot = levels.start(area); slot < levels.end(area); slot++) {
            ofSlots[slot] = centre.dot(area, c[levels.term[slot]]);
          }
          double[] x = new double[ofDense.length];
          for (int row = sample.groups.start(area); row < sample.groups.end(area); row++) {
            double sum = inherited[area];
            for (int k = 0; k < x.length; k++) {
              x[k] = sample.x[k][row];
              sum += x[k] * (2 * (Vectors.dot(c[k], x, 0, k) - ofDense[k]) + c[k][k] * x[k]);
            }
            leverages[row] = Math.max(0, sum + ofLevels(levels, row, x, c, ofSlots));
          }
        });
    return leverages;
  }

  private static double ofLevels(
      AreaLevels levels, int row, double[] x, double[][] c, double[] ofSlots) {
    double sum = 0;
    for (int[] category : levels.slotOfRow) {
      int slot = category[row];
      if (slot != AreaLevels.NONE) {
        double[] covariances = c[levels.term[slot]];
        sum += 2 * (Vectors.dot(x, covariances) - ofSlots[slot]);
        for (int[] other : levels.slotOfRow) {
          sum += other[row] == AreaLevels.NONE ? 0 : covariances[levels.term[other[row]]];
        }
      }
    }
    return sum;
  }
}
