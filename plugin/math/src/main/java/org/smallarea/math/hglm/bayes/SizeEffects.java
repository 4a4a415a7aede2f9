package org.smallarea.math.hglm.bayes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.bayes.LeastSquares;
import org.smallarea.math.hglm.model.UnitSample;
import org.smallarea.math.numerics.Vectors;

/**
 * Small areas vary more than large ones (Fairfield Smith, 1938), and may differ on average.
 *
 * @param meanLogSize the mean of log N over the sampled areas; NaN if sizes play no part
 * @param logSizes lᵢ = log Nᵢ less that mean; 0 where N is unknown
 */
public record SizeEffects(double meanLogSize, double[] logSizes) {
  /** The variance of an effect goes with the area's size to this power. */
  private static final double POWER = -0.25;

  private static final int LEAST_AREAS_FOR_A_TREND = 10;

  /** The share of the variance of l that the covariates must leave unexplained. */
  private static final double LEAST_OWN_VARIANCE = 1e-10;

  public static SizeEffects none(int areas) {
    return new SizeEffects(Double.NaN, new double[areas]);
  }

  /** For other areas than those of the fit, or other sizes. */
  public static SizeEffects around(double meanLogSize, double[] sizes) {
    boolean known = !Double.isNaN(meanLogSize);
    return new SizeEffects(
        meanLogSize,
        Arrays.stream(sizes).map(n -> known && n > 0 ? Math.log(n) - meanLogSize : 0).toArray());
  }

  static SizeEffects of(double[] sizes, UnitSample sample) {
    double mean =
        sampled(sample)
            .mapToDouble(i -> sizes[i])
            .filter(n -> n > 0)
            .map(Math::log)
            .average()
            .orElse(Double.NaN);
    return around(mean, sizes);
  }

  private static IntStream sampled(UnitSample sample) {
    BitSet sampled = new BitSet();
    Arrays.stream(sample.area()).forEach(sampled::set);
    return sampled.stream();
  }

  /** dᵢ, the factor on the variance of an area's effect. */
  public double varianceFactor(int area) {
    return Math.exp(POWER * logSizes[area]);
  }

  /** Whether there are enough areas, and l is not redundant beside the covariates. */
  boolean allowsTrend(UnitSample sample, RunContext context) {
    if (Double.isNaN(meanLogSize) || sampled(sample).count() < LEAST_AREAS_FOR_A_TREND) {
      return false;
    }
    double[] ofRows = Vectors.take(logSizes, sample.area());
    double[] left =
        LeastSquares.residuals(sample.design(), ofRows, Weighting.ones(ofRows.length), context);
    return Vectors.dot(left, left) > LEAST_OWN_VARIANCE * Math.max(1, Vectors.dot(ofRows, ofRows));
  }
}
