package org.smallarea.math.gp.cells;

import java.util.Optional;
import java.util.function.Function;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Features;
import org.smallarea.math.gp.profile.Encoder;
import org.smallarea.math.gp.profile.Points;
import org.smallarea.math.gp.profile.ProfileIndex;
import org.smallarea.math.gp.profile.Selection;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Vectors;

/**
 * A population's distinct profiles, in order of area.
 *
 * @param cellOfRow the cell of each of the population's rows
 */
public record DistinctCells(Points points, int[] cellOfRow, Optional<CellGrid> grid) {
  /** Every area code of the rows must be below {@code areas}. */
  public static DistinctCells of(Features rows, int areas, Encoder encoder, RunContext context) {
    return of(rows, areas, cells -> encoder.encode(cells, context), context);
  }

  /** In the rows' own units, for a look at their layout. */
  public static DistinctCells unscaled(Features rows, int areas, RunContext context) {
    return of(rows, areas, Encoder::unscaled, context);
  }

  private static DistinctCells of(
      Features rows, int areas, Function<Features, Points> encode, RunContext context) {
    ProfileIndex index = new ProfileIndex(rows, context);
    int[] firstRows = index.firstRows();
    Groups byArea = new Groups(Vectors.take(rows.area(), firstRows), areas);
    int[] rowOfCell = new int[firstRows.length];
    int[] cellOfProfile = new int[firstRows.length];
    for (int cell = 0; cell < firstRows.length; cell++) {
      rowOfCell[cell] = firstRows[byArea.row(cell)];
      cellOfProfile[byArea.row(cell)] = cell;
    }
    Points points = encode.apply(Selection.select(rows, rowOfCell));
    return new DistinctCells(
        points, Vectors.take(cellOfProfile, index.profileOfRow()), CellGrid.of(points, context));
  }

  public int size() {
    return points.size();
  }
}
