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
 * @param logSizes lᵢ, which is log Nᵢ less its mean over the sampled areas; 0 where N is unknown or
 *     plays no part
 */
public record SizeEffects(double[] logSizes) {
  /** The variance of an effect goes with the area's size to this power. */
  private static final double POWER = -0.25;

  private static final int LEAST_AREAS_FOR_A_TREND = 10;

  /** The share of the variance of l that the covariates must leave unexplained. */
  private static final double LEAST_OWN_VARIANCE = 1e-10;

  public static SizeEffects none(int areas) {
    return new SizeEffects(new double[areas]);
  }

  static SizeEffects of(double[] sizes, UnitSample sample) {
    double mean =
        sampled(sample)
            .mapToDouble(i -> sizes[i])
            .filter(n -> n > 0)
            .map(Math::log)
            .average()
            .orElse(0);
    return new SizeEffects(Arrays.stream(sizes).map(n -> n > 0 ? Math.log(n) - mean : 0).toArray());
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
    if (Arrays.stream(logSizes).allMatch(l -> l == 0)
        || sampled(sample).count() < LEAST_AREAS_FOR_A_TREND) {
      return false;
    }
    double[] ofRows = Vectors.take(logSizes, sample.area());
    double[] left =
        LeastSquares.residuals(sample.design(), ofRows, Vectors.filled(ofRows.length, 1), context);
    return Vectors.dot(left, left) > LEAST_OWN_VARIANCE * Math.max(1, Vectors.dot(ofRows, ofRows));
  }
}
