package org.smallarea.nodes.view;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.Vectors;

/**
 * Points that share a colour and a name in the legend. One whose x or y is not finite is not drawn.
 *
 * @param lower with {@code upper}, an interval around each y; both empty if there are none
 * @param labels a name for each point's tooltip; empty if there are none
 */
public record Series(
    String name,
    Mark mark,
    double[] x,
    double[] y,
    double[] lower,
    double[] upper,
    List<String> labels) {
  /** More than this in a panel would make the page slow, and the saved workflow large. */
  public static final int MOST_POINTS = 5_000;

  /** How a series is drawn. */
  public enum Mark {
    POINTS,
    /** Points that must not be mistaken for the others, such as estimates with no interval. */
    CROSSES,
    LINE,
    /** A line with a point at each value. */
    JOINED_POINTS,
    /** A line whose intervals are shaded as one band. */
    BAND,
    /** For a panel with categories. */
    BARS
  }

  public Series {
    if (x.length != y.length
        || lower.length != upper.length
        || (lower.length != 0 && lower.length != x.length)
        || (!labels.isEmpty() && labels.size() != x.length)) {
      throw new IllegalArgumentException("the arrays of " + name + " differ in length");
    }
  }

  public static Series of(String name, Mark mark, double[] x, double[] y) {
    return new Series(name, mark, x, y, new double[0], new double[0], List.of());
  }

  public static Series points(String name, double[] x, double[] y) {
    return of(name, Mark.POINTS, x, y);
  }

  public static Series line(String name, double[] x, double[] y) {
    return of(name, Mark.LINE, x, y);
  }

  /** A line in a shaded band, such as an area's estimates over the years. */
  public static Series band(String name, double[] x, double[] y, double[] lower, double[] upper) {
    return of(name, Mark.BAND, x, y).withIntervals(lower, upper);
  }

  /** 0, 1, 2 and so on: the x values of a panel's categories. */
  public static double[] positions(int count) {
    return IntStream.range(0, count).asDoubleStream().toArray();
  }

  /** All positions below {@code count}, or {@link #MOST_POINTS} of them. */
  public static int[] spread(int count) {
    return spread(count, MOST_POINTS);
  }

  /** At most {@code most} evenly spaced positions below {@code count}, with the first and last. */
  public static int[] spread(int count, int most) {
    return count <= most
        ? IntStream.range(0, count).toArray()
        : IntStream.range(0, most).map(i -> (int) ((long) i * (count - 1) / (most - 1))).toArray();
  }

  public Series withIntervals(double[] from, double[] to) {
    return new Series(name, mark, x, y, from, to, labels);
  }

  public Series withLabels(List<String> names) {
    return new Series(name, mark, x, y, lower, upper, names);
  }

  public Series named(String other) {
    return new Series(other, mark, x, y, lower, upper, labels);
  }

  public Series drawnAs(Mark other) {
    return new Series(name, other, x, y, lower, upper, labels);
  }

  /** The points whose position passes the test. */
  public Series where(IntPredicate keep) {
    int[] kept = IntStream.range(0, x.length).filter(keep).toArray();
    List<String> keptLabels =
        labels.isEmpty() ? labels : Arrays.stream(kept).mapToObj(labels::get).toList();
    return new Series(
        name, mark, take(x, kept), take(y, kept), take(lower, kept), take(upper, kept), keptLabels);
  }

  private static double[] take(double[] values, int[] positions) {
    return values.length == 0 ? values : Vectors.take(values, positions);
  }
}
