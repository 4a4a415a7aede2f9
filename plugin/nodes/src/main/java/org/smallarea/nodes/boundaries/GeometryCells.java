package org.smallarea.nodes.boundaries;

import org.smallarea.math.RunContext;
import org.smallarea.math.geometry.Shape;
import org.smallarea.math.geometry.ShapeException;
import org.smallarea.math.geometry.WellKnownText;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;

/** Turns a column of geometries into shapes. Whatever is wrong is reported with its row. */
final class GeometryCells {
  private static final double BYTES_PER_STORED_VERTEX = 2 * Double.BYTES;

  /** For the one geometry that is being read or projected. */
  private static final double BYTES_PER_PARSED_VERTEX = 64;

  /** For an area's lists, its name, and its part of the results. */
  private static final double BYTES_PER_ROW = 1_000;

  private final UsedRows rows;
  private final Column cells;

  GeometryCells(UsedRows rows, String column) {
    this.rows = rows;
    this.cells = rows.column(column);
  }

  /** Refuses, before anything is parsed, what is past a limit or would not fit in memory. */
  void requireRoom(double workBytesPerVertex, RunContext context) {
    long vertices = 0;
    long largest = 0;
    for (int row = 0; row < rows.size(); row++) {
      context.checkCancelled();
      GeometrySize size = GeometrySize.of(cells.text(row));
      vertices += size.vertices();
      largest = Math.max(largest, size.vertices());
      if (size.nesting() > GeometryLimits.MOST_NESTING) {
        throw fault(row, GeometryLimits.TOO_DEEP);
      } else if (largest > GeometryLimits.MOST_VERTICES_IN_A_ROW) {
        throw fault(row, GeometryLimits.ROW_TOO_LARGE);
      } else if (vertices > GeometryLimits.MOST_VERTICES) {
        throw fault(row, GeometryLimits.TABLE_TOO_LARGE);
      }
    }
    Limits.requireMemory(
        BYTES_PER_ROW * rows.size()
            + BYTES_PER_STORED_VERTEX * vertices
            + Math.max(BYTES_PER_PARSED_VERTEX * largest, workBytesPerVertex * vertices),
        "Working with %s in %s"
            .formatted(Phrases.counted(vertices, "vertex", "vertices"), rows.port().phrase()),
        GeometryLimits.SIMPLIFY);
  }

  Shape shape(int row, RunContext context) {
    String text = cells.text(row);
    try {
      return GeoJsonShape.isGeoJson(text)
          ? GeoJsonShape.read(text, context)
          : WellKnownText.read(text, context);
    } catch (ShapeException e) {
      throw fault(row, complaint(e.fault(), text));
    }
  }

  private static String complaint(ShapeException.Fault fault, String text) {
    return switch (fault) {
      case UNREADABLE ->
          """
          cannot be read as WKT or GeoJSON: %s. Check that this is the geometry column, and that \
          the text was not cut short, as spreadsheets do.\
          """
              .formatted(Phrases.quoted(text));
      case LINE -> "is a line, which has no area. Give polygons or points.";
      case OPEN_RING ->
          """
          has a ring that does not end where it starts, or has fewer than three corners. Repair it \
          in a mapping program.\
          """;
      case COORDINATE -> "has a coordinate that is not a usable number. Correct it.";
    };
  }

  /** The refusal of a row; the complaint goes on from the geometry as its subject. */
  InputException fault(int row, String complaint) {
    return new InputException(
        "The geometry %s in %s %s"
            .formatted(Phrases.quoted(cells.name()), rows.place(row), complaint));
  }
}
