package org.smallarea.nodes.missing;

import java.util.Optional;
import org.smallarea.nodes.spec.MissingCodes;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.NumericColumn;

/** Notices numbers that are probably not what they seem, but cannot be corrected for certain. */
final class OddNumbers {
  /** How far above all other values 9999 must lie. */
  private static final double LEAST_GAP = 5;

  private OddNumbers() {}

  /**
   * A warning, if one is due.
   *
   * @param marksUnseen whether nobody has checked the marks in the numbers' spelling
   */
  static Optional<String> describe(
      NumericColumn column, ValueRange range, String phrase, boolean marksUnseen) {
    double code =
        isNines(range.lowest()) || isNines(range.highest()) ? likelyCode(column) : Double.NaN;
    if (!Double.isNaN(code)) {
      return Optional.of(
          """
          The column %s holds %s, which stands apart from its other values and was taken as a \
          number. If it is a code for a missing value, name it in %s.\
          """
              .formatted(phrase, Phrases.exact(code), MissingCodes.OPTION.about().phrase()));
    }
    if (marksUnseen && range.highest() >= 100 && mayHaveLostThousands(column)) {
      return Optional.of(
          """
          The column %s holds whole numbers in the hundreds beside small ones with up to three \
          decimals. If the file had points between thousands, 12.340 was read as 12.34: set the \
          thousands separator in the node that reads the file.\
          """
              .formatted(phrase));
    }
    return Optional.empty();
  }

  /** Such as -99 among values that are not negative, or 9999 among small ones; else NaN. */
  private static double likelyCode(NumericColumn column) {
    double lowestCode = Double.POSITIVE_INFINITY;
    double highestCode = Double.NEGATIVE_INFINITY;
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < column.size(); row++) {
      double value = column.number(row);
      if (value < lowest || value > highest) {
        if (isNines(value)) {
          lowestCode = Math.min(lowestCode, value);
          highestCode = Math.max(highestCode, value);
        } else {
          lowest = Math.min(lowest, value);
          highest = Math.max(highest, value);
        }
      }
    }
    if (lowest >= highest) {
      return Double.NaN;
    }
    if (lowestCode < 0 && (lowest >= 0 || lowestCode < LEAST_GAP * Math.min(lowest, -highest))) {
      return lowestCode;
    }
    return highestCode > LEAST_GAP * Math.max(highest, -lowest) ? highestCode : Double.NaN;
  }

  /** -9, -99, -98, 999, 9997, 999.9 and their like. */
  private static boolean isNines(double value) {
    double size = Math.abs(value);
    double power = Math.pow(10, Math.ceil(Math.log10(size)));
    double below = power - size;
    boolean whole = below == 1 || (size > 90 && (below == 2 || below == 3));
    return (value <= -9 || value > 990)
        && (whole || Math.abs(below - 0.1) < 1e-6 || Math.abs(below - 0.01) < 1e-6);
  }

  /** What a reader makes of 12.340, 950, 3.100 and 410 if it takes the points for decimal ones. */
  private static boolean mayHaveLostThousands(NumericColumn column) {
    int hundreds = 0;
    int small = 0;
    int fractions = 0;
    for (int row = 0; row < column.size(); row++) {
      double value = column.number(row);
      if (value == Math.rint(value) && value >= 0 && value < 1000) {
        hundreds += value >= 100 ? 1 : 0;
      } else if (value > 1
          && value < 1000
          && Math.abs(1000 * value - Math.rint(1000 * value)) < 1e-6) {
        fractions++;
        small += value < 100 ? 1 : 0;
      } else if (!Double.isNaN(value)) {
        return false;
      }
    }
    // Among true decimals, few of the values from 100 up would be whole.
    return hundreds > 2 * (fractions - small) && 2 * small > fractions && 50 * hundreds > fractions;
  }
}
