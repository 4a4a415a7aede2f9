package org.smallarea.math.geometry;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.smallarea.math.RunContext;
import org.smallarea.math.geometry.ShapeException.Fault;

/** Reads well-known text (WKT). The caller limits its nesting, since JTS reads it by recursion. */
public final class WellKnownText {
  /** PostGIS puts the coordinate system first. */
  private static final Pattern SYSTEM = Pattern.compile("\\s*SRID=\\d+;", Pattern.CASE_INSENSITIVE);

  private static final int CHARACTERS_PER_POLL = 1 << 16;

  private WellKnownText() {}

  /** Throws {@link ShapeException} unless the whole text is one geometry of polygons or points. */
  public static Shape read(String text, RunContext context) {
    // JTS skips a line from this mark on, which would hide part of the text.
    if (text.indexOf('#') >= 0) {
      throw new ShapeException(Fault.UNREADABLE);
    }
    Matcher system = SYSTEM.matcher(text);
    Geometry geometry;
    try (StringReader reader =
        cancellable(system.lookingAt() ? text.substring(system.end()) : text, context)) {
      geometry = new WKTReader().read(reader);
      // JTS stops after one geometry, and would drop a second unseen.
      for (int c = reader.read(); c >= 0; c = reader.read()) {
        if (!Character.isWhitespace(c)) {
          throw new ParseException("text follows the geometry");
        }
      }
    } catch (ParseException | IOException e) {
      throw new ShapeException(Fault.UNREADABLE, e);
    } catch (IllegalArgumentException e) {
      throw new ShapeException(Fault.OPEN_RING, e);
    }
    Shape.Builder shape = new Shape.Builder();
    add(geometry, shape);
    return shape.build();
  }

  private static StringReader cancellable(String text, RunContext context) {
    return new StringReader(text) {
      private int position;

      @Override
      public int read() {
        if (position % CHARACTERS_PER_POLL == CHARACTERS_PER_POLL - 1) {
          context.checkCancelled();
        }
        return position < text.length() ? text.charAt(position++) : -1;
      }
    };
  }

  private static void add(Geometry geometry, Shape.Builder shape) {
    if (geometry.isEmpty()) {
      return;
    }
    if (geometry instanceof GeometryCollection parts) {
      for (int i = 0; i < parts.getNumGeometries(); i++) {
        add(parts.getGeometryN(i), shape);
      }
    } else if (geometry instanceof Polygon polygon) {
      double[][] rings = new double[1 + polygon.getNumInteriorRing()][];
      Arrays.setAll(
          rings, r -> flat(r == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(r - 1)));
      shape.addPolygon(rings);
    } else if (geometry instanceof Point point) {
      shape.addPoint(point.getX(), point.getY());
    } else {
      throw new ShapeException(Fault.LINE);
    }
  }

  private static double[] flat(LinearRing ring) {
    CoordinateSequence vertices = ring.getCoordinateSequence();
    double[] flat = new double[2 * vertices.size()];
    Arrays.setAll(flat, i -> vertices.getOrdinate(i / 2, i % 2));
    return flat;
  }
}
