package org.smallarea.math.design;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Collinearity;
import org.smallarea.math.numerics.Standardizer;
import org.smallarea.math.numerics.Vectors;

/** The correlations of a sparse design's covariates, from sums and counts by level. */
final class Correlations {
  private Correlations() {}

  /** The lower triangle, without the intercept; a constant covariate's row is zero. */
  static double[][] of(SparseDesign design, RunContext context) {
    Design numeric = Design.withIntercept(design.rows(), design.numeric());
    int first = design.numeric().size();
    double[][] lower =
        Arrays.copyOf(Collinearity.correlations(numeric, context), design.terms() - 1);
    if (first == lower.length) {
      return lower;
    }
    for (int j = first; j < lower.length; j++) {
      lower[j] = new double[j + 1];
    }
    Standardizer standardizer = new Standardizer(numeric);
    for (int k = 0; k < first; k++) {
      context.checkCancelled();
      sumByLevel(design, standardizer.standardized(k, design.numeric().get(k)), k, lower);
    }
    countPairs(design.indicators(), lower, context);
    scale(lower, first, design.rows());
    return lower;
  }

  private static void sumByLevel(SparseDesign design, double[] values, int k, double[][] lower) {
    // What rounding left of the mean would otherwise hide a collinear level.
    double mean = Arrays.stream(values).average().orElse(0);
    for (int[] term : design.indicators()) {
      for (int row = 0; row < term.length; row++) {
        if (term[row] != SparseDesign.NONE) {
          lower[term[row] - 1][k] += values[row] - mean;
        }
      }
    }
  }

  private static void countPairs(List<int[]> indicators, double[][] lower, RunContext context) {
    for (int c = 0; c < indicators.size(); c++) {
      int[] later = indicators.get(c);
      for (int[] earlier : indicators.subList(0, c + 1)) {
        context.checkCancelled();
        for (int row = 0; row < later.length; row++) {
          if (later[row] != SparseDesign.NONE && earlier[row] != SparseDesign.NONE) {
            lower[later[row] - 1][earlier[row] - 1]++;
          }
        }
      }
    }
  }

  /** An indicator with the share p has the variance p(1 − p). */
  private static void scale(double[][] lower, int first, double rows) {
    double[] share = new double[lower.length];
    double[] factor = Vectors.filled(lower.length, 1);
    for (int j = first; j < lower.length; j++) {
      share[j] = lower[j][j] / rows;
      factor[j] = share[j] > 0 && share[j] < 1 ? 1 / Math.sqrt(share[j] * (1 - share[j])) : 0;
      for (int k = 0; k <= j; k++) {
        lower[j][k] = (lower[j][k] / rows - share[j] * share[k]) * factor[j] * factor[k];
      }
    }
  }
}
