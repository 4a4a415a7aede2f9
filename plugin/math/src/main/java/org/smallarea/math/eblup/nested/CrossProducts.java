package org.smallarea.math.eblup.nested;

import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Products;

/** Z'Z for a tall Z that is made a block of rows at a time, and so stays in the cache. */
final class CrossProducts {
  static final int BLOCK_ROWS = 512;
  private static final int MOST_TASKS = 4;
  private static final long LEAST_PRODUCTS_PER_TASK = 100_000;

  /** The entries of Z. */
  interface Columns {
    /** Writes rows [from, to) of a column to the start of {@code block}. */
    void fill(int column, int from, int to, double[] block);
  }

  private CrossProducts() {}

  /** The lower triangle. */
  static double[][] of(int rows, int width, Columns columns, RunContext context) {
    long products = (long) rows * width * width / 2;
    int tasks = (int) Math.min(MOST_TASKS, 1 + products / LEAST_PRODUCTS_PER_TASK);
    List<double[][]> parts =
        Parallel.map(
            tasks,
            context,
            task -> {
              int from = (int) ((long) rows * task / tasks);
              int to = (int) ((long) rows * (task + 1) / tasks);
              return ofRows(from, to, width, columns, context);
            });
    double[][] sum = parts.get(0);
    for (double[][] part : parts.subList(1, tasks)) {
      for (int j = 0; j < width; j++) {
        Vectors.addScaled(sum[j], 1, part[j], 0, j + 1);
      }
    }
    return sum;
  }

  private static double[][] ofRows(
      int from, int to, int width, Columns columns, RunContext context) {
    double[][] lower = Products.triangle(width);
    double[][] block = new double[width][BLOCK_ROWS];
    for (int start = from; start < to; start += BLOCK_ROWS) {
      context.checkCancelled();
      int end = Math.min(to, start + BLOCK_ROWS);
      for (int j = 0; j < width; j++) {
        columns.fill(j, start, end, block[j]);
        for (int k = 0; k <= j; k++) {
          lower[j][k] += Vectors.dot(block[j], block[k], 0, end - start);
        }
      }
    }
    return lower;
  }
}
