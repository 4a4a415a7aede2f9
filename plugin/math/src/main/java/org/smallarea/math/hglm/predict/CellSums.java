package org.smallarea.math.hglm.predict;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.hglm.model.Link;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;

/**
 * What a fit needs of some cells of one area, to predict θ(β, v) = Σ share·m(xᵀβ + v). Its size
 * does not grow with the cells, so a census can pass through in batches.
 */
public final class CellSums {
  /** Where every cell's probability has rounded to 0 or 1, the shares stand in for the slopes. */
  private static final double LEAST_SLOPE = 1e-200;

  private final LinearPredictor predictor;
  private final int area;
  private final Link link;
  private final MeanCurve curve;

  /** Σ weight·m′·x. */
  private final double[] slopes;

  private double size;

  /**
   * Averages over an effect.
   *
   * @param mean of θ
   * @param variance of θ
   * @param slope ∂θ/∂v
   * @param unitVariance of one trial, unit of exposure or row around its expected value, at φ = 1
   */
  public record Average(double mean, double variance, double slope, double unitVariance) {}

  /** No cells yet. */
  public CellSums(LinearPredictor predictor, int area) {
    this.predictor = predictor;
    this.area = area;
    link = Link.of(predictor.family());
    curve = MeanCurve.of(predictor.family());
    slopes = new double[predictor.beta().length];
  }

  /** The sums of a whole table, for each area. */
  public static List<CellSums> byArea(
      LinearPredictor predictor,
      SparseDesign design,
      int[] area,
      double[] weight,
      RunContext context) {
    if (design.terms() != predictor.beta().length
        || area.length != design.rows()
        || weight.length != design.rows()) {
      throw new IllegalArgumentException("the population's shape does not match");
    }
    if (!Arrays.stream(weight).allMatch(w -> w >= 0 && Double.isFinite(w))) {
      throw new IllegalArgumentException("weights must be finite and at least 0");
    }
    Groups groups = new Groups(area, predictor.effects().size());
    return Parallel.map(
        groups.count(),
        context,
        i -> {
          CellSums sums = new CellSums(predictor, i);
          double[] scratch = new double[1 + design.numeric().size()];
          for (int j = groups.start(i); j < groups.end(i); j++) {
            context.checkCancelled();
            sums.add(design, groups.row(j), weight[groups.row(j)], scratch);
          }
          return sums;
        });
  }

  /**
   * Adds a cell.
   *
   * @param x scratch, with a place for the intercept and each numeric covariate
   */
  public void add(SparseDesign design, int row, double weight, double[] x) {
    if (weight == 0) {
      return;
    }
    double[] beta = predictor.beta();
    List<double[]> numeric = design.numeric();
    List<int[]> categories = design.indicators();
    x[0] = 1;
    for (int k = 1; k < x.length; k++) {
      x[k] = predictor.standardizer().standardized(k - 1, numeric.get(k - 1)[row]);
    }
    double fixed = Vectors.dot(x, beta);
    for (int c = 0; c < categories.size(); c++) {
      int term = categories.get(c)[row];
      fixed += term < 0 ? 0 : beta[term];
    }
    double slope = weight * Math.max(LEAST_SLOPE, predictor.effects().get(area).slope(link, fixed));
    size += weight;
    curve.add(fixed, weight);
    Vectors.addScaled(slopes, slope, x, 0, x.length);
    for (int c = 0; c < categories.size(); c++) {
      int term = categories.get(c)[row];
      if (term >= 0) {
        slopes[term] += slope;
      }
    }
  }

  /** Adds other cells of the same area. */
  public void add(CellSums other) {
    add(other, 1);
  }

  /** These cells less some of them. */
  public CellSums minus(CellSums part) {
    CellSums rest = new CellSums(predictor, area);
    rest.add(this, 1);
    rest.add(part, -1);
    return rest;
  }

  private void add(CellSums other, double factor) {
    size += factor * other.size;
    curve.add(other.curve, factor);
    Vectors.addScaled(slopes, factor, other.slopes, 0, slopes.length);
  }

  /** The sum of the weights. */
  public double size() {
    return size;
  }

  /** a = (∂θ/∂β)/(∂θ/∂v): the cells' covariates, averaged by their slopes. */
  public double[] covariates() {
    return Arrays.stream(slopes).map(sum -> sum / slopes[0]).toArray();
  }

  /** θ at one effect. */
  public double meanAt(double effect) {
    return link.clamp(curve.at(effect).get(0).mean() / size);
  }

  /** The mean is not cut to its range: it can leave that if cells were taken out. */
  public Average average(EffectGrid grid) {
    List<MeanCurve.Totals> totals = curve.at(grid.effects());
    double[] means = totals.stream().mapToDouble(total -> total.mean() / size).toArray();
    double mean = Vectors.dot(grid.probabilities(), means);
    double variance = 0;
    double unitVariance = 0;
    for (int node = 0; node < means.length; node++) {
      variance += grid.probabilities()[node] * (means[node] - mean) * (means[node] - mean);
      unitVariance += grid.probabilities()[node] * totals.get(node).variance() / size;
    }
    return switch (predictor.family()) {
      case BINOMIAL -> new Average(mean, variance, unitVariance, unitVariance);
      case GAUSSIAN -> new Average(mean, grid.spread(), 1, 1);
      case POISSON -> new Average(mean, mean * mean * grid.spread(), mean, unitVariance);
      case GAMMA ->
          new Average(mean, mean * mean * grid.spread(), mean, unitVariance * (1 + grid.spread()));
    };
  }

  /**
   * Whether these could be real cells. What is left of a population less its sample is not if the
   * two tables' covariates disagree.
   */
  public boolean isPossible(EffectGrid grid) {
    Average average = average(grid);
    return link.slope(average.mean()) > 0 && average.unitVariance() > 0 && slopes[0] > 0;
  }
}
