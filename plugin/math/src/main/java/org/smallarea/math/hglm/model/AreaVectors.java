package org.smallarea.math.hglm.model;

import java.util.Arrays;
import org.smallarea.math.numerics.Vectors;

/** One vector over the terms for each area, which is zero at the levels that the area lacks. */
public final class AreaVectors {
  /** By dense term, then area. */
  public final double[][] dense;

  /** By slot of {@link AreaLevels}. */
  public final double[] ofSlots;

  private final AreaLevels levels;

  public AreaVectors(SortedSample sample) {
    levels = sample.levels;
    dense = new double[sample.x.length][sample.areas];
    ofSlots = new double[levels.term.length];
  }

  /** Sets an area's vector to Σ weight·x over its rows, divided by {@code divisor}. */
  public void setSum(SortedSample sample, int area, double[] weight, double divisor) {
    for (int k = 0; k < dense.length; k++) {
      dense[k][area] = sample.dot(area, weight, sample.x[k]) / divisor;
    }
    Arrays.fill(ofSlots, levels.start(area), levels.end(area), 0);
    for (int[] slot : levels.slotOfRow) {
      for (int j = sample.groups.start(area); j < sample.groups.end(area); j++) {
        if (slot[j] != AreaLevels.NONE) {
          ofSlots[slot[j]] += weight[j];
        }
      }
    }
    for (int slot = levels.start(area); slot < levels.end(area); slot++) {
      ofSlots[slot] /= divisor;
    }
  }

  /** Adds a multiple of another set's vector for the same area. */
  public void add(int area, double factor, AreaVectors other) {
    for (int k = 0; k < dense.length; k++) {
      dense[k][area] += factor * other.dense[k][area];
    }
    Vectors.addScaled(ofSlots, factor, other.ofSlots, levels.start(area), levels.end(area));
  }

  /** The product of an area's vector with {@code b}. */
  public double dot(int area, double[] b) {
    double sum = 0;
    for (int k = 0; k < dense.length; k++) {
      sum += dense[k][area] * b[k];
    }
    for (int slot = levels.start(area); slot < levels.end(area); slot++) {
      sum += ofSlots[slot] * b[levels.term[slot]];
    }
    return sum;
  }

  /** Adds a multiple of an area's vector to {@code target}. */
  public void addTo(double[] target, int area, double factor) {
    for (int k = 0; k < dense.length; k++) {
      target[k] += factor * dense[k][area];
    }
    for (int slot = levels.start(area); slot < levels.end(area); slot++) {
      target[levels.term[slot]] += factor * ofSlots[slot];
    }
  }

  /** Adds a multiple of a symmetric matrix times an area's vector to {@code target}. */
  public void addProductTo(double[] target, double[][] symmetric, int area, double factor) {
    for (int k = 0; k < dense.length; k++) {
      Vectors.addScaled(target, factor * dense[k][area], symmetric[k], 0, target.length);
    }
    for (int slot = levels.start(area); slot < levels.end(area); slot++) {
      double[] row = symmetric[levels.term[slot]];
      Vectors.addScaled(target, factor * ofSlots[slot], row, 0, target.length);
    }
  }

  /** gᵀMg for an area's vector g, at least 0. */
  public double quadratic(int area, double[][] symmetric) {
    double sum = 0;
    for (int k = 0; k < dense.length; k++) {
      sum += dense[k][area] * dot(area, symmetric[k]);
    }
    for (int slot = levels.start(area); slot < levels.end(area); slot++) {
      sum += ofSlots[slot] * dot(area, symmetric[levels.term[slot]]);
    }
    return Math.max(0, sum);
  }
}
