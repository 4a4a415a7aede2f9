package org.smallarea.math.diagnostics;

import org.smallarea.math.numerics.Sorting;
import org.smallarea.math.numerics.Vectors;

/** Finite values in ascending order, with the position that each came from. */
final class Ordering {
  private final double[] sorted;
  private final int[] positions;

  private Ordering(double[] sorted, int[] positions) {
    this.sorted = sorted;
    this.positions = positions;
  }

  static Ordering of(double[] values) {
    int[] positions = Sorting.ascending(values);
    return new Ordering(Vectors.take(values, positions), positions);
  }

  /** Interpolates linearly at position (N − 1)p, counted from 0. */
  double quantile(double p) {
    double position = (sorted.length - 1) * p;
    double below = sorted[(int) position];
    double above = sorted[(int) Math.ceil(position)];
    double share = position - Math.floor(position);
    return below == above ? below : (1 - share) * below + share * above;
  }

  /** The ordering of |value − median|, by merging the two sides: no second sort. */
  Ordering foldedAtMedian() {
    double median = quantile(0.5);
    double[] distances = new double[sorted.length];
    int[] origins = new int[sorted.length];
    int low = 0;
    int high = sorted.length - 1;
    for (int k = high; k >= 0; k--) {
      int farthest = median - sorted[low] > sorted[high] - median ? low++ : high--;
      distances[k] = Math.abs(sorted[farthest] - median);
      origins[k] = positions[farthest];
    }
    return new Ordering(distances, origins);
  }

  /** The ordering of the values that came from the first {@code count} positions. */
  Ordering ofFirst(int count) {
    if (count == sorted.length) {
      return this;
    }
    Ordering kept = new Ordering(new double[count], new int[count]);
    for (int k = 0, next = 0; next < count; k++) {
      if (positions[k] < count) {
        kept.sorted[next] = sorted[k];
        kept.positions[next++] = positions[k];
      }
    }
    return kept;
  }

  /** Each position's rank, from 1; equal values share their average rank. */
  double[] ranks() {
    double[] ranks = new double[sorted.length];
    int end;
    for (int start = 0; start < sorted.length; start = end) {
      end = start + 1;
      while (end < sorted.length && sorted[end] == sorted[start]) {
        end++;
      }
      for (int k = start; k < end; k++) {
        ranks[positions[k]] = (start + 1.0 + end) / 2;
      }
    }
    return ranks;
  }
}
