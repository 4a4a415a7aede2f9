package org.smallarea.math.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.Sorting;

/**
 * A k-d tree, for each point's nearest others. JTS's is for two dimensions, and points on a sphere
 * have three.
 */
public final class NearestPoints {
  private record Found(int point, double squaredDistance) {}

  private static final Comparator<Found> NEAREST_FIRST =
      Comparator.comparingDouble(Found::squaredDistance).thenComparingInt(Found::point);

  private final double[][] points;

  /** Each range of this array is a subtree, with its root in the middle. */
  private final int[] tree;

  /** The dimension in which the root at each place splits its subtree. */
  private final int[] axes;

  public NearestPoints(double[][] points) {
    this.points = points;
    this.tree = IntStream.range(0, points.length).toArray();
    this.axes = new int[points.length];
    split(0, points.length);
  }

  private void split(int from, int to) {
    if (to - from < 2) {
      return;
    }
    int[] members = Arrays.copyOfRange(tree, from, to);
    int axis = widestAxis(members);
    int[] order =
        Sorting.ascending(Arrays.stream(members).mapToDouble(p -> points[p][axis]).toArray());
    for (int i = 0; i < order.length; i++) {
      tree[from + i] = members[order[i]];
    }
    int middle = (from + to) >>> 1;
    axes[middle] = axis;
    split(from, middle);
    split(middle + 1, to);
  }

  private int widestAxis(int[] members) {
    int widest = 0;
    double widestSpan = 0;
    for (int axis = 0; axis < points[0].length; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int member : members) {
        least = Math.min(least, points[member][axis]);
        most = Math.max(most, points[member][axis]);
      }
      if (most - least > widestSpan) {
        widest = axis;
        widestSpan = most - least;
      }
    }
    return widest;
  }

  /** The {@code count} nearest other points, or all if there are fewer. Ties go to the earlier. */
  public int[] nearest(int point, int count) {
    PriorityQueue<Found> best = new PriorityQueue<>(NEAREST_FIRST.reversed());
    search(0, tree.length, point, count, best);
    return best.stream().sorted(NEAREST_FIRST).mapToInt(Found::point).toArray();
  }

  private void search(int from, int to, int point, int count, PriorityQueue<Found> best) {
    if (from >= to) {
      return;
    }
    int middle = (from + to) >>> 1;
    int root = tree[middle];
    if (root != point) {
      best.add(new Found(root, squaredDistance(points[point], points[root])));
      if (best.size() > count) {
        best.remove();
      }
    }
    double offset = points[point][axes[middle]] - points[root][axes[middle]];
    boolean below = offset <= 0;
    search(below ? from : middle + 1, below ? middle : to, point, count, best);
    if (best.size() < count || offset * offset <= best.element().squaredDistance) {
      search(below ? middle + 1 : from, below ? to : middle, point, count, best);
    }
  }

  private static double squaredDistance(double[] one, double[] other) {
    double sum = 0;
    for (int axis = 0; axis < one.length; axis++) {
      sum += (one[axis] - other[axis]) * (one[axis] - other[axis]);
    }
    return sum;
  }
}
