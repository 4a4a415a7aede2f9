package org.smallarea.math.hglm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;

/** A fitted hierarchical GLM. It is immutable, and keeps nothing per row of the sample. */
public final class HglmFit {
  /** A standard error on the link scale that no finite coefficient has. */
  private static final double UNBOUNDED = 30;

  /**
   * How the search ended.
   *
   * @param iterations the values of the area variance that were tried
   * @param separated whether the likelihood rises without end in some coefficient; the fit then
   *     stops where the rise is negligible
   */
  public record Search(int iterations, boolean converged, boolean separated) {}

  private final FittedModel model;
  private final Search search;
  private final double[] coefficients;
  private final double[] standardErrors;
  private final List<AreaEffect> effects;
  private final List<Integer> unboundedCovariates;
  private final double hLikelihood;
  private final double logLikelihood;
  private final double overdispersion;

  HglmFit(ModelState state, Estimator estimator, boolean varianceIsZero, Search search) {
    this.search = search;
    SortedSample sample = state.sample;
    double dispersion = estimator.dispersion();
    Information information = Information.expected(state);
    Covariance joint = information.covariance.times(dispersion);
    model = FittedModel.of(state, information.elimination, joint, dispersion, varianceIsZero);
    effects =
        IntStream.range(0, sample.areas)
            .mapToObj(area -> effect(model, area, dispersion * information.effectVariance(area)))
            .toList();
    hLikelihood = varianceIsZero ? Double.NaN : state.hLikelihood(dispersion);
    logLikelihood = estimator.logLikelihood();
    overdispersion =
        sample.family.hasDispersion()
            ? Double.NaN
            : state.squaredResiduals() / Vectors.sum(information.elimination.weightSum);
    coefficients = sample.standardizer.originalCoefficients(state.beta);
    Covariance reported = estimator.covariance(joint, varianceIsZero);
    standardErrors = sample.standardizer.originalStandardErrors(new DMatrixRMaj(reported.matrix()));
    unboundedCovariates = search.separated() ? unbounded(sample, joint) : List.of();
  }

  private static AreaEffect effect(FittedModel model, int area, double errorVariance) {
    double lambda = model.areaVariance();
    double effect = model.effects()[area];
    double zeta =
        model.law() == EffectLaw.NORMAL && lambda > 0
            ? lambda / (lambda + errorVariance)
            : Double.NaN;
    return new AreaEffect(
        model.rows()[area],
        effect,
        lambda > 0 ? Math.sqrt(errorVariance) : 0,
        zeta,
        Math.exp(zeta * effect + lambda * (1 - zeta) / 2));
  }

  private static List<Integer> unbounded(SortedSample sample, Covariance covariance) {
    return IntStream.range(1, sample.terms)
        .filter(
            k -> {
              var values = Arrays.stream(sample.x[k]).summaryStatistics();
              double range = values.getMax() - values.getMin();
              return range * Math.sqrt(covariance.matrix()[k][k]) > UNBOUNDED;
            })
        .mapToObj(k -> k - 1)
        .toList();
  }

  /** The intercept, then a coefficient per covariate. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** Those of the {@link #coefficients}, in their order. */
  public double[] standardErrors() {
    return standardErrors.clone();
  }

  /**
   * λ: the variance of a normal effect v, the variance of e^v for gamma effects, and 1/(2α) for
   * Beta(α, α) effects. If it is 0 the fit is the ordinary GLM.
   */
  public double areaVariance() {
    return model.areaVariance();
  }

  /** φ; 1 for a binomial or Poisson response. */
  public double dispersion() {
    return model.dispersion();
  }

  /** One per area. */
  public List<AreaEffect> effects() {
    return effects;
  }

  /** The joint log density of the response and the effects; NaN if the area variance is 0. */
  public double hLikelihood() {
    return hLikelihood;
  }

  /** The marginal log-likelihood; NaN for the h-likelihood methods, which have none. */
  public double logLikelihood() {
    return logLikelihood;
  }

  /** Akaike's criterion, counting λ and a free φ; NaN where the log-likelihood is. */
  public double aic() {
    int parameters = coefficients.length + (model.family().hasDispersion() ? 2 : 1);
    return 2 * (parameters - logLikelihood);
  }

  /**
   * The squared residuals over their variance under the model, each summed over the rows. Well
   * above 1, the standard errors are too small. NaN if the dispersion is estimated.
   */
  public double overdispersion() {
    return overdispersion;
  }

  /** How the search for the variances ended. */
  public Search search() {
    return search;
  }

  /** Under separation, the positions of the covariates whose coefficients have no finite value. */
  public List<Integer> unboundedCovariates() {
    return unboundedCovariates;
  }

  /**
   * Post-stratifies: for each area of the sample's numbering, with or without sampled rows, the
   * weighted mean of the expected response per trial, unit of exposure or row.
   *
   * @param population the sample's covariates, for each cell
   * @param area each cell's area
   * @param weight each cell's size, at least 0
   * @param confidence the level of the intervals, between 0 and 1
   */
  public List<AreaMean> areaMeans(
      Design population, int[] area, double[] weight, double confidence, RunContext context) {
    AreaPredictor predictor = new AreaPredictor(model, confidence);
    CellTable cells = new CellTable(model, population, area, weight, context);
    return Parallel.map(effects.size(), context, i -> predictor.predict(i, cells.of(i)));
  }

  /**
   * As {@link #areaMeans}, but for the mean response of each area's actual units. The weights are
   * then numbers of units (for a Poisson response, exposures), and include the sampled ones. An
   * area whose sample is no smaller than its weight gets its sample mean, with an error of 0.
   *
   * @param sample the sample that was fitted
   */
  public List<AreaMean> actualMeans(
      HglmSample sample,
      Design population,
      int[] area,
      double[] weight,
      double confidence,
      RunContext context) {
    FinitePopulation predictor = new FinitePopulation(model, confidence, sample, context);
    CellTable cells = new CellTable(model, population, area, weight, context);
    return Parallel.map(effects.size(), context, i -> predictor.predict(i, cells.of(i)));
  }
}
