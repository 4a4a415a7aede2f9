package org.smallarea.math.arealevel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Products;
import org.smallarea.math.numerics.sparse.SparseRows;

/**
 * The design matrix of an area-level model. The dense terms come first, from the intercept on. The
 * rest are the shares of categories' levels, of which a row stores only those that it has; so no
 * product here costs rows × levels². The arrays are shared, not copied: do not change them.
 *
 * @param dense by column
 */
public record AreaDesign(List<double[]> dense, SparseRows shares) {
  /** A block of every dense column stays in the cache while its products are formed. */
  private static final int BLOCK_ROWS = 1024;

  /** A thread's part of a Gram matrix, in multiplications. */
  private static final long WORK_PER_TASK = 1 << 18;

  private static final int MOST_TASKS = 8;

  /** A row with more is work enough to be worth a check for a cancel. */
  private static final int MANY_LEVELS = 64;

  public static AreaDesign withIntercept(List<double[]> numeric, SparseRows shares) {
    return new AreaDesign(numeric, shares).after(Vectors.filled(shares.rows(), 1));
  }

  public static AreaDesign of(Design design) {
    return withIntercept(design.covariates(), SparseRows.none(design.rows()));
  }

  /** This design with one more column in front. */
  public AreaDesign after(double[] column) {
    List<double[]> columns = new ArrayList<>(List.of(column));
    columns.addAll(dense);
    return new AreaDesign(columns, shares);
  }

  public int rows() {
    return shares.rows();
  }

  public int terms() {
    return dense.size() + shares.width();
  }

  /** These rows, in this order. */
  public AreaDesign take(int[] rows) {
    if (isEveryRow(rows)) {
      return this;
    }
    return new AreaDesign(
        dense.stream().map(column -> Vectors.take(column, rows)).toList(), shares.take(rows));
  }

  private boolean isEveryRow(int[] rows) {
    int same = 0;
    while (same < rows.length && rows[same] == same) {
      same++;
    }
    return same == rows.length && same == rows();
  }

  /** These terms, which are ascending. */
  public AreaDesign keep(int[] terms) {
    int first = dense.size();
    return new AreaDesign(
        Arrays.stream(terms).filter(j -> j < first).mapToObj(dense::get).toList(),
        shares.keep(Arrays.stream(terms).filter(j -> j >= first).map(j -> j - first).toArray()));
  }

  /**
   * A row for each run of rows, from {@code runs[i]} up to {@code runs[i + 1]}: their weighted sum.
   */
  public AreaDesign sums(int[] runs, double[] weights) {
    List<double[]> sums = new ArrayList<>();
    for (double[] column : dense) {
      double[] ofRun = new double[runs.length - 1];
      for (int i = 0; i < ofRun.length; i++) {
        ofRun[i] = Vectors.dot(weights, column, runs[i], runs[i + 1]);
      }
      sums.add(ofRun);
    }
    return new AreaDesign(sums, shares.sums(runs, weights));
  }

  /** One term's values. Do not change the array. */
  public double[] column(int term) {
    return term < dense.size() ? dense.get(term) : shares.column(term - dense.size());
  }

  /** Xv. */
  public double[] times(double[] vector) {
    double[] product = new double[rows()];
    for (int j = 0; j < dense.size(); j++) {
      Vectors.addScaled(product, vector[j], dense.get(j), 0, product.length);
    }
    for (int row = 0; shares.width() > 0 && row < product.length; row++) {
      product[row] += shares.dot(row, vector, dense.size());
    }
    return product;
  }

  /** Xᵀu. */
  public double[] transposeTimes(double[] vector) {
    double[] product = new double[terms()];
    for (int j = 0; j < dense.size(); j++) {
      product[j] = Vectors.dot(dense.get(j), vector);
    }
    for (int row = 0; shares.width() > 0 && row < vector.length; row++) {
      shares.addRowTo(product, dense.size(), row, vector[row]);
    }
    return product;
  }

  /** A row times a vector. */
  public double dot(int row, double[] vector) {
    double sum = shares.dot(row, vector, dense.size());
    for (int j = 0; j < dense.size(); j++) {
      sum += dense.get(j)[row] * vector[j];
    }
    return sum;
  }

  /** (Row a)ᵀ × a full symmetric matrix × row b. */
  public double between(int a, double[][] matrix, int b) {
    double sum = 0;
    for (int j = 0; j < dense.size(); j++) {
      sum += dense.get(j)[a] * dot(b, matrix[j]);
    }
    for (int e = shares.starts()[a]; e < shares.starts()[a + 1]; e++) {
      sum += shares.values()[e] * dot(b, matrix[dense.size() + shares.columns()[e]]);
    }
    return sum;
  }

  /** The lower triangle of Σ wᵢxᵢxᵢᵀ. */
  public double[][] gram(double[] weights, RunContext context) {
    long work = (long) rows() * dense.size() * dense.size() / 2;
    int tasks = (int) Math.min(Math.min(MOST_TASKS, dense.size()), 1 + work / WORK_PER_TASK);
    double[][] lower = Products.triangle(terms());
    Parallel.forEach(tasks, context, task -> addDenseRows(lower, weights, task, tasks, context));
    int first = dense.size();
    double[] values = new double[first];
    for (int row = 0; shares.width() > 0 && row < weights.length; row++) {
      if (row % BLOCK_ROWS == 0 || shares.starts()[row + 1] - shares.starts()[row] > MANY_LEVELS) {
        context.checkCancelled();
      }
      for (int j = 0; j < first; j++) {
        values[j] = weights[row] * dense.get(j)[row];
      }
      for (int e = shares.starts()[row]; e < shares.starts()[row + 1]; e++) {
        Vectors.addScaled(lower[first + shares.columns()[e]], shares.values()[e], values, 0, first);
      }
      shares.addOuterTo(lower, first, row, row, weights[row]);
    }
    return lower;
  }

  private void addDenseRows(
      double[][] lower, double[] weights, int firstRow, int step, RunContext context) {
    double[][] columns = dense.toArray(double[][]::new);
    for (int from = 0; from < weights.length; from += BLOCK_ROWS) {
      int to = Math.min(weights.length, from + BLOCK_ROWS);
      for (int j = firstRow; j < columns.length; j += step) {
        context.checkCancelled();
        for (int k = 0; k <= j; k += 4) {
          addFourProducts(lower[j], weights, columns, k, from, to);
        }
      }
    }
  }

  /** To a row of the triangle, from entry k on. Four sums at once share their loads. */
  private static void addFourProducts(
      double[] row, double[] weights, double[][] columns, int k, int from, int to) {
    int last = row.length - 1;
    double[] own = columns[last];
    double[] a = columns[k];
    double[] b = columns[Math.min(last, k + 1)];
    double[] c = columns[Math.min(last, k + 2)];
    double[] d = columns[Math.min(last, k + 3)];
    double withA = 0;
    double withB = 0;
    double withC = 0;
    double withD = 0;
    for (int i = from; i < to; i++) {
      double weighted = weights[i] * own[i];
      withA += weighted * a[i];
      withB += weighted * b[i];
      withC += weighted * c[i];
      withD += weighted * d[i];
    }
    double[] sums = {withA, withB, withC, withD};
    for (int i = 0; i < sums.length && k + i <= last; i++) {
      row[k + i] += sums[i];
    }
  }

  /** The lower triangle of XᵀX. */
  public double[][] gram(RunContext context) {
    return gram(Vectors.filled(rows(), 1), context);
  }
}
