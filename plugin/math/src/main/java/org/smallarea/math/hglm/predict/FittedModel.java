package org.smallarea.math.hglm.predict;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.smallarea.math.design.Covariance;
import org.smallarea.math.hglm.AreaMean;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.Method;
import org.smallarea.math.hglm.mode.Elimination;
import org.smallarea.math.hglm.mode.ModelState;
import org.smallarea.math.hglm.model.AreaVectors;
import org.smallarea.math.hglm.model.EffectLaw;
import org.smallarea.math.hglm.model.Link;
import org.smallarea.math.hglm.model.SortedSample;
import org.smallarea.math.numerics.Parallel;

/**
 * What prediction needs of a fit at one area variance. The covariates are on their standard scale.
 *
 * <p>An area's mean is averaged over the law of its effect given its rows. The exception is a
 * binomial or Poisson fit whose β comes from the joint mode. That β makes up for the modes, so that
 * their fitted total is the sample's, and a sampled area keeps its mode.
 *
 * <p>A β from the joint mode does not suit an unsampled area, whose effect has no mode to err by:
 * it is too high for a rare outcome, and too low for a skewed amount. So the law of that effect is
 * moved to where it fits the sample best, by the exact likelihood.
 *
 * @param covariance C, the covariance of β
 * @param rows each area's sampled rows
 * @param effects the modes
 * @param laws what each area's mean is averaged over
 * @param ownVariance φ/Dᵢ where that law is the mode alone, and otherwise 0
 * @param modeVariance φ/Dᵢ, each mode's error variance if β were known
 * @param centre Gᵢ
 * @param shift by how much an unsampled area's law is moved
 */
public record FittedModel(
    LinearPredictor predictor,
    EffectLaw law,
    Covariance covariance,
    double areaVariance,
    double dispersion,
    int[] rows,
    double[] effects,
    List<EffectGrid> laws,
    double[] ownVariance,
    double[] modeVariance,
    AreaVectors centre,
    double shift) {

  /** No shift is this many of the law's standard deviations long, even for the rarest outcome. */
  private static final double LONGEST_SHIFT = 3;

  public static FittedModel of(
      ModelState state,
      Method method,
      Elimination elimination,
      Covariance covariance,
      double dispersion,
      boolean varianceIsZero) {
    SortedSample sample = state.sample;
    Link link = Link.of(sample.family);
    double lambda = varianceIsZero ? 0 : state.ratio * dispersion;
    boolean skewed = lambda > 0 && link != Link.IDENTITY && state.law != EffectLaw.GAMMA;
    boolean averaged = skewed && (method == Method.LAPLACE || sample.family == Family.GAMMA);
    int[] rows = IntStream.range(0, sample.areas).map(sample.groups::size).toArray();
    boolean shifted = skewed && method != Method.LAPLACE && sample.sampledAreas() < sample.areas;
    double shift = shifted ? shift(state, dispersion) : 0;
    double[] effects = sample.perArea(area -> varianceIsZero ? 0 : state.effects[area]);
    double[] modeVariance =
        sample.perArea(area -> varianceIsZero ? 0 : dispersion / elimination.diagonal[area]);

    EffectGrid unsampled = EffectGrid.over(link, state.law, shift, lambda);
    List<EffectGrid> modes =
        IntStream.range(0, sample.areas)
            .mapToObj(area -> rows[area] == 0 ? unsampled : EffectGrid.at(effects[area]))
            .toList();
    List<EffectGrid> laws =
        !averaged
            ? modes
            : Parallel.map(
                sample.areas,
                sample.context,
                area ->
                    rows[area] == 0
                        ? unsampled
                        : EffectPosterior.of(state, area, dispersion).grid(link));
    return new FittedModel(
        new LinearPredictor(sample.family, sample.standardizer, state.beta.clone(), modes),
        state.law,
        covariance,
        lambda,
        dispersion,
        rows,
        effects,
        laws,
        sample.perArea(area -> averaged || rows[area] == 0 ? 0 : modeVariance[area]),
        modeVariance,
        elimination.centre,
        shift);
  }

  /** The maximum of the exact likelihood in the location of the effects' law. */
  private static double shift(ModelState state, double dispersion) {
    double lambda = state.ratio * dispersion;
    SortedSample sample = state.sample;
    int[] sampled =
        IntStream.range(0, sample.areas).filter(i -> sample.groups.size(i) > 0).toArray();
    List<EffectPosterior> areas =
        Parallel.map(
            sampled.length, sample.context, i -> EffectPosterior.of(state, sampled[i], dispersion));
    UnivariateFunction score =
        shift -> {
          sample.context.checkCancelled();
          return areas.stream().mapToDouble(a -> a.shiftScore(state.law, lambda, shift)).sum();
        };
    double spread = state.law.spread(lambda);
    double limit = Math.copySign(LONGEST_SHIFT * spread, score.value(0));
    if (!(score.value(limit) * limit < 0)) {
      return 0;
    }
    return new BrentSolver(1e-10 * spread)
        .solve(1000, score, Math.min(0, limit), Math.max(0, limit), limit / 20);
  }

  public Family family() {
    return predictor.family();
  }

  /** (a − Gᵢ)ᵀC(a − Gᵢ): what the error of β adds to that of the cells' linear predictor. */
  double coefficientVariance(int area, CellSums cells) {
    double[] contrast = cells.covariates();
    centre.addTo(contrast, area, -1);
    return covariance.varianceOf(contrast);
  }

  /** The mean of the cells with its errors, but without an interval. */
  public AreaMean mean(int area, CellSums cells, double coefficientVariance) {
    CellSums.Average average = cells.average(laws.get(area));
    double error = average.slope() * Math.sqrt(coefficientVariance + ownVariance[area]);
    return new AreaMean(
        Link.of(family()).clamp(average.mean()),
        Math.hypot(Math.sqrt(average.variance()), error),
        Double.NaN,
        Double.NaN,
        dispersion * average.unitVariance());
  }
}
