package org.smallarea.nodes.boundaries;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.geometry.Shape;
import org.smallarea.math.geometry.ShapeException;
import org.smallarea.math.geometry.ShapeException.Fault;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;

/**
 * Reads a cell of GeoJSON: a geometry, a feature or a collection of either. JTS's reader would
 * first make a list of boxed numbers for every vertex.
 */
final class GeoJsonShape {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER).build();

  private static final int POSITIONS_PER_POLL = 1 << 14;

  /**
   * An array of coordinates, which may come before the type that says what it means. It holds
   * numbers, positions or deeper arrays. The last two of these fields are x, y, x, y and so on.
   */
  private record Nest(List<Nest> arrays, double[] positions, double[] numbers) {}

  private final JsonParser parser;
  private final RunContext context;
  private final Shape.Builder shape = new Shape.Builder();
  private long positionsRead;

  private GeoJsonShape(JsonParser parser, RunContext context) {
    this.parser = parser;
    this.context = context;
  }

  static boolean isGeoJson(String text) {
    return text.chars().filter(c -> !Character.isWhitespace(c)).findFirst().orElse(0) == '{';
  }

  /** Throws {@link ShapeException} unless the whole text is one object of polygons or points. */
  static Shape read(String text, RunContext context) {
    try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
      GeoJsonShape reader = new GeoJsonShape(parser, context);
      parser.nextToken();
      reader.object();
      require(parser.nextToken() == null);
      return reader.shape.build();
    } catch (JacksonException e) {
      throw new ShapeException(Fault.UNREADABLE, e);
    }
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new ShapeException(Fault.UNREADABLE);
    }
  }

  private void object() {
    if (parser.currentToken() == JsonToken.VALUE_NULL) {
      return;
    }
    require(parser.isExpectedStartObjectToken());
    String type = "";
    List<Nest> coordinates = new ArrayList<>();
    for (String name = parser.nextName(); name != null; name = parser.nextName()) {
      parser.nextToken();
      switch (name) {
        case "type" -> {
          require(parser.currentToken() == JsonToken.VALUE_STRING);
          type = parser.getString();
        }
        case "coordinates" -> coordinates.add(nest());
        case "geometry" -> object();
        case "geometries", "features" -> {
          require(parser.isExpectedStartArrayToken());
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            object();
          }
        }
        default -> parser.skipChildren();
      }
    }
    switch (type) {
      case "Feature", "FeatureCollection", "GeometryCollection" -> require(coordinates.isEmpty());
      case "LineString", "MultiLineString" -> throw new ShapeException(Fault.LINE);
      default -> {
        require(coordinates.size() == 1);
        add(type, coordinates.get(0));
      }
    }
  }

  private void add(String type, Nest coordinates) {
    switch (type) {
      case "Point" -> {
        require(coordinates.arrays.isEmpty() && coordinates.positions.length == 0);
        addPoints(coordinates.numbers);
      }
      case "MultiPoint" -> addPoints(positionsOf(coordinates));
      case "Polygon" -> addPolygon(coordinates);
      case "MultiPolygon" -> arraysOf(coordinates).forEach(this::addPolygon);
      default -> throw new ShapeException(Fault.UNREADABLE);
    }
  }

  private void addPoints(double[] positions) {
    for (int i = 0; i < positions.length; i += 2) {
      shape.addPoint(positions[i], positions[i + 1]);
    }
  }

  private void addPolygon(Nest rings) {
    double[][] all =
        arraysOf(rings).stream().map(GeoJsonShape::positionsOf).toArray(double[][]::new);
    // Some programs write an empty polygon as one empty ring.
    if (all.length != 1 || all[0].length > 0) {
      shape.addPolygon(all);
    }
  }

  private static List<Nest> arraysOf(Nest nest) {
    require(nest.positions.length == 0 && nest.numbers.length == 0);
    return nest.arrays;
  }

  private static double[] positionsOf(Nest nest) {
    require(nest.arrays.isEmpty() && nest.numbers.length == 0);
    return nest.positions;
  }

  private Nest nest() {
    require(parser.isExpectedStartArrayToken());
    if (parser.nextToken().isNumeric()) {
      return new Nest(List.of(), new double[0], position());
    }
    List<Nest> arrays = new ArrayList<>();
    DoubleStream.Builder positions = DoubleStream.builder();
    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      Nest inner = nest();
      if (inner.numbers.length == 0) {
        arrays.add(inner);
      } else {
        positions.add(inner.numbers[0]).add(inner.numbers[1]);
      }
    }
    return new Nest(arrays, positions.build().toArray(), new double[0]);
  }

  /** The first two numbers. A height is passed over. */
  private double[] position() {
    if (++positionsRead % POSITIONS_PER_POLL == 0) {
      context.checkCancelled();
    }
    double x = parser.getDoubleValue();
    require(parser.nextToken().isNumeric());
    double y = parser.getDoubleValue();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      require(!parser.currentToken().isStructStart());
    }
    return new double[] {x, y};
  }
}
