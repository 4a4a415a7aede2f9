package org.smallarea.math.arealevel;

import java.util.function.IntPredicate;

/**
 * Steadies the sampling variances ψ̂ᵢ of small samples by the variance s² of one unit, which all
 * areas are taken to share. A linearised ψ̂ᵢ has the mean s²(nᵢ − 1)/nᵢ², so s² = Σnᵢ²ψ̂ᵢ / Σ(nᵢ −
 * 1).
 */
public final class PooledVariance {
  /** The degrees of freedom that s² is worth in an area's moderated variance (Smyth 2004). */
  private static final double POOLED_FREEDOM = 20;

  private final double[] sizes;
  private final double[] freedom;
  private final double[] squares;
  private final double unitVariance;

  /**
   * Pools the areas with more than one unit.
   *
   * @param isTrueZero whether a zero or missing variance is an observation, as it is of a
   *     proportion of 0 or 1. Leaving those out would overstate s²
   */
  public PooledVariance(double[] variances, double[] sizes, IntPredicate isTrueZero) {
    this.sizes = sizes;
    freedom = new double[sizes.length];
    squares = new double[sizes.length];
    double allSquares = 0;
    double allFreedom = 0;
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] > 1 && (variances[i] > 0 || isTrueZero.test(i))) {
        freedom[i] = sizes[i] - 1;
        squares[i] = variances[i] > 0 ? sizes[i] * sizes[i] * variances[i] : 0;
        allSquares += squares[i];
        allFreedom += freedom[i];
      }
    }
    unitVariance = allSquares > 0 ? allSquares / allFreedom : Double.NaN;
  }

  /** Whether a proportion is 0 or 1, up to the rounding of a weighted mean. */
  public static boolean isAllOrNone(double proportion) {
    return Math.min(proportion, 1 - proportion) < 1e-12;
  }

  /** s²; NaN if no area has a positive variance and more than one unit. */
  public double unitVariance() {
    return unitVariance;
  }

  /** s²/nᵢ; NaN without a positive size. */
  public double pooled(int area) {
    return sizes[area] > 0 ? unitVariance / sizes[area] : Double.NaN;
  }

  /** Between {@link #pooled} and the area's own variance, which counts more as its sample grows. */
  public double moderated(int area) {
    return sizes[area] > 0
        ? (POOLED_FREEDOM * unitVariance + squares[area])
            / ((POOLED_FREEDOM + freedom[area]) * sizes[area])
        : Double.NaN;
  }
}
