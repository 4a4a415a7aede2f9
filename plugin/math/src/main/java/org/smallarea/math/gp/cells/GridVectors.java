package org.smallarea.math.gp.cells;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.kernel.Kernel;
import org.smallarea.math.gp.profile.Points;
import org.smallarea.math.gp.profile.ProfileIndex;
import org.smallarea.math.gp.profile.Selection;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;

/**
 * The vectors of cells that lie on a {@link CellGrid}. Entry m of a cell's vector is
 *
 * <pre>x[m] = p[m] + q[j] + s[m]·t[j]</pre>
 *
 * where p and s belong to the cell's place, q and t to its kind, and j is the entry's class. Anchor
 * points of one kind share a class, and any other entry has its own. So a cell costs as much as
 * there are classes, and only a place as much as there are entries.
 */
public final class GridVectors implements CellVectors {
  /** Below this many operations on the cells one by one, the grid's tables save no time. */
  private static final double LEAST_WORK = 2e7;

  private final CellModel.Anchors anchors;
  private final Points cells;
  private final CellGrid grid;
  private final Kernel betweenPlaces;
  private final int[] classOfEntry;

  /** By kind, then class. */
  private final double[][] q;

  private final double[][] t;

  /** A place's p and s. */
  record Place(double[] p, double[] s) {}

  private GridVectors(CellModel.Anchors anchors, Points cells, CellGrid grid, ProfileIndex index) {
    this.anchors = anchors;
    this.cells = cells;
    this.grid = grid;
    betweenPlaces = grid.betweenPlaces(anchors.kernel());
    int offset = anchors.offset();
    classOfEntry = new int[anchors.width()];
    Arrays.setAll(classOfEntry, m -> m < offset ? m : offset + index.profileOfRow()[m - offset]);

    Kernel betweenKinds = grid.betweenKinds(anchors.kernel());
    Points classes = anchors.points().select(index.firstRows());
    q = new double[grid.kinds().size()][offset + classes.size()];
    t = new double[q.length][offset + classes.size()];
    double[] ofCell = new double[anchors.width()];
    double[] ofPlace = new double[anchors.width()];
    double[] correlations = new double[classes.size()];
    for (int kind = 0; kind < q.length; kind++) {
      anchors.additive().write(grid.kinds(), kind, ofCell);
      anchors.additive().write(grid.places(), grid.placeOfKind(kind), ofPlace);
      for (int m = 0; m < ofCell.length; m++) {
        q[kind][classOfEntry[m]] = ofCell[m] - ofPlace[m];
      }
      betweenKinds.correlations(grid.kinds(), kind, classes, correlations.length, correlations);
      for (int j = 0; j < correlations.length; j++) {
        t[kind][offset + j] = anchors.amplitude() * correlations[j];
      }
    }
  }

  /** Empty unless the cells' variances take less than half the work on the grid. */
  public static Optional<GridVectors> ifFaster(
      CellModel.Anchors anchors, Points cells, CellGrid grid, RunContext context) {
    ProfileIndex index = grid.byKind(anchors.points(), context);
    double width = anchors.width();
    double classes = anchors.offset() + index.firstRows().length;
    double kinds = grid.kinds().size();
    double perPlace = 3 * width * width + kinds * (classes * classes + 4 * width);
    double onGrid = grid.places().size() * perPlace + 2 * kinds * classes * width;
    double oneByOne = cells.size() * width * width;
    return oneByOne > Math.max(LEAST_WORK, 2 * onGrid)
        ? Optional.of(new GridVectors(anchors, cells, grid, index))
        : Optional.empty();
  }

  @Override
  public Points cells() {
    return cells;
  }

  @Override
  public double[][] sums(WeightedCells sum, RunContext context) {
    double[][] sums = new double[sum.weights().length][classOfEntry.length];
    int[] runs = sum.runs(cells);
    for (int run = 0; run < runs.length - 1; run++) {
      context.checkCancelled();
      Place place = place(grid.placeOf(sum.cells()[runs[run]]));
      for (int k = 0; k < sums.length; k++) {
        addRun(sums[k], place, sum.cells(), sum.weights()[k], runs[run], runs[run + 1]);
      }
    }
    return sums;
  }

  private void addRun(double[] sum, Place place, int[] chosen, double[] g, int from, int to) {
    double total = 0;
    double[] sumOfQ = new double[classes()];
    double[] sumOfT = new double[classes()];
    for (int i = from; i < to; i++) {
      int kind = grid.kindOf(chosen[i]);
      total += g[i];
      Vectors.addScaled(sumOfQ, g[i], q[kind], 0, sumOfQ.length);
      Vectors.addScaled(sumOfT, g[i], t[kind], 0, sumOfT.length);
    }
    for (int m = 0; m < sum.length; m++) {
      int j = classOfEntry[m];
      sum[m] += total * place.p()[m] + sumOfQ[j] + place.s()[m] * sumOfT[j];
    }
  }

  @Override
  public double[] products(int[] chosen, double[] y, RunContext context) {
    double[] byClass = Vectors.sumByGroup(y, classOfEntry, classes());
    double[] ofKind = Arrays.stream(q).mapToDouble(row -> Vectors.dot(row, byClass)).toArray();
    double[] products = new double[chosen.length];
    int[] runs = new WeightedCells(chosen, new double[0][]).runs(cells);
    Parallel.forEach(
        runs.length - 1,
        context,
        run -> {
          Place place = place(grid.placeOf(chosen[runs[run]]));
          double ofPlace = Vectors.dot(place.p(), y);
          double[] crossed = sumByClass(place.s(), y);
          for (int i = runs[run]; i < runs[run + 1]; i++) {
            int kind = grid.kindOf(chosen[i]);
            products[i] = ofPlace + ofKind[kind] + Vectors.dot(t[kind], crossed);
          }
        });
    return products;
  }

  /** xᵀy at every cell. */
  public double[] products(double[] y, RunContext context) {
    return products(Selection.range(0, cells.size()), y, context);
  }

  /**
   * (x − shift)ᵀQ(x − shift) at every cell.
   *
   * @param symmetric Q in full
   * @param shiftOfArea by area code
   */
  public double[] forms(
      double[][] symmetric, IntFunction<double[]> shiftOfArea, RunContext context) {
    return new GridForms(this, symmetric, context).ofCells(shiftOfArea, context);
  }

  public Place place(int place) {
    double[] p = new double[classOfEntry.length];
    anchors.additive().write(grid.places(), place, p);
    int points = anchors.points().size();
    double[] correlations = new double[points];
    betweenPlaces.correlations(grid.places(), place, anchors.points(), points, correlations);
    double[] s = new double[p.length];
    System.arraycopy(correlations, 0, s, anchors.offset(), points);
    return new Place(p, s);
  }

  /** Σ a[m]·b[m] over the entries of each class. */
  double[] sumByClass(double[] a, double[] b) {
    double[] sums = new double[classes()];
    for (int m = 0; m < a.length; m++) {
      sums[classOfEntry[m]] += a[m] * b[m];
    }
    return sums;
  }

  int classes() {
    return q[0].length;
  }

  int[] classOfEntry() {
    return classOfEntry;
  }

  double[][] q() {
    return q;
  }

  double[][] t() {
    return t;
  }

  public CellGrid grid() {
    return grid;
  }
}
