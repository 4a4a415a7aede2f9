package org.smallarea.nodes.missing;

import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.NumericColumn;

/** A column's smallest and largest value. Without any value, the smallest is the larger. */
record ValueRange(double lowest, double highest) {
  static ValueRange of(NumericColumn column) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    double[] values = column instanceof NumberColumn numbers ? numbers.values() : null;
    for (int row = 0, size = column.size(); row < size; row++) {
      double value = values == null ? column.number(row) : values[row];
      // A missing cell fails both comparisons.
      if (value < lowest) {
        lowest = value;
      }
      if (value > highest) {
        highest = value;
      }
    }
    return new ValueRange(lowest, highest);
  }
}
