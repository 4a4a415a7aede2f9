package org.smallarea.math.hglm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;

/**
 * Predicts each area's mean θ(β, v) = Σ share·mean(xᵀβ + v) over its population cells.
 *
 * <p>Let s = ∂θ/∂v and a = (∂θ/∂β)/s, the cells' covariates averaged by their slopes. To first
 * order the error of θ is s times the error of the one prediction aᵀβ + v, whose variance is (a −
 * Gᵢ)ᵀC(a − Gᵢ) + φ/Dᵢ. An unsampled area's estimate is the average of θ over v, and its squared
 * error is the variance of θ over v plus s²aᵀCa.
 *
 * <p>θ rises with v, so an interval for that one prediction maps to one for θ, inside its range.
 */
final class AreaPredictor {
  private final FittedModel model;
  private final Link link;
  private final Design population;
  private final Groups groups;
  private final double[] weight;
  private final RunContext context;
  private final double z;

  /** The median of an unsampled area's effect, and its distances to the limits. */
  private final double median;

  private final double belowMedian;
  private final double aboveMedian;
  private final EffectGrid unsampled;

  AreaPredictor(
      FittedModel model,
      Design population,
      int[] area,
      double[] weight,
      double confidence,
      RunContext context) {
    if (population.terms() != model.beta().length
        || area.length != population.rows()
        || weight.length != population.rows()) {
      throw new IllegalArgumentException("the population's shape does not match");
    }
    if (!Arrays.stream(weight).allMatch(w -> w >= 0 && Double.isFinite(w))) {
      throw new IllegalArgumentException("weights must be finite and at least 0");
    }
    if (!(confidence > 0 && confidence < 1)) {
      throw new IllegalArgumentException("confidence must be between 0 and 1: " + confidence);
    }
    this.model = model;
    this.population = population;
    this.weight = weight;
    this.context = context;
    link = Link.of(model.family());
    groups = new Groups(area, model.rows().length);
    double lambda = model.areaVariance();
    double tail = (1 - confidence) / 2;
    z = -EffectLaw.NORMAL.quantile(tail, 1);
    median = model.law().quantile(0.5, lambda);
    belowMedian = median - model.law().quantile(tail, lambda);
    aboveMedian = model.law().quantile(1 - tail, lambda) - median;
    // Under the other links, one effect gives the average: that with e^v = E e^v, or v = 0.
    unsampled =
        switch (link) {
          case LOGIT -> EffectGrid.over(model.law(), lambda);
          case LOG -> EffectGrid.at(model.law() == EffectLaw.NORMAL ? lambda / 2 : 0);
          case IDENTITY -> EffectGrid.at(0);
        };
  }

  List<AreaMean> predict() {
    return Parallel.map(groups.count(), context, this::predict);
  }

  private AreaMean predict(int area) {
    Cells cells = new Cells(area);
    if (cells.share.length == 0) {
      return new AreaMean(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    return model.rows()[area] > 0 ? sampled(area, cells) : unsampled(cells);
  }

  private AreaMean sampled(int area, Cells cells) {
    double effect = model.effects()[area];
    Average average = cells.average(EffectGrid.at(effect));
    double[] contrast = average.covariates().clone();
    for (int k = 0; k < contrast.length; k++) {
      contrast[k] -= model.centre()[k][area];
    }
    double error = Math.sqrt(model.covariance().varianceOf(contrast) + model.ownVariance()[area]);
    return new AreaMean(
        average.mean(),
        average.slope() * error,
        cells.meanAt(effect - z * error),
        cells.meanAt(effect + z * error));
  }

  private AreaMean unsampled(Cells cells) {
    Average average = cells.average(unsampled);
    double lambda = model.areaVariance();
    double mean = average.mean();
    double effectSpread =
        switch (link) {
          case LOGIT -> Math.sqrt(average.variance());
          case LOG ->
              mean * Math.sqrt(model.law() == EffectLaw.NORMAL ? Math.expm1(lambda) : lambda);
          case IDENTITY -> Math.sqrt(lambda);
        };
    double error = Math.sqrt(model.covariance().varianceOf(average.covariates()));
    // The mean of a skewed law can lie outside a narrow interval around its median.
    return new AreaMean(
        mean,
        Math.hypot(effectSpread, average.slope() * error),
        Math.min(mean, cells.meanAt(median - Math.hypot(belowMedian, z * error))),
        Math.max(mean, cells.meanAt(median + Math.hypot(aboveMedian, z * error))));
  }

  /** Over a grid of effects: the mean and variance of θ, and s and a from its mean derivatives. */
  private record Average(double mean, double variance, double slope, double[] covariates) {}

  /** The cells of one area that have any weight. */
  private final class Cells {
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

    private double[] column(int term) {
      context.checkCancelled();
      double[] values = population.covariates().get(term - 1);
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
      return inRange(sum);
    }

    /** The shares can add up to a rounding error more than 1. */
    private double inRange(double mean) {
      return link == Link.LOGIT ? Math.min(1, mean) : mean;
    }

    Average average(EffectGrid grid) {
      double[] means = new double[grid.effects().length];
      double[] slopes = new double[rows.length];
      for (int node = 0; node < means.length; node++) {
        context.checkCancelled();
        for (int cell = 0; cell < rows.length; cell++) {
          double mean = link.mean(fixed[cell] + grid.effects()[node]);
          means[node] += share[cell] * mean;
          slopes[cell] += grid.probabilities()[node] * share[cell] * link.slope(mean);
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
      return new Average(inRange(mean), variance, slope, covariates);
    }
  }
}
