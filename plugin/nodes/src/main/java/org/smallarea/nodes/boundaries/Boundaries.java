package org.smallarea.nodes.boundaries;

import static org.smallarea.nodes.boundaries.BoundaryOptions.AREA;
import static org.smallarea.nodes.boundaries.BoundaryOptions.COORDINATES;
import static org.smallarea.nodes.boundaries.BoundaryOptions.GEOMETRY;
import static org.smallarea.nodes.boundaries.BoundaryOptions.PORT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.math.RunContext;
import org.smallarea.math.geometry.Box;
import org.smallarea.math.geometry.GridShapes;
import org.smallarea.math.geometry.Plane;
import org.smallarea.math.geometry.Shape;
import org.smallarea.nodes.boundaries.BoundaryOptions.Coordinates;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.options.Missing;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;

/**
 * The areas of the boundaries table, in its order, with a shape each.
 *
 * @param inDegrees whether the coordinates were taken as longitude and latitude
 */
public record Boundaries(Labels areas, List<Shape> shapes, Plane plane, boolean inDegrees) {
  /** Files often pass the 180th meridian or a pole by a rounding error. */
  private static final double SLACK = 1e-3;

  private record Part(int area, long geometry) {}

  /**
   * Reads the port.
   *
   * @param workBytesPerVertex the memory that the caller will go on to need
   */
  public static Boundaries read(NodeRun run, double workBytesPerVertex, RunContext context) {
    UsedRows rows = UsedRows.complete(run, PORT);
    GeometryCells cells = new GeometryCells(rows, run.column(GEOMETRY));
    cells.requireRoom(workBytesPerVertex, context);
    Coordinates coordinates = run.get(COORDINATES);
    List<Shape> ofRow = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      context.progress((double) row / rows.size());
      Shape shape = cells.shape(row, context);
      if (coordinates == Coordinates.DEGREES
          && !Box.around(List.of(shape)).isWithin(360 + SLACK, 90 + SLACK)) {
        throw cells.fault(
            row,
            "has coordinates that cannot be a longitude and a latitude. Set %s to planar."
                .formatted(COORDINATES.about().phrase()));
      }
      if (shape.isEmpty() && run.get(SharedOptions.MISSING) == Missing.FAIL) {
        throw cells.fault(
            row,
            "is empty. Fill it in, or set %s to skip."
                .formatted(SharedOptions.MISSING.about().phrase()));
      }
      ofRow.add(shape);
    }
    UsedRows drawn = withoutEmpty(run, rows, ofRow);
    ofRow.removeIf(Shape::isEmpty);
    Labels areas = Labels.of(drawn, run.column(AREA)).warnOfLookalikes(run);
    List<Shape> shapes = merged(areas, drawn.column(run.column(GEOMETRY)), ofRow);
    boolean degrees =
        coordinates == Coordinates.AUTO
            ? Box.around(shapes).isWithin(180 + SLACK, 90 + SLACK)
            : coordinates == Coordinates.DEGREES;
    return new Boundaries(areas, shapes, degrees ? Plane.degrees(shapes) : Plane.FLAT, degrees);
  }

  private static UsedRows withoutEmpty(NodeRun run, UsedRows rows, List<Shape> ofRow) {
    int[] empty = IntStream.range(0, rows.size()).filter(row -> ofRow.get(row).isEmpty()).toArray();
    String column = Phrases.quoted(run.column(GEOMETRY));
    if (empty.length == rows.size()) {
      throw new InputException(
          "Every geometry in %s of %s is empty. Check the steps or the file that it comes from."
              .formatted(column, PORT.phrase()));
    }
    if (empty.length > 0) {
      run.warn(
          "Skipped %s of %s for an empty geometry in %s. The first is row %s."
              .formatted(
                  Phrases.counted(empty.length, "row"),
                  PORT.phrase(),
                  column,
                  rows.tableRow(empty[0]) + 1));
    }
    return rows.where(row -> !ofRow.get(row).isEmpty());
  }

  /** A table with a row per area and year repeats each outline, which must count once. */
  private static List<Shape> merged(Labels areas, Column geometries, List<Shape> ofRow) {
    List<Shape.Builder> ofArea = Stream.generate(Shape.Builder::new).limit(areas.count()).toList();
    Set<Part> seen = new HashSet<>();
    for (int row = 0; row < ofRow.size(); row++) {
      int area = areas.codes()[row];
      if (seen.add(new Part(area, geometries.identity(row)))) {
        ofArea.get(area).add(ofRow.get(row));
      }
    }
    return ofArea.stream().map(Shape.Builder::build).toList();
  }

  public int count() {
    return shapes.size();
  }

  /** The shapes as a view draws them, with a warning if they had to be coarsened. */
  public GridShapes onGrid(NodeRun run) {
    GridShapes grid = GridShapes.of(shapes, plane, run.context());
    if (grid.side() < GridShapes.FINEST) {
      run.warn(
          """
          The boundaries have more than %s vertices, so they are drawn less finely. This changes \
          no table.\
          """
              .formatted(Phrases.grouped(GridShapes.MOST_VERTICES)));
    }
    return grid;
  }
}
