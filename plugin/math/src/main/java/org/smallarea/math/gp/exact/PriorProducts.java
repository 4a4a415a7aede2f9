package org.smallarea.math.gp.exact;

import java.util.Arrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.cells.CellGrid;
import org.smallarea.math.gp.cells.DistinctCells;
import org.smallarea.math.gp.cells.SharedEffects;
import org.smallarea.math.gp.cells.WeightedCells;
import org.smallarea.math.gp.kernel.Kernel;
import org.smallarea.math.gp.profile.Points;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Products;

/** K**g: the prior covariance of some cells with their weighted sums. */
final class PriorProducts {
  private PriorProducts() {}

  /** By weighting g, then position among the sum's cells. */
  static double[][] of(Kernel kernel, DistinctCells cells, WeightedCells sum, RunContext context) {
    Points own = cells.points().select(sum.cells());
    int[] runs = sum.runs(cells.points());
    double[][] products =
        cells.grid().isPresent() && runs.length > 2
            ? onGrid(kernel, cells.grid().get(), sum, runs, context)
            : byPairs(kernel, own, sum.weights(), context);
    for (int q = 0; q < products.length; q++) {
      double[] g = sum.weights()[q];
      double[] product = products[q];
      double intercept = kernel.constant * Vectors.sum(g);
      Arrays.setAll(product, i -> kernel.surface * product[i] + intercept + kernel.nugget * g[i]);
      for (double[] column : own.numeric()) {
        Vectors.addScaled(product, kernel.linear * Vectors.dot(column, g), column, 0, g.length);
      }
      for (int c = 0; c < kernel.category.length; c++) {
        double variance = kernel.category[c];
        SharedEffects.add(product, own.levels()[c], g, level -> variance);
      }
      SharedEffects.add(product, own.area(), g, area -> kernel.area);
    }
    return products;
  }

  /** The correlations times each g, from every pair of cells. */
  private static double[][] byPairs(Kernel kernel, Points own, double[][] g, RunContext context) {
    double[][] products = new double[g.length][own.size()];
    double[] row = new double[own.size()];
    for (int cell = 0; cell < row.length; cell++) {
      context.checkCancelled();
      kernel.correlations(own, cell, own, cell, row);
      for (int q = 0; q < g.length; q++) {
        products[q][cell] = g[q][cell] + Vectors.dot(row, g[q], 0, cell);
        Vectors.addScaled(products[q], g[q][cell], row, 0, cell);
      }
    }
    return products;
  }

  /** The same as SGT, where G holds g by place and kind, and S and T are their correlations. */
  private static double[][] onGrid(
      Kernel kernel, CellGrid grid, WeightedCells sum, int[] runs, RunContext context) {
    int[] cells = sum.cells();
    int[] kinds = Arrays.stream(cells).map(grid::kindOf).distinct().sorted().toArray();
    int[] kindOfCell = new int[cells.length];
    Arrays.setAll(kindOfCell, i -> Arrays.binarySearch(kinds, grid.kindOf(cells[i])));
    Points ofKinds = grid.kinds().select(kinds);
    Kernel betweenKinds = grid.betweenKinds(kernel);
    double[][] t = new double[kinds.length][kinds.length];
    for (int kind = 0; kind < t.length; kind++) {
      betweenKinds.correlations(ofKinds, kind, ofKinds, t.length, t[kind]);
    }
    int[] places = new int[runs.length - 1];
    Arrays.setAll(places, run -> grid.placeOf(cells[runs[run]]));
    Points ofPlaces = grid.places().select(places);
    Kernel betweenPlaces = grid.betweenPlaces(kernel);

    double[][] products = new double[sum.weights().length][cells.length];
    for (int q = 0; q < products.length; q++) {
      double[] g = sum.weights()[q];
      double[] product = products[q];
      double[][] gt = new double[places.length][t.length];
      Parallel.forEach(
          places.length,
          context,
          run -> {
            for (int i = runs[run]; i < runs[run + 1]; i++) {
              Vectors.addScaled(gt[run], g[i], t[kindOfCell[i]], 0, t.length);
            }
          });
      Parallel.forEach(
          places.length,
          context,
          run -> {
            double[] s = new double[places.length];
            betweenPlaces.correlations(ofPlaces, run, ofPlaces, s.length, s);
            double[] byKind = new double[t.length];
            Products.addCombination(byKind, s, gt, s.length);
            for (int i = runs[run]; i < runs[run + 1]; i++) {
              product[i] = byKind[kindOfCell[i]];
            }
          });
    }
    return products;
  }
}
