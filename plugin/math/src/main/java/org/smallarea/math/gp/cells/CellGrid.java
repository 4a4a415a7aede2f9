package org.smallarea.math.gp.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Features;
import org.smallarea.math.gp.kernel.Kernel;
import org.smallarea.math.gp.profile.Points;
import org.smallarea.math.gp.profile.ProfileIndex;
import org.smallarea.math.gp.profile.Selection;

/**
 * A census table crosses places with kinds of people. A place is an area with the columns that are
 * constant within every area, and a kind is a combination of the other columns. The
 * squared-exponential term is a product of a factor for the places and one for the kinds.
 */
public final class CellGrid {
  /** Tables of kinds by kinds, and of kinds by profiles, must stay small. */
  public static final int MOST_KINDS = 1000;

  /** The least share of the crossings that must be cells for the grid to be of use. */
  private static final double LEAST_FILL = 0.1;

  private final Kernel.ColumnMarks ofPlace;
  private final int[] starts;
  private final int[] placeOfCell;
  private final int[] kindOfCell;
  private final int[] cellOfKind;
  private final Points places;
  private final Points kinds;

  private CellGrid(Points cells, int[] starts, Kernel.ColumnMarks ofPlace, ProfileIndex kindIndex) {
    this.ofPlace = ofPlace;
    this.starts = starts;
    placeOfCell = new int[cells.size()];
    for (int place = 0; place < starts.length - 1; place++) {
      Arrays.fill(placeOfCell, starts[place], starts[place + 1], place);
    }
    kindOfCell = kindIndex.profileOfRow();
    cellOfKind = kindIndex.firstRows();
    kinds = cells.select(cellOfKind);
    places = cells.select(Arrays.copyOf(starts, starts.length - 1));
    blank(places.numeric(), ofPlace.numeric(), 0);
    blank(places.levels(), ofPlace.categorical(), -1);
  }

  /** Empty if the cells, which are in order of area, are far from such a crossing. */
  public static Optional<CellGrid> of(Points cells, RunContext context) {
    int[] starts = new WeightedCells(Selection.range(0, cells.size()), new double[0][]).runs(cells);
    Kernel.ColumnMarks ofPlace =
        new Kernel.ColumnMarks(
            constantWithin(cells.numeric(), cells.area()),
            constantWithin(cells.levels(), cells.area()));
    ProfileIndex kindIndex = byKind(cells, ofPlace, context);
    int kinds = kindIndex.firstRows().length;
    return kinds > 0
            && kinds <= MOST_KINDS
            && cells.size() >= LEAST_FILL * kinds * (starts.length - 1)
        ? Optional.of(new CellGrid(cells, starts, ofPlace, kindIndex))
        : Optional.empty();
  }

  private static boolean[] constantWithin(double[][] columns, double[] area) {
    boolean[] constant = new boolean[columns.length];
    for (int c = 0; c < columns.length; c++) {
      double[] column = columns[c];
      int cell = 1;
      while (cell < area.length
          && (area[cell] != area[cell - 1] || column[cell] == column[cell - 1])) {
        cell++;
      }
      constant[c] = cell >= area.length;
    }
    return constant;
  }

  private static void blank(double[][] columns, boolean[] kept, double neutral) {
    for (int c = 0; c < columns.length; c++) {
      if (!kept[c]) {
        Arrays.fill(columns[c], neutral);
      }
    }
  }

  private static ProfileIndex byKind(
      Points points, Kernel.ColumnMarks ofPlace, RunContext context) {
    List<double[]> columns = new ArrayList<>();
    for (int d = 0; d < points.numeric().length; d++) {
      if (!ofPlace.numeric()[d]) {
        columns.add(points.numeric()[d]);
      }
    }
    for (int c = 0; c < points.levels().length; c++) {
      if (!ofPlace.categorical()[c]) {
        columns.add(points.levels()[c]);
      }
    }
    return new ProfileIndex(new Features(columns, List.of(), new int[points.size()]), context);
  }

  /** Groups any points by the columns that make a kind. */
  ProfileIndex byKind(Points points, RunContext context) {
    return byKind(points, ofPlace, context);
  }

  /** The kernel whose correlations are the places' factor. */
  public Kernel betweenPlaces(Kernel kernel) {
    return kernel.along(ofPlace, true);
  }

  /** The kernel whose correlations are the kinds' factor. */
  public Kernel betweenKinds(Kernel kernel) {
    return kernel.along(ofPlace, false);
  }

  /** The places, with values in the other columns that add nothing to the additive terms. */
  public Points places() {
    return places;
  }

  /** A cell of each kind. */
  public Points kinds() {
    return kinds;
  }

  /** The place of that cell. */
  int placeOfKind(int kind) {
    return placeOfCell[cellOfKind[kind]];
  }

  public int placeOf(int cell) {
    return placeOfCell[cell];
  }

  public int kindOf(int cell) {
    return kindOfCell[cell];
  }

  /** The first cell of a place, which is the end of the place before. */
  public int start(int place) {
    return starts[place];
  }
}
