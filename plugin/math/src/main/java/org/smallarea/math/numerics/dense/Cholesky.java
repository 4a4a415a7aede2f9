package org.smallarea.math.numerics.dense;

import java.util.Optional;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Products.RowRange;

/**
 * The factorisation A = LᵀL of a positive definite matrix, with L lower triangular. Eliminating
 * from the last row upwards makes every step a sum of scaled rows that start at column 0, which is
 * the loop that {@link Products} runs fast.
 */
public final class Cholesky {
  private static final int INVERSE_PANEL = 32;
  private static final RunContext ONE_THREAD = RunContext.standard().withThreads(1);

  private final double[][] lower;
  private final double[] minusOnes;

  private Cholesky(double[][] lower) {
    this.lower = lower;
    minusOnes = Vectors.filled(lower.length, -1);
  }

  /**
   * Overwrites a lower triangle (row i has i + 1 entries) with its factor.
   *
   * @throws ArithmeticException if the matrix is not positive definite, or not finite
   */
  public static Cholesky inPlace(double[][] lower, RunContext context) {
    Cholesky factor = new Cholesky(lower);
    factor.eliminate(lower, 0, lower.length, context);
    return factor;
  }

  /** Like {@link #inPlace}, but empty where that throws. The triangle is then spoilt. */
  public static Optional<Cholesky> attempt(double[][] lower, RunContext context) {
    try {
      return Optional.of(inPlace(lower, context));
    } catch (ArithmeticException notPositiveDefinite) {
      return Optional.empty();
    }
  }

  /**
   * The usual root of a small matrix: the lower triangular S, in square rows, with SSᵀ = A. Only
   * the lower triangle of A is read. Empty if A is not positive definite, or not finite.
   */
  public static Optional<double[][]> root(double[][] symmetric) {
    return ofReversed(symmetric).map(factor -> reversed(factor.lower, symmetric.length));
  }

  /** The inverse W of the {@link #root}, which is lower triangular too and has WᵀW = A⁻¹. */
  public static Optional<double[][]> inverseRoot(double[][] symmetric) {
    return ofReversed(symmetric)
        .map(factor -> reversed(factor.inverseFactor(ONE_THREAD), symmetric.length));
  }

  private static Optional<Cholesky> ofReversed(double[][] symmetric) {
    return attempt(reversed(symmetric, 0), ONE_THREAD);
  }

  /** A lower triangle mirrored in its other diagonal, in rows of at least this width. */
  private static double[][] reversed(double[][] lower, int width) {
    int last = lower.length - 1;
    double[][] reversed = new double[lower.length][];
    for (int i = 0; i <= last; i++) {
      reversed[i] = new double[Math.max(width, i + 1)];
      for (int j = 0; j <= i; j++) {
        reversed[i][j] = lower[last - j][last - i];
      }
    }
    return reversed;
  }

  /** L⁻¹, in square rows. */
  public double[][] inverseFactor(RunContext context) {
    double[][] columns = Products.identity(lower.length);
    whiten(columns, context);
    return Products.transposed(columns);
  }

  /** ½ log det A. */
  public double halfLogDeterminant() {
    double sum = 0;
    for (int i = 0; i < lower.length; i++) {
      sum += Math.log(lower[i][i]);
    }
    return sum;
  }

  /** A⁻¹b. */
  public double[] solve(double[] b) {
    return solveFactor(whitened(b));
  }

  /** L⁻ᵀb, whose squared length is bᵀA⁻¹b. */
  public double[] whitened(double[] b) {
    double[] x = b.clone();
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] /= lower[i][i];
      Vectors.addScaled(x, -x[i], lower[i], 0, i);
    }
    return x;
  }

  /** Lᵀx, which undoes {@link #whitened}. */
  public double[] coloured(double[] x) {
    double[] b = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      Vectors.addScaled(b, x[i], lower[i], 0, i + 1);
    }
    return b;
  }

  /** L⁻¹b. */
  public double[] solveFactor(double[] b) {
    double[] x = b.clone();
    for (int i = 0; i < x.length; i++) {
      x[i] = (x[i] - Vectors.dot(lower[i], x, 0, i)) / lower[i][i];
    }
    return x;
  }

  /** Overwrites each column x with L⁻ᵀx, whose squared length is xᵀA⁻¹x. */
  public void whiten(double[][] columns, RunContext context) {
    eliminate(columns, 0, lower.length, context);
  }

  /** Solves LᵀY = X in place. Where X is the matrix itself, Y is L and is found on the way. */
  private void eliminate(double[][] x, int from, int to, RunContext context) {
    if (to - from == 1) {
      double factor = 1 / (x == lower ? rootOfPivot(from) : lower[from][from]);
      double[] row = x[from];
      for (int j = 0; j < row.length; j++) {
        row[j] *= factor;
      }
    } else if (to > from) {
      // The finished part is a multiple of four rows wherever it can be.
      int middle = to - (to - from > 4 ? (to - from + 7) / 8 * 4 : (to - from) / 2);
      eliminate(x, middle, to, context);
      Products.addTransposed(
          x, new RowRange(from, middle), minusOnes, lower, x, new RowRange(middle, to), context);
      eliminate(x, from, middle, context);
    }
  }

  private double rootOfPivot(int row) {
    double pivot = lower[row][row];
    if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
      throw new ArithmeticException("pivot " + row + " is " + pivot);
    }
    return Math.sqrt(pivot);
  }

  /** A⁻¹, in full, by Takahashi's recurrence: L·A⁻¹ = L⁻ᵀ is zero below the diagonal. */
  public double[][] inverse(RunContext context) {
    int size = lower.length;
    double[][] inverse = new double[size][size];
    for (int from = 0; from < size; from += INVERSE_PANEL) {
      int known = from;
      RowRange rows = new RowRange(from, Math.min(size, from + INVERSE_PANEL));
      Products.inPanels(
          rows,
          (long) rows.count() * known * known,
          context,
          panel -> Products.add(inverse, panel, lower, inverse, known, known));
      finishRows(inverse, rows);
      for (int j = 0; j < known; j++) {
        for (int i = known; i < rows.to(); i++) {
          inverse[j][i] = inverse[i][j];
        }
      }
    }
    return inverse;
  }

  /** Adds what a panel's rows owe to one another, and fills in its diagonal block. */
  private void finishRows(double[][] inverse, RowRange rows) {
    int known = rows.from();
    for (int i = known; i < rows.to(); i++) {
      double[] row = inverse[i];
      double reciprocal = 1 / lower[i][i];
      for (int k = known; k < i; k++) {
        Vectors.addScaled(row, lower[i][k], inverse[k], 0, known);
      }
      for (int j = 0; j < known; j++) {
        row[j] *= -reciprocal;
      }
      for (int j = known; j < i; j++) {
        row[j] = -Vectors.dot(lower[i], inverse[j], 0, i) * reciprocal;
        inverse[j][i] = row[j];
      }
      row[i] = (reciprocal - Vectors.dot(lower[i], row, 0, i)) * reciprocal;
    }
  }
}
