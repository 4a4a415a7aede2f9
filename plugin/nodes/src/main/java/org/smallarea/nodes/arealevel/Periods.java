package org.smallarea.nodes.arealevel;

import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.spec.InputException;

/** The distinct periods of both tables, numbered from 0 in ascending order. */
public final class Periods {
  private static final int MOST = 200;

  /** Beyond this a double no longer holds every whole number. */
  private static final double LARGEST = 1e15;

  private final long[] values;

  /** Refuses too many. Without a column there is the one period 0. */
  Periods(Optional<String> column, long[] ofSample, long[] ofPopulation) {
    values =
        column.isEmpty()
            ? new long[1]
            : LongStream.concat(Arrays.stream(ofSample), Arrays.stream(ofPopulation))
                .distinct()
                .limit(MOST + 1L)
                .sorted()
                .toArray();
    if (values.length > MOST) {
      throw new InputException(
          """
          The column %s has more than %d different periods, which is the limit. Check that it is \
          the right column, or use longer periods.\
          """
              .formatted(quoted(column.orElseThrow()), MOST));
    }
  }

  static boolean isPeriod(double value) {
    return value == Math.rint(value) && Math.abs(value) <= LARGEST;
  }

  /** Each row's period; 0 without a column, and for a missing cell. */
  static long[] read(UsedRows rows, Optional<String> column) {
    long[] periods = new long[rows.size()];
    if (column.isPresent()) {
      double[] numbers = rows.numbers(column.get(), Values.ANY);
      for (int row = 0; row < periods.length; row++) {
        if (!isPeriod(numbers[row]) && !Double.isNaN(numbers[row])) {
          throw rows.badValue(
              column.get(),
              row,
              """
              a period must be a whole number, such as a year. Number months or quarters in a \
              row: 1, 2, 3 and so on.\
              """);
        }
        periods[row] = (long) numbers[row];
      }
    }
    return periods;
  }

  public int count() {
    return values.length;
  }

  public long value(int period) {
    return values[period];
  }

  public String name(int period) {
    return Long.toString(values[period]);
  }

  int numberOf(long value) {
    return Arrays.binarySearch(values, value);
  }

  /** Each period's distance from the first, in the longest step that divides all the gaps. */
  public double[] times() {
    long step =
        Math.max(
            1,
            Arrays.stream(values).map(value -> value - values[0]).reduce(0, ArithmeticUtils::gcd));
    return Arrays.stream(values)
        .mapToDouble(value -> (double) (value - values[0]) / step)
        .toArray();
  }
}
