package org.smallarea.math.aggregation;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Parallel;

/**
 * Averages a model's predictions over each area's cells, weighted by their counts. With several
 * draws of the predictions it averages draw by draw, which keeps the correlation between cells.
 */
public final class Poststratification {
  private static final double SAME_SIZE = 1e-9;

  /**
   * One area's mean over its draws. The error and the quantile interval need two draws.
   *
   * @param draws how many draws have a positive count in the area; without any, all else is NaN
   * @param balanced whether every draw covers the same number of units
   */
  public record AreaMean(
      double estimate, double se, double lower, double upper, int draws, boolean balanced) {}

  private final double[] predictions;
  private final double[] counts;
  private final int[] draw;
  private final double confidence;

  private Poststratification(double[] predictions, double[] counts, int[] draw, double confidence) {
    this.predictions = predictions;
    this.counts = counts;
    this.draw = draw;
    this.confidence = confidence;
  }

  /**
   * The mean of each area, from one row per cell and draw.
   *
   * @param draw each row's draw, numbered from 0; all 0 for a single prediction per cell
   */
  public static List<AreaMean> of(
      double[] predictions,
      double[] counts,
      int[] draw,
      int[] area,
      int areas,
      double confidence,
      RunContext context) {
    int rows = predictions.length;
    if (counts.length != rows || draw.length != rows || area.length != rows) {
      throw new IllegalArgumentException("need a count, a draw and an area per prediction");
    }
    if (!(confidence > 0 && confidence < 1) || !Arrays.stream(counts).allMatch(n -> n >= 0)) {
      throw new IllegalArgumentException("need a confidence in (0, 1) and no negative count");
    }
    // Sorting by draw and then, stably, by area needs no areas × draws table.
    Groups byDraw = new Groups(draw, Arrays.stream(draw).max().orElse(0) + 1);
    int[] areaInDrawOrder = new int[rows];
    Arrays.setAll(areaInDrawOrder, k -> area[byDraw.row(k)]);
    Groups byArea = new Groups(areaInDrawOrder, areas);
    Poststratification cells = new Poststratification(predictions, counts, draw, confidence);
    return Parallel.map(
        areas,
        context,
        i -> {
          int[] ofArea = new int[byArea.size(i)];
          Arrays.setAll(ofArea, k -> byDraw.row(byArea.row(byArea.start(i) + k)));
          return cells.mean(ofArea);
        });
  }

  /** The rows of one area, sorted by draw. */
  private AreaMean mean(int[] rows) {
    double[] means = new double[rows.length];
    int draws = 0;
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    int next = 0;
    while (next < rows.length) {
      int first = rows[next];
      double units = 0;
      double sum = 0;
      for (; next < rows.length && draw[rows[next]] == draw[first]; next++) {
        units += counts[rows[next]];
        sum += counts[rows[next]] * predictions[rows[next]];
      }
      least = Math.min(least, units);
      most = Math.max(most, units);
      if (units > 0) {
        means[draws++] = sum / units;
      }
    }
    return summary(Arrays.copyOf(means, draws), most - least <= SAME_SIZE * most);
  }

  private AreaMean summary(double[] means, boolean balanced) {
    double estimate = StatUtils.mean(means);
    if (means.length < 2) {
      return new AreaMean(estimate, Double.NaN, Double.NaN, Double.NaN, means.length, balanced);
    }
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(means);
    // The mean of very skewed draws can lie outside their central interval.
    return new AreaMean(
        estimate,
        Math.sqrt(StatUtils.variance(means, estimate)),
        Math.min(estimate, percentile.evaluate(50 * (1 - confidence))),
        Math.max(estimate, percentile.evaluate(50 * (1 + confidence))),
        means.length,
        balanced);
  }
}
