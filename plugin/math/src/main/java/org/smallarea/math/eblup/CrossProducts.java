package org.smallarea.math.eblup;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;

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

  static DMatrixRMaj of(int rows, int width, Columns columns, RunContext context) {
    long products = (long) rows * width * width / 2;
    int tasks = (int) Math.min(MOST_TASKS, 1 + products / LEAST_PRODUCTS_PER_TASK);
    List<DMatrixRMaj> parts =
        Parallel.map(
            tasks,
            context,
            task -> {
              int from = (int) ((long) rows * task / tasks);
              int to = (int) ((long) rows * (task + 1) / tasks);
              return ofRows(from, to, width, columns, context);
            });
    DMatrixRMaj sum = parts.get(0);
    parts.subList(1, tasks).forEach(part -> CommonOps_DDRM.addEquals(sum, part));
    CommonOps_DDRM.symmLowerToFull(sum);
    return sum;
  }

  private static DMatrixRMaj ofRows(
      int from, int to, int width, Columns columns, RunContext context) {
    DMatrixRMaj lower = new DMatrixRMaj(width, width);
    double[][] block = new double[width][BLOCK_ROWS];
    for (int start = from; start < to; start += BLOCK_ROWS) {
      context.checkCancelled();
      int end = Math.min(to, start + BLOCK_ROWS);
      for (int j = 0; j < width; j++) {
        columns.fill(j, start, end, block[j]);
        for (int k = 0; k <= j; k++) {
          lower.add(j, k, Vectors.dot(block[j], block[k], 0, end - start));
        }
      }
    }
    return lower;
  }
}
