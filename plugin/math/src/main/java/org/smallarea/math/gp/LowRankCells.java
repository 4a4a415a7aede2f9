package org.smallarea.math.gp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;
import org.smallarea.math.numerics.dense.Products;

/**
 * Σ as a sum of independent parts, in the symbols of {@link LowRankPosterior}: the loadings λ(φ −
 * cm) whitened by A, the area's effect, the effects of levels that the sample lacks, and each
 * cell's own effect. A cell that is not in the sample has λ = 1.
 */
final class LowRankCells implements CellModel {
  private final LowRankPrior prior;
  private final Kernel kernel;
  private final Cholesky factor;
  private final double[] damping;
  private final double[] areaVariance;
  private final double[][] areaSums;
  private final double[][] duals;
  private final double[][] coefficients;
  private final double[][] areaPulls;

  LowRankCells(
      LowRankPrior prior,
      Cholesky factor,
      double[] damping,
      double[] areaVariance,
      double[][] areaSums,
      double[][] duals) {
    this.prior = prior;
    this.factor = factor;
    this.damping = damping;
    this.areaVariance = areaVariance;
    this.areaSums = areaSums;
    this.duals = duals;
    kernel = prior.kernel();
    coefficients =
        Arrays.stream(duals).map(prior::project).map(prior::scaled).toArray(double[][]::new);
    areaPulls = Arrays.stream(duals).map(prior::sumByArea).toArray(double[][]::new);
  }

  @Override
  public Block predict(Points cells, RunContext context) {
    int n = cells.size();
    Basis.Columns columns = prior.basis().at(cells, context);
    double[][] means = means(cells, columns.features(), context);
    double[] lambdas = new double[n];
    Arrays.setAll(lambdas, cell -> damping(cells, cell));
    double[][] loadings = columns.features();
    centre(loadings, cells, lambdas);
    factor.whiten(loadings, context);
    double[] variances = Products.columnSquares(loadings, n);
    double[] own = new double[n];
    for (int cell = 0; cell < n; cell++) {
      double lambda = lambdas[cell];
      own[cell] = lambda * (kernel.nugget + kernel.surface * columns.omitted()[cell]);
      variances[cell] += lambda * lambda * areaVariance(cells, cell) + own[cell];
      for (int c = 0; c < kernel.category.length; c++) {
        variances[cell] +=
            prior.basis().isSampled(c, cells.levels()[c][cell]) ? 0 : kernel.category[c];
      }
    }
    double[] omitted = kernel.surface > 0 ? columns.omitted() : new double[n];
    return new Block(means, variances, loadings, own, omitted);
  }

  private double[][] means(Points cells, double[][] features, RunContext context) {
    double[][] means = Products.multiply(coefficients, features, cells.size(), context);
    for (int k = 0; k < means.length; k++) {
      for (int cell = 0; cell < cells.size(); cell++) {
        int area = areaOf(cells, cell);
        int twin = cells.twin()[cell];
        means[k][cell] += area >= 0 ? kernel.area * areaPulls[k][area] : 0;
        means[k][cell] += twin >= 0 ? prior.own()[twin] * duals[k][twin] : 0;
      }
    }
    return means;
  }

  /** Turns unscaled features into λ(φ − cm), a run of cells of one area at a time. */
  private void centre(double[][] features, Points cells, double[] lambdas) {
    int to = 0;
    while (to < lambdas.length) {
      int from = to;
      int area = areaOf(cells, from);
      while (to < lambdas.length && areaOf(cells, to) == area) {
        to++;
      }
      for (int m = 0; m < features.length; m++) {
        double[] row = features[m];
        double centre = area >= 0 ? areaVariance[area] * areaSums[area][m] : 0;
        double scale = prior.scales()[m];
        for (int cell = from; cell < to; cell++) {
          row[cell] = (row[cell] - centre) * scale * lambdas[cell];
        }
      }
    }
  }

  private double damping(Points cells, int cell) {
    return cells.twin()[cell] < 0 ? 1 : damping[cells.twin()[cell]];
  }

  private double areaVariance(Points cells, int cell) {
    int area = areaOf(cells, cell);
    return area >= 0 ? areaVariance[area] : kernel.area;
  }

  private int areaOf(Points cells, int cell) {
    return prior.basis().slotOf(cells.area()[cell]);
  }

  @Override
  public double[] sharedVariances(
      Points cells, double[][] weights, double[][] loadings, RunContext context) {
    double[] lambdas = new double[cells.size()];
    Arrays.setAll(lambdas, cell -> damping(cells, cell));
    double[] variances = new double[weights.length];
    for (int q = 0; q < weights.length; q++) {
      double onArea = Vectors.dot(weights[q], lambdas);
      variances[q] =
          Vectors.dot(loadings[q], loadings[q])
              + onArea * onArea * areaVariance(cells, 0)
              + unsampledLevels(cells, weights[q]);
    }
    return variances;
  }

  private double unsampledLevels(Points cells, double[] weights) {
    double variance = 0;
    for (int c = 0; c < kernel.category.length; c++) {
      Map<Double, Double> weightOfLevel = new HashMap<>();
      for (int cell = 0; cell < weights.length; cell++) {
        if (!prior.basis().isSampled(c, cells.levels()[c][cell])) {
          weightOfLevel.merge(cells.levels()[c][cell], weights[cell], Double::sum);
        }
      }
      for (double weight : weightOfLevel.values()) {
        variance += kernel.category[c] * weight * weight;
      }
    }
    return variance;
  }
}
