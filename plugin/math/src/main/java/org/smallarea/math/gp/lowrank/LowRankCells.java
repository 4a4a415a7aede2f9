package org.smallarea.math.gp.lowrank;

import java.util.Arrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.cells.CellMarginals;
import org.smallarea.math.gp.cells.CellModel;
import org.smallarea.math.gp.cells.CellVectors;
import org.smallarea.math.gp.cells.DistinctCells;
import org.smallarea.math.gp.cells.GridVectors;
import org.smallarea.math.gp.cells.SharedEffects;
import org.smallarea.math.gp.cells.WeightedCells;
import org.smallarea.math.gp.kernel.Kernel;
import org.smallarea.math.gp.profile.Points;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;
import org.smallarea.math.numerics.dense.Products;

/**
 * Σ as a sum of independent parts, in the symbols of {@link LowRankPosterior}: the loadings λ(φ −
 * cm) through A⁻¹, the area's effect, the effects of levels that the sample lacks, and each cell's
 * own effect. A cell that is not in the sample has λ = 1. Its x is its φ before the correlations
 * with the pivots are whitened and the columns are scaled.
 */
final class LowRankCells implements CellModel {
  private final LowRankPrior prior;
  private final Basis basis;
  private final Kernel kernel;
  private final Cholesky factor;
  private final double[] damping;
  private final double[] areaVariance;
  private final double[][] areaSums;

  /** Each sampled area's cm, on the scale of x. */
  private final double[][] shifts;

  private final double[][] duals;

  /** For each weight vector a, what x is multiplied by in K*ᵀa. */
  private final double[][] coefficients;

  private final double[][] areaPulls;

  LowRankCells(
      LowRankPrior prior,
      Cholesky factor,
      double[] damping,
      double[] areaVariance,
      double[][] areaSums,
      double[][] duals,
      RunContext context) {
    this.prior = prior;
    this.factor = factor;
    this.damping = damping;
    this.areaVariance = areaVariance;
    this.areaSums = areaSums;
    this.duals = duals;
    basis = prior.basis();
    kernel = prior.kernel();
    shifts = new double[areaSums.length][];
    Parallel.forEach(shifts.length, context, area -> shifts[area] = shift(area));
    coefficients =
        Parallel.map(
                duals.length,
                context,
                k ->
                    basis.coefficientsOfRaw(
                        prior.scaled(prior.project(duals[k], context.withThreads(1)))))
            .toArray(double[][]::new);
    areaPulls = Arrays.stream(duals).map(prior::sumByArea).toArray(double[][]::new);
  }

  private double[] shift(int area) {
    double[] shift = basis.rawOf(areaSums[area]);
    Arrays.setAll(shift, m -> areaVariance[area] * shift[m]);
    return shift;
  }

  @Override
  public Anchors anchors() {
    return new Anchors(kernel, basis.pivots().points(), 1, basis.width(), basis::writeAdditive);
  }

  @Override
  public CellMarginals marginals(Points cells, RunContext context) {
    int n = cells.size();
    double[][] columns = basis.rawColumns(cells);
    double[] means = new double[n];
    Products.addCombination(means, coefficients[0], columns, columns.length);
    double[] explained = Products.columnSquares(basis.whiten(columns, context), n);
    centre(columns, cells);
    whitenFeatures(columns, context);
    return marginals(cells, means, Products.columnSquares(columns, n), explained);
  }

  @Override
  public CellMarginals marginals(GridVectors grid, RunContext context) {
    double[][] columns = Products.identity(basis.width());
    double[][] ofPivots = gram(basis.whiten(columns, context), context);
    whitenFeatures(columns, context);
    double[] noShift = new double[basis.width()];
    return marginals(
        grid.cells(),
        grid.products(coefficients[0], context),
        grid.forms(
            gram(columns, context),
            area -> basis.slotOf(area) < 0 ? noShift : shifts[basis.slotOf(area)],
            context.part(0, 0.5)),
        grid.forms(ofPivots, area -> noShift, context.part(0.5, 1)));
  }

  private double[][] gram(double[][] rows, RunContext context) {
    double[][] gram = new double[basis.width()][basis.width()];
    double[] ones = Vectors.filled(rows.length, 1);
    Products.addGram(gram, rows, ones, context);
    return gram;
  }

  /**
   * Adds the parts that do not pass through x.
   *
   * @param forms (φ − cm)ᵀA⁻¹(φ − cm)
   * @param explained the share of the squared-exponential term that the pivots span
   */
  private CellMarginals marginals(
      Points cells, double[] means, double[] forms, double[] explained) {
    double[] variances = new double[means.length];
    double[] omitted = new double[means.length];
    for (int cell = 0; cell < means.length; cell++) {
      double lambda = damping(cells, cell);
      means[cell] += effects(0, cells, cell);
      omitted[cell] = kernel.surface > 0 ? Math.max(0, 1 - explained[cell]) : 0;
      variances[cell] =
          lambda * lambda * (Math.max(0, forms[cell]) + areaVariance(cells.area()[cell]))
              + lambda * ownVariance(omitted[cell]);
      for (int c = 0; c < kernel.category.length; c++) {
        variances[cell] += levelVariance(c, cells.levels()[c][cell]);
      }
    }
    return new CellMarginals(means, variances, omitted);
  }

  /** The area's and the cell's own effect, for a weight vector. */
  private double effects(int dual, Points cells, int cell) {
    int area = basis.slotOf(cells.area()[cell]);
    int twin = cells.twin()[cell];
    return (area >= 0 ? kernel.area * areaPulls[dual][area] : 0)
        + (twin >= 0 ? prior.own()[twin] * duals[dual][twin] : 0);
  }

  /** Takes cm from unscaled features, a run of cells of one area at a time. */
  private void centre(double[][] features, Points cells) {
    int to = 0;
    while (to < cells.size()) {
      int from = to;
      while (to < cells.size() && cells.area()[to] == cells.area()[from]) {
        to++;
      }
      int area = basis.slotOf(cells.area()[from]);
      for (int m = 0; m < features.length && area >= 0; m++) {
        double[] row = features[m];
        double centre = areaVariance[area] * areaSums[area][m];
        for (int cell = from; cell < to; cell++) {
          row[cell] -= centre;
        }
      }
    }
  }

  /** Scales columns of features, and whitens them by A. */
  private void whitenFeatures(double[][] columns, RunContext context) {
    Products.scaleRows(columns, prior.scales());
    factor.whiten(columns, context);
  }

  @Override
  public double[][] direct(
      DistinctCells cells, WeightedCells sum, double[] omitted, RunContext context) {
    Points own = cells.points().select(sum.cells());
    double[][] damped = damped(cells.points(), sum).weights();
    double[][] products = new double[damped.length][own.size()];
    for (int q = 0; q < products.length; q++) {
      double[] product = products[q];
      SharedEffects.add(product, own.area(), damped[q], this::areaVariance);
      for (int i = 0; i < product.length; i++) {
        product[i] =
            damping(own, i) * product[i] + ownVariance(omitted[sum.cells()[i]]) * damped[q][i];
      }
      for (int c = 0; c < kernel.category.length; c++) {
        int category = c;
        SharedEffects.add(
            product, own.levels()[c], sum.weights()[q], level -> levelVariance(category, level));
      }
    }
    return products;
  }

  @Override
  public double[][] loadings(CellVectors vectors, WeightedCells sum, RunContext context) {
    WeightedCells damped = damped(vectors.cells(), sum);
    double[][] loadings = vectors.sums(damped, context);
    int[] runs = sum.runs(vectors.cells());
    for (int run = 0; run < runs.length - 1; run++) {
      int area = basis.slotOf(vectors.cells().area()[sum.cells()[runs[run]]]);
      for (int q = 0; q < loadings.length && area >= 0; q++) {
        double total = Arrays.stream(damped.weights()[q], runs[run], runs[run + 1]).sum();
        Vectors.addScaled(loadings[q], -total, shifts[area], 0, basis.width());
      }
    }
    return loadings;
  }

  @Override
  public double[] forms(double[][] columns, int count, RunContext context) {
    basis.whiten(columns, context);
    whitenFeatures(columns, context);
    return Products.columnSquares(columns, count);
  }

  @Override
  public double[] products(CellVectors vectors, int[] cells, double[] y, RunContext context) {
    double[] solved = factor.solve(prior.scaled(basis.featuresOf(y)));
    double[] image = basis.coefficientsOfRaw(prior.scaled(solved));
    double[] ofArea = Arrays.stream(shifts).mapToDouble(m -> Vectors.dot(m, image)).toArray();
    double[] products = vectors.products(cells, image, context);
    for (int i = 0; i < cells.length; i++) {
      int area = basis.slotOf(vectors.cells().area()[cells[i]]);
      products[i] =
          damping(vectors.cells(), cells[i]) * (products[i] - (area < 0 ? 0 : ofArea[area]));
    }
    return products;
  }

  @Override
  public double[][] means(CellVectors vectors, WeightedCells sum, RunContext context) {
    double[][] sums = vectors.sums(sum, context);
    double[][] means = new double[sums.length][duals.length];
    double[] effects = new double[sum.size()];
    for (int k = 0; k < duals.length; k++) {
      for (int i = 0; i < effects.length; i++) {
        effects[i] = effects(k, vectors.cells(), sum.cells()[i]);
      }
      for (int q = 0; q < sums.length; q++) {
        means[q][k] =
            Vectors.dot(sums[q], coefficients[k]) + Vectors.dot(sum.weights()[q], effects);
      }
    }
    return means;
  }

  /** The sum with each weight multiplied by its cell's λ. */
  private WeightedCells damped(Points cells, WeightedCells sum) {
    double[][] damped = new double[sum.weights().length][sum.size()];
    for (int q = 0; q < damped.length; q++) {
      double[] g = sum.weights()[q];
      Arrays.setAll(damped[q], i -> g[i] * damping(cells, sum.cells()[i]));
    }
    return new WeightedCells(sum.cells(), damped);
  }

  private double damping(Points cells, int cell) {
    return cells.twin()[cell] < 0 ? 1 : damping[cells.twin()[cell]];
  }

  private double ownVariance(double omitted) {
    return kernel.nugget + kernel.surface * omitted;
  }

  private double areaVariance(double code) {
    int area = basis.slotOf(code);
    return area >= 0 ? areaVariance[area] : kernel.area;
  }

  /** That of a level without a column in the basis. */
  private double levelVariance(int category, double level) {
    return basis.isSampled(category, level) ? 0 : kernel.category[category];
  }
}
