package org.smallarea.math.gp.lowrank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Hyperparameters;
import org.smallarea.math.gp.kernel.Kernel;
import org.smallarea.math.gp.profile.Points;
import org.smallarea.math.gp.profile.Selection;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;
import org.smallarea.math.numerics.dense.Products;

/** The profiles that span the low-rank form of the squared-exponential term. */
public final class Pivots {
  public static final int MAX_RANK = 500;

  /** The fewest pivots of a draft that leaves anything out. Half as many cost more steps later. */
  private static final int DRAFT_RANK = 192;

  /**
   * What r pivots leave out spreads over some r more directions. A draft ends once the data's
   * precision along each of those is below this share of the prior's.
   */
  private static final double UNSEEN = 0.25;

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
  public static Points choose(
      Hyperparameters values, Points sample, double[] trials, long seed, RunContext context) {
    return forDraft(values, sample, trials, Double.POSITIVE_INFINITY, seed, context);
  }

  /**
   * The same, but only as many as the data can tell from all of them.
   *
   * @param information the curvature that a trial gives its latent value
   */
  public static Points forDraft(
      Hyperparameters values,
      Points sample,
      double[] trials,
      double information,
      long seed,
      RunContext context) {
    Kernel kernel = new Kernel(values, sample);
    if (kernel.surface == 0) {
      return sample.slice(0, 0);
    }
    SplittableRandom random = new SplittableRandom(seed);
    double[] keys = Arrays.stream(trials).map(n -> random.nextDouble() / n).toArray();
    int[] rows = Selection.smallest(keys, CANDIDATES);
    Points candidates = sample.select(rows);
    double signal = kernel.surface * information * Vectors.sum(trials);
    return candidates.select(
        greedy(kernel, candidates, Vectors.take(trials, rows), signal, context));
  }

  /** Whether a draft with so many pivots has all that {@link #choose} would take. */
  public static boolean isComplete(int rank) {
    return rank < DRAFT_RANK || rank == MAX_RANK;
  }

  /** The share of the term that may be left unexplained by so many pivots. */
  private static double enough(int rank, double signal) {
    return rank < DRAFT_RANK ? ENOUGH : Math.max(ENOUGH, UNSEEN * rank / signal);
  }

  /** Pivoted Cholesky. The first pivot comes last, since {@link Cholesky} works upwards. */
  private static int[] greedy(
      Kernel kernel, Points points, double[] trials, double signal, RunContext context) {
    int n = points.size();
    double[] left = Vectors.filled(n, 1);
    List<double[]> columns = new ArrayList<>();
    int[] chosen = new int[MAX_RANK];
    double total = Vectors.sum(trials);
    while (columns.size() < MAX_RANK
        && Vectors.dot(left, trials) > total * enough(columns.size(), signal)) {
      context.checkCancelled();
      int pivot = worstExplained(left, trials);
      double[] column = new double[n];
      kernel.correlations(points, pivot, points, n, column);
      double[] factors = columns.stream().mapToDouble(earlier -> -earlier[pivot]).toArray();
      Products.addCombination(column, factors, columns.toArray(double[][]::new), factors.length);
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

  public Points points() {
    return points;
  }

  /** Of the pivots' correlations. */
  Cholesky factor() {
    return factor;
  }

  public int rank() {
    return points.size();
  }

  public void correlations(int pivot, Points cells, double[] out) {
    kernel.correlations(points, pivot, cells, cells.size(), out);
  }
}
