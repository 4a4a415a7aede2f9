package org.smallarea.math.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;
import org.smallarea.math.numerics.dense.Products;

/** The profiles that span the low-rank form of the squared-exponential term. */
final class Pivots {
  static final int MAX_RANK = 500;

  /** Pivoting among this many profiles stays in cache; among all it would be bound by memory. */
  private static final int CANDIDATES = 8000;

  /** The trial-weighted share left unexplained: so small that somewhat shorter lengths fit too. */
  private static final double ENOUGH = 1e-6;

  /** Keeps the pivots' matrix positive definite when the search lengthens a length scale. */
  private static final double JITTER = 1e-9;

  /** A profile with less left to explain would make the pivots' matrix singular. */
  private static final double LEAST_PIVOT = 1e-8;

  private final Kernel kernel;
  private final Points points;
  private final Cholesky factor;

  Pivots(Kernel kernel, Points points, RunContext context) {
    this.kernel = kernel;
    this.points = points;
    double[][] correlations = Products.triangle(points.size());
    for (int i = 0; i < correlations.length; i++) {
      kernel.correlations(points, i, points, i + 1, correlations[i]);
      correlations[i][i] += JITTER;
    }
    factor = Cholesky.inPlace(correlations, context);
  }

  /** Chooses among candidates drawn with probability in proportion to their trials. */
  static Points choose(
      Hyperparameters values, Points sample, double[] trials, long seed, RunContext context) {
    Kernel kernel = new Kernel(values, sample);
    if (kernel.surface == 0) {
      return sample.slice(0, 0);
    }
    SplittableRandom random = new SplittableRandom(seed);
    double[] keys = Arrays.stream(trials).map(n -> random.nextDouble() / n).toArray();
    int[] rows = Rows.smallest(keys, CANDIDATES);
    Points candidates = sample.select(rows);
    return candidates.select(greedy(kernel, candidates, Rows.select(trials, rows), context));
  }

  /** Pivoted Cholesky. The first pivot comes last, since {@link Cholesky} works upwards. */
  private static int[] greedy(Kernel kernel, Points points, double[] trials, RunContext context) {
    int n = points.size();
    double[] left = new double[n];
    Arrays.fill(left, 1);
    List<double[]> columns = new ArrayList<>();
    int[] chosen = new int[MAX_RANK];
    double enough = ENOUGH * Vectors.sum(trials);
    while (columns.size() < MAX_RANK && Vectors.dot(left, trials) > enough) {
      context.checkCancelled();
      int pivot = worstExplained(left, trials);
      double[] column = new double[n];
      kernel.correlations(points, pivot, points, n, column);
      for (double[] earlier : columns) {
        Vectors.addScaled(column, -earlier[pivot], earlier, 0, n);
      }
      double scale = 1 / Math.sqrt(left[pivot]);
      for (int i = 0; i < n; i++) {
        column[i] *= scale;
        double rest = left[i] - column[i] * column[i];
        left[i] = rest < LEAST_PIVOT ? 0 : rest;
      }
      columns.add(column);
      chosen[MAX_RANK - columns.size()] = pivot;
    }
    return Arrays.copyOfRange(chosen, MAX_RANK - columns.size(), MAX_RANK);
  }

  /** Near ties go to the first, so that rounding does not decide between symmetric profiles. */
  private static int worstExplained(double[] left, double[] trials) {
    int worst = 0;
    for (int i = 1; i < left.length; i++) {
      if (left[i] * trials[i] > left[worst] * trials[worst] * (1 + 1e-7)) {
        worst = i;
      }
    }
    return worst;
  }

  Points points() {
    return points;
  }

  /** L⁻¹, where LᵀL holds the pivots' correlations. */
  double[][] inverseFactor(RunContext context) {
    return factor.inverseFactor(context);
  }

  int rank() {
    return points.size();
  }

  /** By pivot, then cell: features whose inner products approximate the correlations. */
  double[][] features(Points cells, RunContext context) {
    double[][] features = new double[rank()][cells.size()];
    for (int i = 0; i < features.length; i++) {
      kernel.correlations(points, i, cells, cells.size(), features[i]);
    }
    factor.whiten(features, context);
    return features;
  }
}
