package org.smallarea.math.numerics.dense;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;

/**
 * Matrix products on arrays of rows. EJML's products and factorisations took nearly all of a fit's
 * time and are several times slower than these; the benchmarks measure both.
 *
 * <p>Everything reduces to one loop that adds four scaled rows to a fifth. The JIT vectorises it
 * because all five arrays share one index, and because its body is short: with more rows at once it
 * falls back to scalar code. A target row is updated over its own length, so a matrix whose row i
 * has i + 1 entries gets only its lower triangle. Each row is summed in one fixed order by one
 * thread.
 */
public final class Products {
  /** Target rows that stay in cache while the source rows stream past them. */
  private static final int PANEL = 16;

  /** Source rows per pass of a Gram product, which bounds the wait for a cancel. */
  private static final int GRAM_ROWS = 1024;

  /** Multiplications below which waking another thread costs more than it saves. */
  private static final long PARALLEL_WORK = 1_000_000;

  private Products() {}

  /** The rows from {@code from} to {@code to - 1}. */
  record RowRange(int from, int to) {
    int count() {
      return to - from;
    }
  }

  /** A lower triangle of zeros. */
  public static double[][] triangle(int size) {
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = new double[i + 1];
    }
    return rows;
  }

  /** Adds Σ weights[k]·x[k]·x[k]ᵀ to a lower triangle. */
  public static void addGram(double[][] lower, double[][] x, double[] weights, RunContext context) {
    RowRange targets = new RowRange(0, lower.length);
    for (int from = 0; from < x.length; from += GRAM_ROWS) {
      RowRange sources = new RowRange(from, Math.min(x.length, from + GRAM_ROWS));
      addTransposed(lower, targets, weights, x, x, sources, context);
    }
  }

  /** The product a·b, where b has {@code columns} columns. */
  public static double[][] multiply(double[][] a, double[][] b, int columns, RunContext context) {
    double[][] product = new double[a.length][columns];
    inPanels(
        new RowRange(0, a.length),
        (long) a.length * b.length * columns,
        context,
        panel -> add(product, panel, a, b, b.length, columns));
    return product;
  }

  /** The product of a symmetric matrix, given as its lower triangle, and a vector. */
  public static double[] symmetricTimes(double[][] lower, double[] x) {
    double[] product = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      product[i] = Vectors.dot(lower[i], x, 0, i + 1);
      Vectors.addScaled(product, x[i], lower[i], 0, i);
    }
    return product;
  }

  /** Adds Σ factors[k]·rows[k] over the first {@code count} rows to the sum. */
  public static void addCombination(double[] sum, double[] factors, double[][] rows, int count) {
    add(
        new double[][] {sum},
        new RowRange(0, 1),
        new double[][] {factors},
        rows,
        count,
        sum.length);
  }

  /** Multiplies each row by its factor. */
  public static void scaleRows(double[][] rows, double[] factors) {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      double factor = factors[i];
      for (int j = 0; j < row.length; j++) {
        row[j] *= factor;
      }
    }
  }

  /** The identity matrix, in square rows. */
  public static double[][] identity(int size) {
    double[][] rows = new double[size][size];
    for (int i = 0; i < size; i++) {
      rows[i][i] = 1;
    }
    return rows;
  }

  /** The transpose of a matrix whose rows are equally long. */
  public static double[][] transposed(double[][] rows) {
    double[][] transposed = new double[rows.length == 0 ? 0 : rows[0].length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < transposed.length; j++) {
        transposed[j][i] = rows[i][j];
      }
    }
    return transposed;
  }

  /** The sum of squares of each of a matrix's columns. */
  public static double[] columnSquares(double[][] rows, int columns) {
    double[] squares = new double[columns];
    for (double[] row : rows) {
      for (int j = 0; j < columns; j++) {
        squares[j] += row[j] * row[j];
      }
    }
    return squares;
  }

  /** c[i] += Σ a[i][k]·b[k] for k below {@code depth}, in the first {@code columns} columns. */
  static void add(
      double[][] c, RowRange targets, double[][] a, double[][] b, int depth, int columns) {
    int k = 0;
    for (; k + 4 <= depth; k += 4) {
      for (int i = targets.from(); i < targets.to(); i++) {
        double[] f = a[i];
        addFour(c[i], columns, f[k], f[k + 1], f[k + 2], f[k + 3], b, k);
      }
    }
    for (; k < depth; k++) {
      for (int i = targets.from(); i < targets.to(); i++) {
        Vectors.addScaled(c[i], a[i][k], b[k], 0, columns);
      }
    }
  }

  /** c[i] += Σ w[k]·a[k][i]·b[k] over the source rows k. */
  static void addTransposed(
      double[][] c,
      RowRange targets,
      double[] w,
      double[][] a,
      double[][] b,
      RowRange sources,
      RunContext context) {
    if (targets.count() > 0) {
      long work = (long) targets.count() * sources.count() * c[targets.to() - 1].length;
      inPanels(targets, work, context, panel -> addTransposed(c, panel, w, a, b, sources));
    }
  }

  private static void addTransposed(
      double[][] c, RowRange targets, double[] w, double[][] a, double[][] b, RowRange sources) {
    int k = sources.from();
    for (; k + 4 <= sources.to(); k += 4) {
      for (int i = targets.from(); i < targets.to(); i++) {
        double f0 = w[k] * a[k][i];
        double f1 = w[k + 1] * a[k + 1][i];
        double f2 = w[k + 2] * a[k + 2][i];
        double f3 = w[k + 3] * a[k + 3][i];
        addFour(c[i], c[i].length, f0, f1, f2, f3, b, k);
      }
    }
    for (; k < sources.to(); k++) {
      for (int i = targets.from(); i < targets.to(); i++) {
        Vectors.addScaled(c[i], w[k] * a[k][i], b[k], 0, c[i].length);
      }
    }
  }

  /** Runs a task on each panel of the rows, the last and longest rows first. */
  static void inPanels(RowRange rows, long work, RunContext context, Consumer<RowRange> task) {
    int panels = (rows.count() + PANEL - 1) / PANEL;
    IntConsumer onPanel =
        panel -> {
          int to = rows.to() - panel * PANEL;
          task.accept(new RowRange(Math.max(rows.from(), to - PANEL), to));
        };
    if (work >= PARALLEL_WORK) {
      Parallel.forEach(panels, context, onPanel);
    } else {
      for (int panel = 0; panel < panels; panel++) {
        onPanel.accept(panel);
      }
    }
  }

  private static void addFour(
      double[] c, int columns, double f0, double f1, double f2, double f3, double[][] b, int k) {
    double[] b0 = b[k];
    double[] b1 = b[k + 1];
    double[] b2 = b[k + 2];
    double[] b3 = b[k + 3];
    for (int j = 0; j < columns; j++) {
      c[j] = c[j] + f0 * b0[j] + f1 * b1[j] + f2 * b2[j] + f3 * b3[j];
    }
  }
}
