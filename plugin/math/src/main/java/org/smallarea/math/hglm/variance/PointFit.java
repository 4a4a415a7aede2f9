package org.smallarea.math.hglm.variance;

import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.design.Covariance;
import org.smallarea.math.hglm.AreaEffect;
import org.smallarea.math.hglm.HglmFit;
import org.smallarea.math.hglm.HglmFit.Search;
import org.smallarea.math.hglm.Method;
import org.smallarea.math.hglm.mode.Information;
import org.smallarea.math.hglm.mode.ModelState;
import org.smallarea.math.hglm.model.EffectLaw;
import org.smallarea.math.hglm.model.SortedSample;
import org.smallarea.math.hglm.predict.FittedModel;

/** A fit at one value of the area variance. {@link HglmFit} describes its parts. */
public record PointFit(
    FittedModel model,
    Search search,
    double[] coefficients,
    double[] standardErrors,
    List<AreaEffect> effects,
    List<Integer> unboundedCovariates,
    double hLikelihood,
    double logLikelihood,
    double overdispersion) {

  public static PointFit of(
      ModelState state, Method method, Estimator estimator, boolean varianceIsZero, Search search) {
    SortedSample sample = state.sample;
    double dispersion = estimator.dispersion();
    Information information = Information.expected(state);
    Covariance joint = information.covariance().times(dispersion);
    FittedModel model =
        FittedModel.of(state, method, information.elimination, joint, dispersion, varianceIsZero);
    double[] errorVariance = information.effectVariances();
    double hLikelihood = varianceIsZero ? Double.NaN : state.hLikelihood(dispersion);
    double logLikelihood = estimator.logLikelihood();
    double overdispersion = state.overdispersion();
    return new PointFit(
        model,
        search,
        sample.standardizer.originalCoefficients(state.beta),
        estimator.covariance(joint, varianceIsZero).originalErrors(sample.standardizer),
        IntStream.range(0, sample.areas)
            .mapToObj(area -> effect(model, area, dispersion * errorVariance[area]))
            .toList(),
        search.separated() ? Identification.unbounded(sample, joint) : List.of(),
        hLikelihood,
        logLikelihood,
        overdispersion);
  }

  private static AreaEffect effect(FittedModel model, int area, double errorVariance) {
    double lambda = model.areaVariance();
    return effect(
        model.rows()[area],
        model.effects()[area],
        lambda > 0 ? errorVariance : 0,
        model.law() == EffectLaw.NORMAL && lambda > 0 ? lambda : Double.NaN);
  }

  /** An effect with hglmbc2's calibration, for which its law must be normal: else λ is NaN. */
  public static AreaEffect effect(int rows, double effect, double errorVariance, double lambda) {
    double zeta = lambda / (lambda + errorVariance);
    return new AreaEffect(
        rows,
        effect,
        Math.sqrt(errorVariance),
        zeta,
        Math.exp(zeta * effect + lambda * (1 - zeta) / 2));
  }

  public double aic() {
    int parameters = coefficients.length + (model.family().hasDispersion() ? 2 : 1);
    return 2 * (parameters - logLikelihood);
  }
}
