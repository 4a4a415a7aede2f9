package org.smallarea.math.spacetime;

import org.smallarea.math.spacetime.ScaledPanel.Observations;

/**
 * Inverts Aᵢ = G + Cov(e) over one area's observed periods after another, in one array. These
 * matrices are tiny and there are millions of them, so a library's set-up would be most of the
 * cost.
 */
final class SeriesInverse {
  private final Observations observations;
  private final double[][] withinArea;
  private final double[][] samplingCorrelations;
  private final double[][] matrix;
  private final double[] column;

  /** Of the determinants so far; a logarithm for each pivot would cost more than the inverse. */
  private double product = 1;

  private double logarithms;

  SeriesInverse(SpaceTimeModel model, double[][] withinArea) {
    observations = model.data().observations();
    this.withinArea = withinArea;
    samplingCorrelations = model.samplingCorrelations();
    matrix = new double[model.longestSeries()][model.longestSeries()];
    column = new double[matrix.length];
  }

  /** Aᵢ⁻¹, in the top left corner of an array that the next call overwrites. */
  double[][] of(int area) {
    int start = observations.starts()[area];
    int size = observations.starts()[area + 1] - start;
    int[] period = observations.period();
    double[] deviations = observations.deviations();
    for (int t = 0; t < size; t++) {
      double[] effects = withinArea[period[start + t]];
      double[] errors = samplingCorrelations[period[start + t]];
      for (int u = 0; u <= t; u++) {
        int other = period[start + u];
        matrix[t][u] =
            effects[other] + deviations[start + t] * deviations[start + u] * errors[other];
      }
    }
    for (int k = 0; k < size; k++) {
      sweep(k, size);
    }
    for (int t = 0; t < size; t++) {
      for (int u = 0; u <= t; u++) {
        matrix[t][u] = -matrix[t][u];
        matrix[u][t] = matrix[t][u];
      }
    }
    return matrix;
  }

  /** Sweeping a lower triangle on every row leaves minus its inverse. The pivots are Cholesky's. */
  private void sweep(int k, int size) {
    double pivot = matrix[k][k];
    if (!(pivot > 0)) {
      throw new ArithmeticException("a pivot is " + pivot);
    }
    double reciprocal = 1 / pivot;
    for (int a = 0; a < size; a++) {
      column[a] = a < k ? matrix[k][a] : matrix[a][k];
    }
    for (int a = 0; a < size; a++) {
      double[] row = matrix[a];
      double scaled = column[a] * reciprocal;
      if (a != k) {
        for (int b = 0; b <= a; b++) {
          row[b] -= scaled * column[b];
        }
        matrix[Math.max(a, k)][Math.min(a, k)] = scaled;
      }
    }
    matrix[k][k] = -reciprocal;
    product *= pivot;
    if (product < 1e-100 || product > 1e100) {
      logarithms += Math.log(product);
      product = 1;
    }
  }

  /** Σ log |Aᵢ| over the calls so far. */
  double logDeterminants() {
    return logarithms + Math.log(product);
  }
}
