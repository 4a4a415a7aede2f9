package org.smallarea.math.hglm.mode;

import org.smallarea.math.hglm.model.AreaLevels;
import org.smallarea.math.hglm.model.AreaVectors;
import org.smallarea.math.hglm.model.SortedSample;
import org.smallarea.math.numerics.Vectors;

/**
 * The rows of the normal equations that belong to category levels. A sample row touches one entry
 * per pair of categories, and an area one per pair of its own levels, so the time does not grow
 * with rows × levels².
 */
final class LevelProducts {
  private final SortedSample sample;
  private final AreaLevels levels;
  private final double[][] lower;
  private final double[] vector;

  LevelProducts(SortedSample sample, NormalEquations sums) {
    this.sample = sample;
    levels = sample.levels;
    lower = sums.lower;
    vector = sums.vector;
  }

  /** The levels' part of {@link Elimination#reduce}, with z = x − Gᵢ multiplied out. */
  void addReduced(
      AreaVectors centre,
      double[] weight,
      double[] score,
      double[] areaWeight,
      double[] areaScore) {
    if (levels.term.length == 0) {
      return;
    }
    double[] levelWeight = new double[levels.term.length];
    double[] weighted = new double[sample.x.length];
    double[] left = new double[sample.x.length];
    for (int area = 0; area < sample.areas; area++) {
      sample.context.checkCancelled();
      for (int k = 0; k < left.length; k++) {
        left[k] = areaWeight[area] * centre.dense[k][area];
      }
      for (int row = sample.groups.start(area); row < sample.groups.end(area); row++) {
        for (int k = 0; k < left.length; k++) {
          weighted[k] = weight[row] * (sample.x[k][row] - centre.dense[k][area]);
          left[k] -= weighted[k];
        }
        addRow(row, weight[row], score[row], weighted, levelWeight);
      }
      double half = (sample.sum(area, weight) + areaWeight[area]) / 2;
      double leftScore = areaScore[area] - sample.sum(area, score);
      addArea(area, centre.ofSlots, levelWeight, half, left, leftScore);
    }
  }

  private void addRow(int row, double weight, double score, double[] weighted, double[] totals) {
    int[][] slots = levels.slotOfRow;
    for (int c = 0; c < slots.length; c++) {
      int slot = slots[c][row];
      if (slot != AreaLevels.NONE) {
        double[] sums = lower[levels.term[slot]];
        totals[slot] += weight;
        vector[levels.term[slot]] += score;
        Vectors.addScaled(sums, 1, weighted, 0, weighted.length);
        for (int earlier = 0; earlier <= c; earlier++) {
          if (slots[earlier][row] != AreaLevels.NONE) {
            sums[levels.term[slots[earlier][row]]] += weight;
          }
        }
      }
    }
  }

  /** Between two levels this adds Guᵀ + uGᵀ, where u is half·G less the levels' total weights. */
  private void addArea(
      int area, double[] centre, double[] totals, double half, double[] left, double leftScore) {
    int first = levels.start(area);
    for (int slot = first; slot < levels.end(area); slot++) {
      double[] sums = lower[levels.term[slot]];
      double g = centre[slot];
      double u = half * g - totals[slot];
      totals[slot] = u;
      vector[levels.term[slot]] += g * leftScore;
      Vectors.addScaled(sums, g, left, 0, left.length);
      for (int other = first; other <= slot; other++) {
        sums[levels.term[other]] += g * totals[other] + u * centre[other];
      }
    }
  }

  /** The levels' part of Σ weight·bᵢbᵢᵀ. */
  void addOuterProducts(AreaVectors b, double[] weight) {
    for (int area = 0; area < sample.areas; area++) {
      sample.context.checkCancelled();
      int first = levels.start(area);
      for (int slot = first; slot < levels.end(area); slot++) {
        double[] sums = lower[levels.term[slot]];
        double factor = weight[area] * b.ofSlots[slot];
        for (int k = 0; k < b.dense.length; k++) {
          sums[k] += factor * b.dense[k][area];
        }
        for (int other = first; other <= slot; other++) {
          sums[levels.term[other]] += factor * b.ofSlots[other];
        }
      }
    }
  }
}
