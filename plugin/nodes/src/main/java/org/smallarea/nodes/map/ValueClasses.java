package org.smallarea.nodes.map;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.smallarea.nodes.map.MapOptions.Breaks;

/** The classes of a map, numbered from 0. There are none if there are no values. */
final class ValueClasses {
  private static final int LEAST_DIGITS = 3;
  private static final int MOST_DIGITS = 15;

  /** The least value, and then each class's top. */
  private final double[] limits;

  private ValueClasses(double[] limits) {
    this.limits = limits;
  }

  /** NaNs are passed over. Equal tops merge, so there may be fewer classes than were asked for. */
  static ValueClasses of(DoubleStream values, int wanted, Breaks breaks) {
    double[] sorted = values.filter(Double::isFinite).map(value -> value + 0.0).sorted().toArray();
    if (sorted.length == 0) {
      return new ValueClasses(new double[1]);
    }
    DoubleStream tops =
        IntStream.rangeClosed(1, wanted)
            .mapToDouble(j -> top(sorted, j, wanted, breaks))
            .distinct();
    return new ValueClasses(DoubleStream.concat(DoubleStream.of(sorted[0]), tops).toArray());
  }

  private static double top(double[] sorted, int j, int classes, Breaks breaks) {
    if (breaks == Breaks.QUANTILE) {
      return sorted[(int) (((long) j * sorted.length + classes - 1) / classes) - 1];
    }
    // In decimals, so that a rounded value on a limit is not put above it by a rounding error.
    BigDecimal least = BigDecimal.valueOf(sorted[0]);
    BigDecimal range = BigDecimal.valueOf(sorted[sorted.length - 1]).subtract(least);
    return j == classes
        ? sorted[sorted.length - 1]
        : least
            .add(
                range
                    .multiply(BigDecimal.valueOf(j))
                    .divide(BigDecimal.valueOf(classes), MathContext.DECIMAL128))
            .doubleValue();
  }

  int count() {
    return limits.length - 1;
  }

  /** The first class whose top the value does not exceed, or else the last. */
  int classOf(double value) {
    int found = 0;
    while (found < count() - 1 && value > upper(found)) {
      found++;
    }
    return found;
  }

  double lower(int position) {
    return limits[position];
  }

  double upper(int position) {
    return limits[position + 1];
  }

  /** {@code 0.12 to 0.15} for each class, with the fewest decimals that tell the limits apart. */
  List<String> labels(String unit) {
    long distinct = Arrays.stream(limits).distinct().count();
    List<String> ends = written(LEAST_DIGITS);
    for (int digits = LEAST_DIGITS + 1;
        digits <= MOST_DIGITS && ends.stream().distinct().count() < distinct;
        digits++) {
      ends = written(digits);
    }
    List<String> texts = ends;
    return IntStream.range(0, count())
        .mapToObj(
            i -> texts.get(i) + (lower(i) == upper(i) ? "" : " to " + texts.get(i + 1)) + unit)
        .toList();
  }

  /** All with the decimals that give the middle limit this many digits, less common end zeros. */
  private List<String> written(int digits) {
    double[] sizes = Arrays.stream(limits).map(Math::abs).filter(x -> x > 0).sorted().toArray();
    double typical = sizes.length == 0 ? 1 : sizes[sizes.length / 2];
    int decimals = Math.max(0, digits - 1 - (int) Math.floor(Math.log10(typical)));
    List<BigDecimal> rounded =
        Arrays.stream(limits)
            .mapToObj(limit -> BigDecimal.valueOf(limit).setScale(decimals, RoundingMode.HALF_UP))
            .toList();
    int needed =
        rounded.stream().mapToInt(x -> x.stripTrailingZeros().scale()).reduce(0, Math::max);
    String form = "%,." + needed + "f";
    return rounded.stream().map(limit -> String.format(Locale.ROOT, form, limit)).toList();
  }
}
