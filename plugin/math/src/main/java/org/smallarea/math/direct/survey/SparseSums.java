package org.smallarea.math.direct.survey;

/** Sums by index that are listed and cleared in time proportional to the indices in use. */
final class SparseSums {
  private final double[] sums;
  private final boolean[] used;
  private final int[] indices;
  private int size;

  SparseSums(int capacity) {
    sums = new double[capacity];
    used = new boolean[capacity];
    indices = new int[capacity];
  }

  void add(int index, double value) {
    if (!used[index]) {
      used[index] = true;
      indices[size++] = index;
    }
    sums[index] += value;
  }

  double get(int index) {
    return sums[index];
  }

  int size() {
    return size;
  }

  /** The k-th index in use. */
  int index(int k) {
    return indices[k];
  }

  double sumOfSquares() {
    double squares = 0;
    for (int k = 0; k < size; k++) {
      squares += sums[indices[k]] * sums[indices[k]];
    }
    return squares;
  }

  void clear() {
    for (int k = 0; k < size; k++) {
      sums[indices[k]] = 0;
      used[indices[k]] = false;
    }
    size = 0;
  }
}
