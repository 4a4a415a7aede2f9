package org.smallarea.math.hglm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Vectors;

/** Weighted cells by area, over which θ(β, v) = Σ share·mean(xᵀβ + v) is taken. */
final class CellTable {
  private final FittedModel model;
  private final Link link;
  private final Design design;
  private final Groups groups;
  private final double[] weight;
  private final RunContext context;

  CellTable(FittedModel model, Design design, int[] area, double[] weight, RunContext context) {
    if (design.terms() != model.beta().length
        || area.length != design.rows()
        || weight.length != design.rows()) {
      throw new IllegalArgumentException("the population's shape does not match");
    }
    if (!Arrays.stream(weight).allMatch(w -> w >= 0 && Double.isFinite(w))) {
      throw new IllegalArgumentException("weights must be finite and at least 0");
    }
    this.model = model;
    this.design = design;
    this.weight = weight;
    this.context = context;
    link = Link.of(model.family());
    groups = new Groups(area, model.rows().length);
  }

  Cells of(int area) {
    return new Cells(area);
  }

  /**
   * Averages over a grid of effects.
   *
   * @param mean of θ
   * @param variance of θ
   * @param slope s = ∂θ/∂v
   * @param covariates a = (∂θ/∂β)/s
   * @param unitVariance of one trial, unit of exposure or row around its expected value
   */
  record Average(
      double mean, double variance, double slope, double[] covariates, double unitVariance) {}

  /** The cells of one area that have any weight. */
  final class Cells {
    private final int[] rows;
    private final double[] share;
    private final double[] fixed;

    Cells(int area) {
      rows =
          IntStream.range(groups.start(area), groups.end(area))
              .map(groups::row)
              .filter(row -> weight[row] > 0)
              .toArray();
      double largest = Arrays.stream(rows).mapToDouble(row -> weight[row]).max().orElse(1);
      share = new double[rows.length];
      Arrays.setAll(share, cell -> weight[rows[cell]] / largest);
      double total = Vectors.sum(share);
      Arrays.setAll(share, cell -> share[cell] / total);
      fixed = new double[rows.length];
      Arrays.fill(fixed, model.beta()[0]);
      for (int k = 1; k < model.beta().length; k++) {
        Vectors.addScaled(fixed, model.beta()[k], column(k), 0, rows.length);
      }
    }

    boolean isEmpty() {
      return rows.length == 0;
    }

    /** The sum over the cells of one value per row of the table. */
    double total(double[] values) {
      return Arrays.stream(rows).mapToDouble(row -> values[row]).sum();
    }

    double size() {
      return total(weight);
    }

    private double[] column(int term) {
      context.checkCancelled();
      double[] values = design.covariates().get(term - 1);
      double[] column = new double[rows.length];
      for (int cell = 0; cell < rows.length; cell++) {
        column[cell] = model.standardizer().standardized(term - 1, values[rows[cell]]);
      }
      return column;
    }

    double meanAt(double effect) {
      double sum = 0;
      for (int cell = 0; cell < rows.length; cell++) {
        sum += share[cell] * link.mean(fixed[cell] + effect);
      }
      return link.clamp(sum);
    }

    Average average(EffectGrid grid) {
      double[] means = new double[grid.effects().length];
      double[] slopes = new double[rows.length];
      double meanSquare = 0;
      for (int node = 0; node < means.length; node++) {
        context.checkCancelled();
        for (int cell = 0; cell < rows.length; cell++) {
          double mean = link.mean(fixed[cell] + grid.effects()[node]);
          means[node] += share[cell] * mean;
          slopes[cell] += grid.probabilities()[node] * share[cell] * link.slope(mean);
          meanSquare += grid.probabilities()[node] * share[cell] * mean * mean;
        }
      }
      double mean = Vectors.dot(grid.probabilities(), means);
      double variance = 0;
      for (int node = 0; node < means.length; node++) {
        variance += grid.probabilities()[node] * (means[node] - mean) * (means[node] - mean);
      }
      double slope = Vectors.sum(slopes);
      // Where every cell's probability has rounded to 0 or 1, the shares stand in for the slopes.
      double[] influence = slope > 0 ? slopes : share;
      double total = Vectors.sum(influence);
      double[] covariates = new double[model.beta().length];
      Arrays.setAll(covariates, k -> k == 0 ? 1 : Vectors.dot(influence, column(k)) / total);
      double unitVariance =
          model.dispersion() * (model.family() == Family.GAMMA ? meanSquare : slope);
      return new Average(link.clamp(mean), variance, slope, covariates, unitVariance);
    }
  }
}
