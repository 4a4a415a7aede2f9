package org.smallarea.math.hglm;

import java.util.List;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.hglm.predict.AreaPredictor;
import org.smallarea.math.hglm.predict.CellSums;
import org.smallarea.math.hglm.predict.FinitePopulation;
import org.smallarea.math.hglm.variance.PointFit;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;

/** A fitted hierarchical GLM. It is immutable, and keeps nothing per row of the sample. */
public final class HglmFit {

  /**
   * How the search ended.
   *
   * @param iterations the values of the area variance that were tried
   * @param separated whether the likelihood rises without end in some coefficient; the fit then
   *     stops where the rise is negligible
   */
  public record Search(int iterations, boolean converged, boolean separated) {}

  private final PointFit fit;

  HglmFit(PointFit fit) {
    this.fit = fit;
  }

  /** The intercept, then a coefficient per covariate. */
  public double[] coefficients() {
    return fit.coefficients().clone();
  }

  /** Those of the {@link #coefficients}, in their order. */
  public double[] standardErrors() {
    return fit.standardErrors().clone();
  }

  /**
   * λ: the variance of a normal effect v, the variance of e^v for gamma effects, and 1/(2α) for
   * Beta(α, α) effects. If it is 0 the fit is the ordinary GLM.
   */
  public double areaVariance() {
    return fit.model().areaVariance();
  }

  /** φ; 1 for a binomial or Poisson response. */
  public double dispersion() {
    return fit.model().dispersion();
  }

  /** One per area. */
  public List<AreaEffect> effects() {
    return fit.effects();
  }

  /** The joint log density of the response and the effects; NaN if the area variance is 0. */
  public double hLikelihood() {
    return fit.hLikelihood();
  }

  /** The marginal log-likelihood; NaN for the h-likelihood methods, which have none. */
  public double logLikelihood() {
    return fit.logLikelihood();
  }

  /** Akaike's criterion, counting λ and a free φ; NaN where the log-likelihood is. */
  public double aic() {
    return fit.aic();
  }

  /**
   * The squared residuals over their variance under the model, each summed over the rows. Well
   * above 1, the standard errors are too small. NaN if the dispersion is estimated.
   */
  public double overdispersion() {
    return fit.overdispersion();
  }

  /** How the search for the variances ended. */
  public Search search() {
    return fit.search();
  }

  /** Under separation, the positions of the covariates whose coefficients have no finite value. */
  public List<Integer> unboundedCovariates() {
    return fit.unboundedCovariates();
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
    AreaPredictor predictor = new AreaPredictor(fit.model(), confidence);
    List<CellSums> cells = sums(population, area, weight, context);
    return Parallel.map(cells.size(), context, i -> predictor.predict(i, cells.get(i)));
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
    FinitePopulation predictor = new FinitePopulation(fit.model(), confidence);
    List<CellSums> cells = sums(population, area, weight, context);
    List<CellSums> seen = sums(sample.design(), sample.area(), sample.size(), context);
    double[] totals = Vectors.sumByGroup(sample.response(), sample.area(), seen.size());
    return Parallel.map(
        cells.size(), context, i -> predictor.predict(i, cells.get(i), seen.get(i), totals[i]));
  }

  private List<CellSums> sums(Design design, int[] area, double[] weight, RunContext context) {
    return CellSums.byArea(fit.model().predictor(), SparseDesign.of(design), area, weight, context);
  }
}
