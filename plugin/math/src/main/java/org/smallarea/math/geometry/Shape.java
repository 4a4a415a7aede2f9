package org.smallarea.math.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * An area's polygons and points. Coordinates are held as x, y, x, y and so on. A polygon need not
 * be valid.
 *
 * @param polygons for each, its outer ring, which runs anticlockwise, and then its holes, which run
 *     clockwise. A ring ends where it starts.
 */
public record Shape(List<double[][]> polygons, List<double[]> points) {
  /** Beyond any map's units, and small enough that areas and distances cannot overflow. */
  private static final double LARGEST_COORDINATE = 1e15;

  /** A closed triangle. */
  private static final int LEAST_RING_VERTICES = 4;

  public boolean isEmpty() {
    return polygons.isEmpty() && points.isEmpty();
  }

  public Stream<double[]> rings() {
    return polygons.stream().flatMap(Arrays::stream);
  }

  /** The rings and the points. */
  public Stream<double[]> parts() {
    return Stream.concat(rings(), points.stream());
  }

  /** The centre of mass of the polygons; the mean of the vertices if they have no area. */
  double[] centroid(Plane plane) {
    double[] first = parts().findFirst().orElseThrow();
    // Measured from a vertex, so that coordinates far from zero lose no digits.
    double originX = plane.unwrapped(first[0]);
    double originY = first[1];
    double[] mass = new double[3];
    double[] vertices = new double[3];
    for (double[] part : parts().toList()) {
      for (int i = 0; i < part.length; i += 2) {
        int next = (i + 2) % part.length;
        double x = plane.unwrapped(part[i]) - originX;
        double y = part[i + 1] - originY;
        double nextX = plane.unwrapped(part[next]) - originX;
        double nextY = part[next + 1] - originY;
        add(mass, x * nextY - nextX * y, (x + nextX) / 3, (y + nextY) / 3);
        add(vertices, 1, x, y);
      }
    }
    double[] sums = mass[0] > 0 ? mass : vertices;
    return new double[] {originX + sums[1] / sums[0], originY + sums[2] / sums[0]};
  }

  private static void add(double[] sums, double weight, double x, double y) {
    sums[0] += weight;
    sums[1] += weight * x;
    sums[2] += weight * y;
  }

  /** Collects a shape, and refuses faulty parts with a {@link ShapeException}. */
  public static final class Builder {
    private final List<double[][]> polygons = new ArrayList<>();
    private final List<double[]> points = new ArrayList<>();

    /** Takes over the arrays: the outer ring first, each running either way. */
    public void addPolygon(double[]... rings) {
      for (int r = 0; r < rings.length; r++) {
        double[] ring = rings[r];
        requireFinite(ring);
        int end = ring.length - 2;
        if (ring.length < 2 * LEAST_RING_VERTICES
            || ring[0] != ring[end]
            || ring[1] != ring[end + 1]) {
          throw new ShapeException(ShapeException.Fault.OPEN_RING);
        }
        if (isClockwise(ring) == (r == 0)) {
          reverse(ring);
        }
      }
      if (rings.length > 0) {
        polygons.add(rings);
      }
    }

    public void addPoint(double x, double y) {
      double[] point = {x, y};
      requireFinite(point);
      points.add(point);
    }

    public void add(Shape other) {
      polygons.addAll(other.polygons);
      points.addAll(other.points);
    }

    public Shape build() {
      return new Shape(List.copyOf(polygons), List.copyOf(points));
    }

    private static void requireFinite(double[] coordinates) {
      if (!Arrays.stream(coordinates).allMatch(value -> Math.abs(value) < LARGEST_COORDINATE)) {
        throw new ShapeException(ShapeException.Fault.COORDINATE);
      }
    }

    private static boolean isClockwise(double[] ring) {
      double twiceArea = 0;
      for (int i = 0; i + 2 < ring.length; i += 2) {
        twiceArea += (ring[i] - ring[i + 2]) * (ring[i + 1] + ring[i + 3] - 2 * ring[1]);
      }
      return twiceArea < 0;
    }

    private static void reverse(double[] ring) {
      double[] copy = ring.clone();
      for (int i = 0; i < ring.length; i += 2) {
        ring[i] = copy[ring.length - 2 - i];
        ring[i + 1] = copy[ring.length - 1 - i];
      }
    }
  }
}
