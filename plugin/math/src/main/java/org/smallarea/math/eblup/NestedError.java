package org.smallarea.math.eblup;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.eblup.nested.NestedErrorFit;
import org.smallarea.math.numerics.Vectors;

/**
 * A fitted nested error model (Battese, Harter and Fuller, 1988): unit j of area i has the response
 * xᵢⱼ'β + uᵢ + eᵢⱼ, with variances σᵤ² and σₑ². Errors are Prasad and Rao's (1990).
 */
public final class NestedError {
  /** How the variances are estimated. */
  public enum Method {
    /** Restricted maximum likelihood. */
    REML,
    /** Maximum likelihood. */
    ML
  }

  /** Stands for an area without a sample, in place of its number. */
  public static final int UNSAMPLED = -1;

  private final NestedErrorFit fit;

  private NestedError(NestedErrorFit fit) {
    this.fit = fit;
  }

  /**
   * Fits the model.
   *
   * @param design of full rank
   * @param area each row's area; every number up to the largest occurs
   * @throws NotEstimableException if the data do not determine both variances
   */
  public static NestedError fit(
      double[] response, Design design, int[] area, Method method, RunContext context) {
    return new NestedError(
        NestedErrorFit.fit(response, SparseDesign.of(design), area, method, context));
  }

  /**
   * Predicts X̄'β + u, the mean of a population so large that its errors e cancel.
   *
   * @param means a row per area, of its population's covariate means
   * @param fitted each one's number in the fit, or {@link #UNSAMPLED}
   */
  public List<Prediction> predictModelMeans(Design means, int[] fitted, RunContext context) {
    double[] unbounded = Vectors.filled(fitted.length, Double.POSITIVE_INFINITY);
    return predictFiniteMeans(means, fitted, unbounded, context);
  }

  /**
   * Predicts the mean of each area's own units, of which the sampled ones are known. An area that
   * was sampled in full gets its sample mean, with no error.
   *
   * @param populationSizes positive, and at least the sample sizes
   */
  public List<Prediction> predictFiniteMeans(
      Design means, int[] fitted, double[] populationSizes, RunContext context) {
    if (fitted.length != means.rows() || populationSizes.length != means.rows()) {
      throw new IllegalArgumentException("need a number and a size per row of the means");
    }
    return Prediction.ofEach(
        fitted.length, context, i -> fit.predict(row(means, i), fitted[i], populationSizes[i]));
  }

  private static double[] row(Design design, int row) {
    double[] x = new double[design.terms()];
    Arrays.setAll(x, j -> j == 0 ? 1 : design.covariates().get(j - 1)[row]);
    return x;
  }

  /** The intercept, then the covariates. */
  public List<Parameter> coefficients() {
    return fit.coefficients();
  }

  /** σᵤ², the variance of the area effects. It may be exactly 0. */
  public Parameter areaVariance() {
    return fit.areaVariance();
  }

  /** σₑ², the variance of a unit around its area's regression. */
  public Parameter residualVariance() {
    return fit.residualVariance();
  }

  /** The ordinary log-likelihood at the estimates, whichever method gave them. */
  public double logLikelihood() {
    return fit.logLikelihood();
  }

  /** (ȳᵢ − x̄ᵢ'β) / √(σᵤ² + σₑ²/nᵢ) for each area: about standard normal if the model holds. */
  public double[] standardisedResiduals() {
    return fit.standardisedResiduals();
  }

  /** How many variance ratios the search tried. */
  public int iterations() {
    return fit.iterations();
  }
}
