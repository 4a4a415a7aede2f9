package org.smallarea.nodes.missing;

import org.smallarea.nodes.table.NumericColumn;

/** A column's smallest and largest value. Without any value, the smallest is the larger. */
record ValueRange(double lowest, double highest) {
  static ValueRange of(NumericColumn column) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    int size = column.size();
    for (int row = 0; row < size; row++) {
      double value = column.number(row);
      lowest = value < lowest ? value : lowest;
      highest = value > highest ? value : highest;
    }
    return new ValueRange(lowest, highest);
  }
}
