package org.smallarea.math.gp.cells;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Products;

/**
 * xᵀQx for all the cells of a grid, in the symbols of {@link GridVectors}. With z = s∘t it is
 *
 * <pre>pᵀQp + qᵀQq + 2pᵀQq + 2zᵀQq + 2zᵀQp + zᵀQz</pre>
 *
 * The last term is tᵀHt, where H adds up s[m]·Q[m][l]·s[l] by the classes of m and l. So Q is read
 * once for a place, and not once for each of its cells.
 */
final class GridForms {
  private static final int PLACES_PER_TASK = 8;

  private final GridVectors vectors;
  private final double[][] symmetric;
  private final int kinds;
  private final Groups entries;

  /** Q's lower triangle in order of class, with half its diagonal. */
  private final double[][] sortedHalf;

  /** t by class, then kind. */
  private final double[][] t;

  /** Qq by entry, then kind. */
  private final double[][] pulled;

  /** t∘Qq, likewise. */
  private final double[][] crossed;

  private final double[] ofKinds;

  GridForms(GridVectors vectors, double[][] symmetric, RunContext context) {
    this.vectors = vectors;
    this.symmetric = symmetric;
    kinds = vectors.q().length;
    int[] classOfEntry = vectors.classOfEntry();
    entries = new Groups(classOfEntry, vectors.classes());
    sortedHalf = new double[symmetric.length][];
    double[][] byClass = new double[symmetric.length][];
    int[] order = IntStream.range(0, symmetric.length).map(entries::row).toArray();
    Parallel.forEach(
        symmetric.length,
        context,
        i -> {
          sortedHalf[i] = Vectors.take(symmetric[order[i]], Arrays.copyOf(order, i + 1));
          sortedHalf[i][i] /= 2;
          byClass[i] = Vectors.sumByGroup(symmetric[i], classOfEntry, entries.count());
        });

    double[][] q = Products.transposed(vectors.q());
    t = Products.transposed(vectors.t());
    pulled = Products.multiply(byClass, q, kinds, context);
    crossed = new double[symmetric.length][kinds];
    ofKinds = new double[kinds];
    for (int m = 0; m < symmetric.length; m++) {
      addProducts(crossed[m], t[classOfEntry[m]], pulled[m]);
      addProducts(ofKinds, q[classOfEntry[m]], pulled[m]);
    }
  }

  double[] ofCells(IntFunction<double[]> shiftOfArea, RunContext context) {
    int places = vectors.grid().places().size();
    double[] forms = new double[vectors.cells().size()];
    AtomicInteger done = new AtomicInteger();
    Parallel.forEach(
        (places + PLACES_PER_TASK - 1) / PLACES_PER_TASK,
        context,
        task -> {
          int first = task * PLACES_PER_TASK;
          int count = Math.min(PLACES_PER_TASK, places - first);
          fill(forms, first, count, shiftOfArea, context.withThreads(1));
          context.progress((double) done.addAndGet(count) / places);
        });
    return forms;
  }

  private void fill(
      double[] forms, int first, int count, IntFunction<double[]> shiftOfArea, RunContext context) {
    CellGrid grid = vectors.grid();
    double[][] p = new double[count][];
    double[][] s = new double[count][];
    for (int k = 0; k < count; k++) {
      GridVectors.Place place = vectors.place(first + k);
      p[k] = place.p();
      s[k] = place.s();
      double[] shift = shiftOfArea.apply((int) grid.places().area()[first + k]);
      Vectors.addScaled(p[k], -1, shift, 0, shift.length);
    }
    double[][] qp = Products.multiply(p, symmetric, symmetric.length, context);
    double[][] pq = Products.multiply(p, pulled, kinds, context);
    double[][] zq = Products.multiply(s, crossed, kinds, context);
    for (int k = 0; k < count; k++) {
      context.checkCancelled();
      double ofPlace = Vectors.dot(p[k], qp[k]);
      double[] half = halfOfSurface(s[k], vectors.sumByClass(s[k], qp[k]));
      for (int cell = grid.start(first + k); cell < grid.start(first + k + 1); cell++) {
        int kind = grid.kindOf(cell);
        forms[cell] = ofPlace + ofKinds[kind] + 2 * (pq[k][kind] + zq[k][kind] + half[kind]);
      }
    }
  }

  /** zᵀQp + ½zᵀQz for each kind, given s∘Qp summed by class. */
  private double[] halfOfSurface(double[] s, double[] withPlace) {
    double[] sorted = entries.sorted(s);
    double[] sums = new double[kinds];
    double[] row = new double[s.length];
    double[] h = new double[entries.count()];
    double[] image = new double[kinds];
    for (int j = 0; j < h.length; j++) {
      Arrays.fill(row, 0, entries.end(j), 0);
      for (int i = entries.start(j); i < entries.end(j); i++) {
        Vectors.addScaled(row, sorted[i], sortedHalf[i], 0, i + 1);
      }
      sumClasses(row, sorted, j + 1, h);
      Arrays.fill(image, withPlace[j]);
      Products.addCombination(image, h, t, j + 1);
      addProducts(sums, t[j], image);
    }
    return sums;
  }

  private void sumClasses(double[] row, double[] sorted, int classes, double[] sums) {
    int i = 0;
    for (int j = 0; j < classes; j++) {
      double sum = 0;
      for (int end = entries.end(j); i < end; i++) {
        sum += row[i] * sorted[i];
      }
      sums[j] = sum;
    }
  }

  private static void addProducts(double[] sums, double[] a, double[] b) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += a[i] * b[i];
    }
  }
}
