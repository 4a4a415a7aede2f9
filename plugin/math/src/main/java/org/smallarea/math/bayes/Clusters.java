package org.smallarea.math.bayes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Vectors;

/**
 * The clusters of a sample, and how alike the units of one are. A cluster is an area and a code
 * together. The correlation comes from Henderson's (1953) variance components of least-squares
 * residuals, and the design effects are Kish's (1965).
 */
public final class Clusters {
  private static final double HIGHEST_CORRELATION = 0.95;

  /** κ leans towards a quarter of the variance between all clusters, with this many's weight. */
  private static final int PRIOR_CLUSTERS = 4;

  /** A sum of squares below this share of the response's is rounding error. */
  private static final double NO_RESIDUAL = 1e-16;

  private final int[] clusterOfRow;
  private final int[] areaOfCluster;
  private final int areas;
  private final double[] units;
  private final int spare;
  private final double size;
  private final double correlation;

  private Clusters(Residuals residuals, int[] area, int areas, int[] code) {
    this.areas = areas;
    units = residuals.units();
    clusterOfRow = number(area, areas, code);
    areaOfCluster = new int[Arrays.stream(clusterOfRow).max().orElseThrow() + 1];
    for (int row = 0; row < area.length; row++) {
      areaOfCluster[clusterOfRow[row]] = area[row];
    }
    spare = count() - (int) Arrays.stream(areaOfCluster).distinct().count();
    double[] sizes = Vectors.sumByGroup(units, clusterOfRow, count());
    size = Vectors.dot(sizes, sizes) / Vectors.sum(sizes);
    correlation = correlation(residuals, sizes);
  }

  /**
   * Finds the correlation.
   *
   * @param code each row's cluster within its area, from 0
   */
  public static Clusters of(Residuals residuals, int[] area, int areas, int[] code) {
    return new Clusters(residuals, area, areas, code);
  }

  private static int[] number(int[] area, int areas, int[] code) {
    Groups groups = new Groups(area, areas);
    int[] latest = new int[Arrays.stream(code).max().orElseThrow() + 1];
    Arrays.fill(latest, -1);
    int[] cluster = new int[area.length];
    int count = 0;
    for (int i = 0; i < areas; i++) {
      int firstOfArea = count;
      for (int position = groups.start(i); position < groups.end(i); position++) {
        int row = groups.row(position);
        if (latest[code[row]] < firstOfArea) {
          latest[code[row]] = count++;
        }
        cluster[row] = latest[code[row]];
      }
    }
    return cluster;
  }

  private double correlation(Residuals residuals, double[] sizes) {
    double n = Vectors.sum(sizes);
    if (count() == 1 || count() >= n || residuals.squares() <= NO_RESIDUAL * residuals.scale()) {
      return 0;
    }
    double[] totals = Vectors.sumByGroup(residuals.totals(), clusterOfRow, count());
    double[] areaSizes = byArea(sizes);
    double between = sumOfRatios(squared(totals), sizes);
    double within = Math.max(0, residuals.squares() - between) / (n - count());
    double withinAreas =
        spare == 0
            ? 0
            : Math.max(
                    0, between - sumOfRatios(squared(byArea(totals)), areaSizes) - spare * within)
                / (n - sumOfRatios(byArea(squared(sizes)), areaSizes));
    double total = Vectors.sum(totals);
    double overall = Math.max(0, between - total * total / n - (count() - 1) * within) / (n - size);
    double kappa = (spare * withinAreas + overall) / (spare + PRIOR_CLUSTERS);
    return kappa > 0 ? Math.min(HIGHEST_CORRELATION, kappa / (kappa + within)) : 0;
  }

  private double[] byArea(double[] ofClusters) {
    return Vectors.sumByGroup(ofClusters, areaOfCluster, areas);
  }

  private static double[] squared(double[] values) {
    return Arrays.stream(values).map(value -> value * value).toArray();
  }

  private static double sumOfRatios(double[] numerators, double[] sizes) {
    return IntStream.range(0, sizes.length)
        .filter(i -> sizes[i] > 0)
        .mapToDouble(i -> numerators[i] / sizes[i])
        .sum();
  }

  /** g, the number of clusters. */
  public int count() {
    return areaOfCluster.length;
  }

  /** ρ, the correlation of two units in one cluster, beyond that of their area. */
  public double correlation() {
    return correlation;
  }

  /** b, the size of the average unit's cluster. */
  public double size() {
    return size;
  }

  /** Whether too few areas have two clusters to tell their differences from the clusters'. */
  public boolean confoundedWithAreas() {
    return spare < PRIOR_CLUSTERS && count() > 1 && count() < Vectors.sum(units);
  }

  /**
   * Each area's eᵢ = 1 − ρ + ρ Σ(a cluster's Σw)²/Σw², which divides its rows' likelihood; 1 for an
   * area without rows.
   *
   * @param weights each row's {@link ScaledWeights#ofRows}, or 1
   */
  public double[] designEffects(double[] weights) {
    double[] clusterWeights = new double[count()];
    double[] squares = new double[areas];
    for (int row = 0; row < weights.length; row++) {
      clusterWeights[clusterOfRow[row]] += units[row] * weights[row];
      squares[areaOfCluster[clusterOfRow[row]]] += units[row] * weights[row] * weights[row];
    }
    double[] effects = byArea(squared(clusterWeights));
    Arrays.setAll(
        effects, i -> squares[i] > 0 ? 1 + correlation * (effects[i] / squares[i] - 1) : 1);
    return effects;
  }
}
