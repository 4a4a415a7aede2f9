package org.smallarea.math.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.smallarea.math.RunContext;

/**
 * Shapes projected and rounded to a grid, which keeps a map small and shared borders shared. The
 * origin is at the bottom left.
 *
 * @param side the cells along the longer side: {@link #FINEST} unless there were too many vertices
 */
public record GridShapes(int side, int width, int height, List<GridShape> shapes) {
  public static final int FINEST = 10_000;
  public static final int MOST_VERTICES = 1_000_000;

  private static final int COARSEST = 500;
  private static final int DOT_CORNERS = 12;

  /** A point's radius as a share of the side, while there are few. */
  private static final double LARGEST_DOT = 0.008;

  /**
   * One area on the grid.
   *
   * @param polygons as in {@link Shape}, but a ring does not repeat its start. A point is a dot,
   *     and an area too small for the grid is one cell.
   */
  public record GridShape(List<int[][]> polygons, int centreX, int centreY) {}

  public static GridShapes of(List<Shape> shapes, Plane plane, RunContext context) {
    Envelope box = new Envelope();
    for (Shape shape : shapes) {
      context.checkCancelled();
      for (double[] part : shape.parts().map(plane::projected).toList()) {
        for (int i = 0; i < part.length; i += 2) {
          box.expandToInclude(part[i], part[i + 1]);
        }
      }
    }
    long points = shapes.stream().mapToLong(shape -> shape.points().size()).sum();
    double dot = points == 0 ? 0 : Math.min(LARGEST_DOT, 0.2 / Math.sqrt((double) points));
    double extent = box.maxExtent() > 0 ? box.maxExtent() : Math.max(1, Math.abs(box.getMinX()));
    box.expandBy(dot * extent);
    for (int side = FINEST; ; side = Math.max(COARSEST, side * 2 / 3)) {
      Grid grid = new Grid(plane, box, side / (extent * (1 + 2 * dot)), dot * side);
      List<GridShape> rounded = new ArrayList<>();
      long vertices = 0;
      for (int i = 0; i < shapes.size() && (vertices <= MOST_VERTICES || side == COARSEST); i++) {
        context.checkCancelled();
        GridShape shape = grid.rounded(shapes.get(i));
        rounded.add(shape);
        vertices +=
            shape.polygons.stream().flatMap(Arrays::stream).mapToLong(r -> r.length / 2).sum();
      }
      if (vertices <= MOST_VERTICES || side == COARSEST) {
        return new GridShapes(
            side,
            Math.max(1, grid.x(box.getMaxX())),
            Math.max(1, grid.y(box.getMaxY())),
            List.copyOf(rounded));
      }
    }
  }

  private record Grid(Plane plane, Envelope box, double scale, double dotRadius) {
    int x(double projected) {
      return (int) Math.round((projected - box.getMinX()) * scale);
    }

    int y(double projected) {
      return (int) Math.round((projected - box.getMinY()) * scale);
    }

    GridShape rounded(Shape shape) {
      List<int[][]> polygons = new ArrayList<>();
      for (double[][] polygon : shape.polygons()) {
        int[][] rings = Arrays.stream(polygon).map(this::ring).toArray(int[][]::new);
        if (isVisible(rings[0])) {
          polygons.add(Arrays.stream(rings).filter(Grid::isVisible).toArray(int[][]::new));
        }
      }
      shape.points().forEach(point -> polygons.add(new int[][] {dot(plane.projected(point))}));
      double[] centre = plane.projected(shape.centroid(plane));
      int x = x(centre[0]);
      int y = y(centre[1]);
      if (polygons.isEmpty()) {
        polygons.add(new int[][] {{x, y, x + 1, y, x + 1, y + 1, x, y + 1}});
      }
      return new GridShape(polygons, x, y);
    }

    private static boolean isVisible(int[] ring) {
      return ring.length >= 6;
    }

    private int[] ring(double[] vertices) {
      double[] flat = plane.projected(vertices);
      int[] ring = new int[flat.length];
      int size = 0;
      for (int i = 0; i < flat.length; i += 2) {
        int x = x(flat[i]);
        int y = y(flat[i + 1]);
        if (size == 0 || x != ring[size - 2] || y != ring[size - 1]) {
          ring[size++] = x;
          ring[size++] = y;
        }
      }
      return Arrays.copyOf(ring, size - 2);
    }

    private int[] dot(double[] centre) {
      int[] ring = new int[2 * DOT_CORNERS];
      for (int corner = 0; corner < DOT_CORNERS; corner++) {
        double angle = 2 * Math.PI * corner / DOT_CORNERS;
        ring[2 * corner] = x(centre[0]) + (int) Math.round(dotRadius * Math.cos(angle));
        ring[2 * corner + 1] = y(centre[1]) + (int) Math.round(dotRadius * Math.sin(angle));
      }
      return ring;
    }
  }
}
