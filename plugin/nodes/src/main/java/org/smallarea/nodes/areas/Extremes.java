package org.smallarea.nodes.areas;

import org.smallarea.math.area.CellBatch;

/** The least and the largest value of a column among rows that have units, and their first rows. */
public record Extremes(double least, long rowOfLeast, double most, long rowOfMost) {
  static final Extremes NONE =
      new Extremes(Double.POSITIVE_INFINITY, -1, Double.NEGATIVE_INFINITY, -1);

  Extremes including(double[] values, CellBatch batch) {
    double low = least;
    double high = most;
    long lowRow = rowOfLeast;
    long highRow = rowOfMost;
    for (int row = 0; row < values.length; row++) {
      if (values[row] < low && batch.count()[row] > 0) {
        low = values[row];
        lowRow = batch.tableRow()[row];
      }
      if (values[row] > high && batch.count()[row] > 0) {
        high = values[row];
        highRow = batch.tableRow()[row];
      }
    }
    return new Extremes(low, lowRow, high, highRow);
  }
}
