package org.smallarea.math.poverty.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.smallarea.math.RunContext;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;
import org.smallarea.math.numerics.dense.Products;
import org.smallarea.math.poverty.model.UnfitSampleException.Reason;

/**
 * You and Rao's (2002) equations for β at a ratio ρ = σu²/σe²: Σ z (t − xᵀβ) = 0, with z = w (x − γ
 * x̄) and γ = ρ/(ρ + Σw²/(Σw)²) in each area. With equal weights they are generalised least
 * squares. The matrix M = Σ z xᵀ does not depend on t, so its factors are kept. Thread-safe.
 */
final class AreaRegression {
  /**
   * What the equations need of one response t.
   *
   * @param byTerm Σ w x t
   * @param areaMeans the weighted means of t
   * @param squares Σ w t²
   */
  record Sums(double[] byTerm, double[] areaMeans, double squares) {}

  /** β, and the generalised residual sum of squares. */
  record Solution(double[] coefficients, double residualSquares) {}

  private final SparseDesign design;
  private final int[] area;
  private final double[] weight;
  private final RunContext context;
  private final double[] areaWeight;

  /** (Σw)²/Σw², which is the area's rows if their weights are equal. */
  private final double[] effectiveRows;

  private final double[][] areaMeans;
  private final double[][] gram;
  private final Map<Double, Cholesky> factors = new ConcurrentHashMap<>();

  AreaRegression(SparseDesign design, int[] area, int areas, double[] weight, RunContext context) {
    this.design = design;
    this.area = area;
    this.weight = weight;
    this.context = context;
    areaWeight = Vectors.sumByGroup(weight, area, areas);
    double[] squares = Vectors.sumByGroup(times(weight, weight), area, areas);
    effectiveRows = new double[areas];
    Arrays.setAll(
        effectiveRows, d -> squares[d] > 0 ? areaWeight[d] * areaWeight[d] / squares[d] : 0);
    areaMeans = new double[areas][];
    // Areas with no rows may be most of them, and share one row of zeros.
    double[] zeros = new double[design.terms()];
    Arrays.setAll(areaMeans, d -> areaWeight[d] > 0 ? zeros.clone() : zeros);
    for (int row = 0; row < area.length; row++) {
      design.addRow(row, weight[row] / areaWeight[area[row]], areaMeans[area[row]]);
    }
    gram = gram();
  }

  double gamma(int d, double ratio) {
    return ratio * effectiveRows[d] / (1 + ratio * effectiveRows[d]);
  }

  /** The rows of the largest area. */
  double mostRows() {
    return Arrays.stream(effectiveRows).max().orElseThrow();
  }

  Sums sums(double[] t) {
    double[] weighted = times(weight, t);
    double[] means = Vectors.sumByGroup(weighted, area, areaWeight.length);
    Arrays.setAll(means, d -> areaWeight[d] > 0 ? means[d] / areaWeight[d] : 0);
    return new Sums(CentredTerms.sums(design, weighted), means, Vectors.dot(weighted, t));
  }

  Solution solve(Sums sums, double ratio) {
    double[] right = sums.byTerm.clone();
    double squares = sums.squares;
    for (int d = 0; d < areaMeans.length; d++) {
      double shrunk = areaWeight[d] * gamma(d, ratio) * sums.areaMeans[d];
      if (shrunk != 0) {
        Vectors.addScaled(right, -shrunk, areaMeans[d], 0, right.length);
        squares -= shrunk * sums.areaMeans[d];
      }
    }
    double[] coefficients = factor(ratio).solve(right);
    return new Solution(coefficients, squares - Vectors.dot(right, coefficients));
  }

  /** û = γ (t̄ − x̄ᵀβ), by area. */
  double[] effects(Sums sums, double[] coefficients, double ratio) {
    double[] effects = new double[areaMeans.length];
    Arrays.setAll(
        effects,
        d -> gamma(d, ratio) * (sums.areaMeans[d] - Vectors.dot(areaMeans[d], coefficients)));
    return effects;
  }

  /** log det M + Σ log(1 + nρ), the part of the REML criterion that does not depend on t. */
  double logDeterminants(double ratio) {
    double sum = 2 * factor(ratio).halfLogDeterminant();
    for (double rows : effectiveRows) {
      sum += Math.log(1 + rows * ratio);
    }
    return sum;
  }

  /** Var(cᵀβ)/σe². With a = M⁻¹c, cᵀβ is Σ (aᵀz) t. */
  double variance(double[] contrast, double ratio) {
    context.checkCancelled();
    double[] a = factor(ratio).solve(contrast);
    double[] shrunk = new double[areaMeans.length];
    Arrays.setAll(shrunk, d -> gamma(d, ratio) * Vectors.dot(areaMeans[d], a));
    double[] loadings = design.times(a);
    Arrays.setAll(loadings, row -> weight[row] * (loadings[row] - shrunk[area[row]]));
    double[] ofAreas = Vectors.sumByGroup(loadings, area, shrunk.length);
    return Vectors.dot(loadings, loadings) + ratio * Vectors.dot(ofAreas, ofAreas);
  }

  private Cholesky factor(double ratio) {
    return factors.computeIfAbsent(
        ratio,
        unused -> {
          double[][] lower = Stream.of(gram).map(double[]::clone).toArray(double[][]::new);
          double[] less = new double[areaMeans.length];
          Arrays.setAll(less, d -> -areaWeight[d] * gamma(d, ratio));
          Products.addGram(lower, areaMeans, less, context);
          return Cholesky.attempt(lower, context)
              .orElseThrow(() -> new UnfitSampleException(Reason.COLLINEAR));
        });
  }

  /** The lower triangle of Σ w x xᵀ. A pair of categories costs one pass, whatever their levels. */
  private double[][] gram() {
    double[][] lower = Products.triangle(design.terms());
    for (int k = 0; k <= design.numeric().size(); k++) {
      context.checkCancelled();
      double[] column =
          CentredTerms.sums(design, k == 0 ? weight : times(weight, design.numeric().get(k - 1)));
      for (int j = k; j < column.length; j++) {
        lower[j][k] = column[j];
      }
    }
    List<int[]> indicators = design.indicators();
    for (int c = 0; c < indicators.size(); c++) {
      int[] later = indicators.get(c);
      for (int[] earlier : indicators.subList(0, c + 1)) {
        context.checkCancelled();
        for (int row = 0; row < later.length; row++) {
          if (later[row] != SparseDesign.NONE && earlier[row] != SparseDesign.NONE) {
            lower[later[row]][earlier[row]] += weight[row];
          }
        }
      }
    }
    return lower;
  }

  private static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = a[i] * b[i];
    }
    return product;
  }
}
