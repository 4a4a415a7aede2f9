package org.smallarea.math.diagnostics;

/**
 * How many independent draws a parameter's chains are worth, after Vehtari, Gelman, Simpson,
 * Carpenter and Bürkner (2021).
 *
 * @param mean the mean of all draws
 * @param sd their standard deviation
 * @param spectral coda's measure, summed over the chains and so blind to their disagreement; a
 *     constant chain adds 0
 * @param bulk the effective size of the rank-normalised split chains
 * @param tail the lesser effective size of the 5% and 95% quantiles; NaN if the 95% quantile is the
 *     largest draw, as for most 0/1 parameters
 * @param ofMean the effective size of the split chains as they are
 */
public record EffectiveSize(
    double mean, double sd, double spectral, double bulk, double tail, double ofMean) {

  /**
   * The sizes for one parameter. They are NaN where a {@link ChainDefect} leaves them undefined.
   */
  public static EffectiveSize of(double[]... chains) {
    boolean undefined = ChainDefect.leavesUndefined(chains);
    double[] all = Series.concatenated(chains);
    double mean = Series.isFinite(all) ? Series.mean(all) : Double.NaN;
    double sd = Math.sqrt(Series.variance(all));
    if (undefined) {
      boolean usable = !Double.isNaN(mean) && Series.shortest(chains) >= ChainDefect.LEAST_DRAWS;
      double spectral = usable ? 0 : Double.NaN;
      return new EffectiveSize(mean, sd, spectral, Double.NaN, Double.NaN, Double.NaN);
    }
    SplitDraws split = new SplitDraws(chains);
    return new EffectiveSize(
        mean,
        sd,
        spectralOf(chains),
        split.rankNormalised().effectiveSize(),
        Math.min(
            split.belowQuantile(0.05).effectiveSize(), split.belowQuantile(0.95).effectiveSize()),
        split.raw().effectiveSize());
  }

  /** {@link #bulk} alone, at less cost. */
  public static double bulkOf(double[]... chains) {
    return ChainDefect.leavesUndefined(chains)
        ? Double.NaN
        : new SplitDraws(chains).rankNormalised().effectiveSize();
  }

  /** The Monte Carlo standard error of {@link #mean}. */
  public double standardErrorOfMean() {
    return sd / Math.sqrt(ofMean);
  }

  private static double spectralOf(double[][] chains) {
    double sum = 0;
    for (double[] chain : chains) {
      Spectrum spectrum = Spectrum.of(chain);
      sum += spectrum.atZero() == 0 ? 0 : chain.length * spectrum.variance() / spectrum.atZero();
    }
    return sum;
  }
}
