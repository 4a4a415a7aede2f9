package org.smallarea.math.design;

import java.util.ArrayList;
import java.util.List;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Collinearity;
import org.smallarea.math.numerics.Vectors;

/**
 * A design matrix in which a category costs one number a row, whatever its levels. Term 0 is the
 * intercept, term {@code j + 1} is numeric column {@code j}, and the indicators follow. The arrays
 * are shared: do not change them.
 *
 * @param indicators for each category, the term that is 1 in each row, or {@link #NONE}. A later
 *     category has later terms
 */
public record SparseDesign(int rows, int terms, List<double[]> numeric, List<int[]> indicators) {
  /** In place of a term: a reference level, or one that was dropped. */
  public static final int NONE = -1;

  public SparseDesign {
    numeric = List.copyOf(numeric);
    indicators = List.copyOf(indicators);
  }

  /** A design whose columns are all taken as numeric. */
  public static SparseDesign of(Design dense) {
    return new SparseDesign(dense.rows(), dense.terms(), dense.covariates(), List.of());
  }

  /** Xβ. */
  public double[] times(double[] coefficients) {
    double[] result = Vectors.filled(rows, coefficients[0]);
    for (int j = 0; j < numeric.size(); j++) {
      double[] column = numeric.get(j);
      double slope = coefficients[j + 1];
      for (int row = 0; row < rows; row++) {
        result[row] += slope * column[row];
      }
    }
    for (int[] termOfRow : indicators) {
      for (int row = 0; row < rows; row++) {
        result[row] += termOfRow[row] == NONE ? 0 : coefficients[termOfRow[row]];
      }
    }
    return result;
  }

  /** Adds {@code factor} times a row to {@code sums}, which has a number for each term. */
  public void addRow(int row, double factor, double[] sums) {
    sums[0] += factor;
    for (int j = 0; j < numeric.size(); j++) {
      sums[j + 1] += factor * numeric.get(j)[row];
    }
    for (int c = 0; c < indicators.size(); c++) {
      int term = indicators.get(c)[row];
      if (term != NONE) {
        sums[term] += factor;
      }
    }
  }

  /** The rows at these positions, in that order. */
  public SparseDesign take(int[] positions) {
    return new SparseDesign(
        positions.length,
        terms,
        numeric.stream().map(column -> Vectors.take(column, positions)).toList(),
        indicators.stream().map(column -> Vectors.take(column, positions)).toList());
  }

  /** With a column for each indicator, which takes rows × levels numbers. */
  public Design dense() {
    List<double[]> columns = new ArrayList<>(numeric);
    while (columns.size() < terms - 1) {
      columns.add(new double[rows]);
    }
    for (int[] termOfRow : indicators) {
      for (int row = 0; row < rows; row++) {
        if (termOfRow[row] != NONE) {
          columns.get(termOfRow[row] - 1)[row] = 1;
        }
      }
    }
    return Design.withIntercept(rows, columns);
  }

  /** The terms that are constant or a linear combination of earlier ones, ascending. */
  public List<Integer> redundantTerms(RunContext context) {
    return Collinearity.redundant(Correlations.of(this, context), context).stream()
        .map(covariate -> covariate + 1)
        .toList();
  }
}
