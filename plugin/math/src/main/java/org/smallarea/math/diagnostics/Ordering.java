package org.smallarea.math.diagnostics;

/**
 * Finite values in ascending order, with the position that each came from. Sorting is the largest
 * cost of the rank diagnostics and the JDK cannot sort positions without boxing them, so this is a
 * radix sort.
 */
final class Ordering {
  private final double[] sorted;
  private final int[] positions;

  private Ordering(double[] sorted, int[] positions) {
    this.sorted = sorted;
    this.positions = positions;
  }

  static Ordering of(double[] values) {
    long[] keys = new long[values.length];
    int[] positions = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      long bits = Double.doubleToRawLongBits(values[i]);
      keys[i] = bits ^ ((bits >> 63) | Long.MIN_VALUE); // unsigned order is now numeric order
      positions[i] = i;
    }
    int[] spare = new int[values.length];
    for (int shift = 0; shift < Long.SIZE; shift += 2 * Byte.SIZE) {
      sortByByte(keys, shift, positions, spare);
      sortByByte(keys, shift + Byte.SIZE, spare, positions);
    }
    double[] sorted = new double[values.length];
    for (int k = 0; k < sorted.length; k++) {
      sorted[k] = values[positions[k]];
    }
    return new Ordering(sorted, positions);
  }

  private static void sortByByte(long[] keys, int shift, int[] from, int[] to) {
    int[] next = new int[257];
    for (long key : keys) {
      next[((int) (key >>> shift) & 0xff) + 1]++;
    }
    for (int digit = 1; digit < next.length; digit++) {
      next[digit] += next[digit - 1];
    }
    for (int position : from) {
      to[next[(int) (keys[position] >>> shift) & 0xff]++] = position;
    }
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
