package org.smallarea.math.hglm;

import java.util.stream.IntStream;
import org.smallarea.math.numerics.Standardizer;

/**
 * What prediction needs of a fit. The covariates are on their standard scale.
 *
 * @param covariance C, the covariance of β
 * @param rows each area's sampled rows
 * @param ownVariance φ/Dᵢ, each effect's error variance if β were known
 * @param centre Gᵢ, by term and then area
 */
record FittedModel(
    Family family,
    EffectLaw law,
    Standardizer standardizer,
    double[] beta,
    Covariance covariance,
    double areaVariance,
    double dispersion,
    int[] rows,
    double[] effects,
    double[] ownVariance,
    double[][] centre) {

  static FittedModel of(
      ModelState state,
      Elimination elimination,
      Covariance covariance,
      double dispersion,
      boolean varianceIsZero) {
    SortedSample sample = state.sample;
    return new FittedModel(
        sample.family,
        state.law,
        sample.standardizer,
        state.beta.clone(),
        covariance,
        varianceIsZero ? 0 : state.ratio * dispersion,
        dispersion,
        IntStream.range(0, sample.areas).map(sample.groups::size).toArray(),
        sample.perArea(area -> varianceIsZero ? 0 : state.effects[area]),
        sample.perArea(area -> varianceIsZero ? 0 : dispersion / elimination.diagonal[area]),
        elimination.centre);
  }
}
