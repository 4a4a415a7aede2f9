package org.smallarea.math.numerics.sparse;

import java.util.Arrays;

/**
 * A matrix that stores only its rows' non-zero entries. Entries of one row in one column add up.
 * The arrays are shared, not copied: do not change them.
 *
 * @param starts row r has the entries from {@code starts[r]} up to {@code starts[r + 1]}
 * @param columns each entry's column, below {@code width}
 */
public record SparseRows(int width, int[] starts, int[] columns, double[] values) {

  /** Collects the entries row by row. */
  public static final class Builder {
    private final int[] starts;
    private int[] columns = new int[16];
    private double[] values = new double[16];
    private int row;
    private int entries;

    public Builder(int rows) {
      starts = new int[rows + 1];
    }

    public void add(int column, double value) {
      if (entries == columns.length) {
        columns = Arrays.copyOf(columns, 2 * entries);
        values = Arrays.copyOf(values, 2 * entries);
      }
      columns[entries] = column;
      values[entries++] = value;
    }

    /**
     * Adds another matrix's row, with its column c in {@code moved[c]}, unless that is negative.
     */
    public void addRow(SparseRows from, int fromRow, int[] moved) {
      for (int e = from.starts[fromRow]; e < from.starts[fromRow + 1]; e++) {
        if (moved[from.columns[e]] >= 0) {
          add(moved[from.columns[e]], from.values[e]);
        }
      }
    }

    public void endRow() {
      starts[++row] = entries;
    }

    public SparseRows build(int width) {
      return new SparseRows(
          width, starts, Arrays.copyOf(columns, entries), Arrays.copyOf(values, entries));
    }
  }

  /** A matrix with no columns. */
  public static SparseRows none(int rows) {
    return new SparseRows(0, new int[rows + 1], new int[0], new double[0]);
  }

  public int rows() {
    return starts.length - 1;
  }

  public boolean isEmpty(int row) {
    return starts[row] == starts[row + 1];
  }

  /** These rows, in this order. */
  public SparseRows take(int[] rows) {
    Builder taken = new Builder(rows.length);
    for (int row : rows) {
      for (int e = starts[row]; e < starts[row + 1]; e++) {
        taken.add(columns[e], values[e]);
      }
      taken.endRow();
    }
    return taken.build(width);
  }

  /** These columns, in this order. */
  public SparseRows keep(int[] kept) {
    int[] moved = new int[width];
    Arrays.fill(moved, -1);
    for (int c = 0; c < kept.length; c++) {
      moved[kept[c]] = c;
    }
    Builder narrow = new Builder(rows());
    for (int row = 0; row < rows(); row++) {
      narrow.addRow(this, row, moved);
      narrow.endRow();
    }
    return narrow.build(kept.length);
  }

  /** This matrix's columns, then the other's. */
  public SparseRows beside(SparseRows other) {
    int[] same = new int[width];
    int[] later = new int[other.width];
    Arrays.setAll(same, c -> c);
    Arrays.setAll(later, c -> width + c);
    Builder both = new Builder(rows());
    for (int row = 0; row < rows(); row++) {
      both.addRow(this, row, same);
      both.addRow(other, row, later);
      both.endRow();
    }
    return both.build(width + other.width);
  }

  /**
   * A row for each run of rows, from {@code runs[i]} up to {@code runs[i + 1]}: their weighted sum.
   */
  public SparseRows sums(int[] runs, double[] weights) {
    double[] weighted = new double[values.length];
    for (int row = 0; row < rows(); row++) {
      for (int e = starts[row]; e < starts[row + 1]; e++) {
        weighted[e] = weights[row] * values[e];
      }
    }
    int[] merged = new int[runs.length];
    Arrays.setAll(merged, i -> starts[runs[i]]);
    return new SparseRows(width, merged, columns, weighted);
  }

  /** One column, in full. */
  public double[] column(int column) {
    double[] full = new double[rows()];
    for (int row = 0; row < full.length; row++) {
      for (int e = starts[row]; e < starts[row + 1]; e++) {
        full[row] += columns[e] == column ? values[e] : 0;
      }
    }
    return full;
  }

  /** A row times the part of a vector that starts at {@code offset}. */
  public double dot(int row, double[] vector, int offset) {
    double sum = 0;
    for (int e = starts[row]; e < starts[row + 1]; e++) {
      sum += values[e] * vector[offset + columns[e]];
    }
    return sum;
  }

  /** Adds a multiple of a row to the part of a vector that starts at {@code offset}. */
  public void addRowTo(double[] vector, int offset, int row, double factor) {
    for (int e = starts[row]; e < starts[row + 1]; e++) {
      vector[offset + columns[e]] += factor * values[e];
    }
  }

  /**
   * Adds factor × row a × (row b)ᵀ to the block of a lower triangle that starts at {@code offset}.
   */
  public void addOuterTo(double[][] lower, int offset, int a, int b, double factor) {
    for (int e = starts[a]; e < starts[a + 1]; e++) {
      double[] target = lower[offset + columns[e]];
      double scaled = factor * values[e];
      for (int f = starts[b]; f < starts[b + 1]; f++) {
        if (columns[f] <= columns[e]) {
          target[offset + columns[f]] += scaled * values[f];
        }
      }
    }
  }
}
