package org.smallarea.math.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.WKTReader;
import org.smallarea.math.RunContext;
import org.smallarea.testing.Reference;

class GeometryTest {
  private static final RunContext CONTEXT = RunContext.standard();

  private static List<Shape> shapes(String... texts) {
    return Stream.of(texts).map(text -> WellKnownText.read(text, CONTEXT)).toList();
  }

  @Test
  void centroidsAgreeWithJts() throws Exception {
    List<String> texts =
        Stream.concat(
                Reference.example("california_counties.csv").texts("wkt").stream(),
                Stream.of(
                    "POLYGON((0 0,0 6,6 6,6 0,0 0),(1 1,1 2,2 2,2 1,1 1))", "MULTIPOINT(1 2,3 8)"))
            .toList();
    for (String text : texts) {
      Point expected = new WKTReader().read(text).getCentroid();
      assertThat(Plane.FLAT.position(shapes(text).get(0)))
          .containsExactly(new double[] {expected.getX(), expected.getY()}, within(1e-9));
    }
  }

  /** Whole coordinates give many ties. */
  @Test
  void theTreeFindsWhatAFullSearchFinds() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] points =
        Stream.generate(() -> random.ints(3, 0, 7).asDoubleStream().toArray())
            .limit(300)
            .toArray(double[][]::new);
    NearestPoints tree = new NearestPoints(points);
    for (int i = 0; i < points.length; i++) {
      int point = i;
      int[] expected =
          IntStream.range(0, points.length)
              .filter(other -> other != point)
              .boxed()
              .sorted(
                  Comparator.comparingDouble(
                      other ->
                          IntStream.range(0, 3)
                              .mapToDouble(a -> Math.pow(points[point][a] - points[other][a], 2))
                              .sum()))
              .limit(5)
              .mapToInt(Integer::intValue)
              .toArray();
      assertThat(tree.nearest(point, 5)).containsExactly(expected);
    }
  }

  @Test
  void theProjectionKeepsAreasAcrossTheDateLine() {
    List<Shape> shapes =
        shapes(
            "POLYGON((179.5 60,-179.5 60,-179.5 61,179.5 61,179.5 60))",
            "POLYGON((-150 20,-149 20,-149 21,-150 21,-150 20))");
    List<GridShapes.GridShape> grid =
        GridShapes.of(shapes, Plane.degrees(shapes), CONTEXT).shapes();
    double onSphere = Math.cos(Math.toRadians(60.5)) / Math.cos(Math.toRadians(20.5));
    assertThat(Math.abs(area(grid.get(0)) / area(grid.get(1))))
        .isCloseTo(onSphere, withinPercentage(1));
    assertThat(grid.get(0).centreX()).isLessThan(grid.get(1).centreX());
  }

  @Test
  void aShapeAcrossThePrimeMeridianIsNotTorn() {
    List<Shape> shapes = shapes("POLYGON((-5 0,5 0,5 1,-5 0))", "POINT(179 0)", "POINT(-179 0)");
    assertThat(Plane.degrees(shapes).unwrapped(-5)).isEqualTo(-5);
  }

  @Test
  void tooManyVerticesCoarsenTheGridAndATinyAreaStays() {
    SplittableRandom random = new SplittableRandom(2);
    int steps = 1_500_000;
    double[] ring = new double[2 * steps + 2];
    for (int i = 2; i < 2 * steps; i++) {
      ring[i] = ring[i - 2] + random.nextDouble(-1, 1);
    }
    Shape.Builder walk = new Shape.Builder();
    walk.addPolygon(ring);
    List<Shape> shapes = List.of(walk.build(), shapes("POLYGON((0 0,1e-6 0,0 1e-6,0 0))").get(0));
    GridShapes grid = GridShapes.of(shapes, Plane.FLAT, CONTEXT);
    assertThat(grid.side()).isLessThan(GridShapes.FINEST);
    assertThat(grid.shapes().get(0).polygons().get(0)[0].length / 2)
        .isBetween(GridShapes.MOST_VERTICES / 2, GridShapes.MOST_VERTICES);
    assertThat(area(grid.shapes().get(1))).isEqualTo(1);
  }

  private static double area(GridShapes.GridShape shape) {
    int[] ring = shape.polygons().get(0)[0];
    int[] closed = Arrays.copyOf(ring, ring.length + 2);
    System.arraycopy(ring, 0, closed, ring.length, 2);
    return IntStream.range(0, ring.length / 2)
            .mapToDouble(
                i -> closed[2 * i] * closed[2 * i + 3] - closed[2 * i + 2] * closed[2 * i + 1])
            .sum()
        / 2;
  }
}
