package org.smallarea.math.numerics;

/**
 * Rows sorted by group, keeping their order within one: group g is at positions {@code start(g)} to
 * {@code end(g) - 1}.
 */
public final class Groups {
  private final int[] starts;
  private final int[] order;

  /** A counting sort of the rows by {@code groupOfRow}, which lies in [0, groups). */
  public Groups(int[] groupOfRow, int groups) {
    starts = new int[groups + 1];
    for (int group : groupOfRow) {
      if (group < 0 || group >= groups) {
        throw new IllegalArgumentException("index " + group + " is not in [0, " + groups + ")");
      }
      starts[group + 1]++;
    }
    for (int group = 0; group < groups; group++) {
      starts[group + 1] += starts[group];
    }
    order = new int[groupOfRow.length];
    int[] next = starts.clone();
    for (int row = 0; row < groupOfRow.length; row++) {
      order[next[groupOfRow[row]]++] = row;
    }
  }

  public int count() {
    return starts.length - 1;
  }

  public int start(int group) {
    return starts[group];
  }

  public int end(int group) {
    return starts[group + 1];
  }

  public int size(int group) {
    return end(group) - start(group);
  }

  /** The original row at a sorted position. */
  public int row(int position) {
    return order[position];
  }

  /** A copy of one value per row, in sorted order. */
  public double[] sorted(double[] values) {
    return Vectors.take(values, order);
  }
}
