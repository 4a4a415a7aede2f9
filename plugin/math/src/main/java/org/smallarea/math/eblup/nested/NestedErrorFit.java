package org.smallarea.math.eblup.nested;

import java.util.Arrays;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.eblup.NestedError;
import org.smallarea.math.eblup.NestedError.Method;
import org.smallarea.math.eblup.NotEstimableException;
import org.smallarea.math.eblup.NotEstimableException.Reason;
import org.smallarea.math.eblup.Parameter;
import org.smallarea.math.eblup.Prediction;

/** What {@link NestedError} computes, on a sparse design. It describes the methods. */
public final class NestedErrorFit {
  /** A sum of squares below this share of its source is rounding error. */
  private static final double NOTHING_LEFT = 1e-11;

  /** A second peak, where the regressions within and between areas differ, lies below this. */
  private static final double LARGE_RATIO = 1e4;

  private static final double LARGEST_RATIO = 1e11;

  private final AreaData data;
  private final int[] sizes;
  private final int rows;
  private final WeightedFit fit;
  private final double residualVariance;
  private final double[] residuals;
  private final VarianceErrors errors;
  private final int iterations;

  /** The inverse expected information of (σᵤ², σₑ²), in units of σₑ⁴. */
  private record VarianceErrors(double area, double residual, double covariance) {}

  private NestedErrorFit(AreaData data, int[] sizes, Method method, RunContext context) {
    this.data = data;
    this.sizes = sizes;
    rows = Arrays.stream(sizes).sum();
    requireBothVariances(data, rows, context);
    boolean restricted = method == Method.REML;
    int freedom = restricted ? rows - data.terms() : rows;
    // σₑ² is profiled out, which leaves a search over the ratio σᵤ²/σₑ².
    VarianceSearch search =
        new VarianceSearch(
            data,
            at ->
                freedom * at.fallOfSquares() / at.residualSquares()
                    - at.slopeOfLogDeterminants(restricted),
            context);
    double firstRung = 0.25 / Arrays.stream(sizes).max().orElseThrow();
    fit =
        search.best(
            new VarianceSearch.Range(0, firstRung, LARGE_RATIO, LARGEST_RATIO),
            at -> freedom * Math.log(at.residualSquares()) + at.logDeterminants(restricted));
    residualVariance = fit.residualSquares() / freedom;
    residuals = fit.residuals();
    errors = varianceErrors(sizes, fit.theta());
    iterations = search.evaluations();
  }

  /**
   * Fits the model.
   *
   * @param design of full rank
   * @param area each row's area; every number up to the largest occurs
   * @throws NotEstimableException if the data do not determine both variances
   */
  public static NestedErrorFit fit(
      double[] response, SparseDesign design, int[] area, Method method, RunContext context) {
    if (response.length != design.rows() || area.length != design.rows()) {
      throw new IllegalArgumentException("need a response and an area per row of the design");
    }
    if (!Arrays.stream(response).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("a response is not finite");
    }
    int[] sizes = sizes(area);
    AreaData data = AreaData.ofRows(response, design, area, sizes, context);
    return new NestedErrorFit(data, sizes, method, context.part(0.5, 1));
  }

  private static int[] sizes(int[] area) {
    if (Arrays.stream(area).min().orElse(-1) < 0) {
      throw new IllegalArgumentException("need rows, with areas numbered from 0");
    }
    int[] sizes = new int[Arrays.stream(area).max().orElseThrow() + 1];
    for (int i : area) {
      sizes[i]++;
    }
    if (Arrays.stream(sizes).anyMatch(size -> size == 0)) {
      throw new IllegalArgumentException("an area has no row");
    }
    return sizes;
  }

  private static void requireBothVariances(AreaData data, int rows, RunContext context) {
    WeightedFit ordinary = new WeightedFit(data, 0, context);
    if (ordinary.slopeOfLogDeterminants(true) <= Math.sqrt(NOTHING_LEFT) * data.areas()) {
      throw new NotEstimableException(Reason.TOO_FEW_AREAS);
    }
    double within = data.within().squares();
    if (rows == data.areas()
        || within == 0
        || ordinary.residualSquares() <= NOTHING_LEFT * within) {
      throw new NotEstimableException(Reason.NO_RESIDUAL_VARIATION);
    }
  }

  private static VarianceErrors varianceErrors(int[] sizes, double ratio) {
    double area = 0;
    double residual = 0;
    double both = 0;
    for (double n : sizes) {
      double weight = 0.5 / ((1 + n * ratio) * (1 + n * ratio));
      area += n * n * weight;
      residual += (n - 1) / 2 + weight;
      both += n * weight;
    }
    double determinant = area * residual - both * both;
    return new VarianceErrors(residual / determinant, area / determinant, -both / determinant);
  }

  /**
   * Predicts the mean of an area's units.
   *
   * @param means its population's mean of each term, from the intercept's 1 on
   * @param area its number in the fit, or {@link NestedError#UNSAMPLED}
   * @param populationSize infinite for the model mean
   */
  public Prediction predict(double[] means, int area, double populationSize) {
    double[] x = data.standardized(means);
    double n = area == NestedError.UNSAMPLED ? 0 : sizes[area];
    if (!(populationSize > 0) || populationSize < n) {
      throw new IllegalArgumentException("a sample of " + n + " from " + populationSize + " units");
    }
    double ratio = fit.theta();
    if (area == NestedError.UNSAMPLED) {
      double mse = residualVariance * (ratio + fit.leverage(x) + 1 / populationSize);
      return new Prediction(fit.regression(x), mse, 0);
    }
    double inflation = 1 + n * ratio;
    double gamma = n * ratio / inflation;
    if (n == populationSize) {
      return new Prediction(data.centre() + data.response()[area], 0, gamma);
    }
    double unseen = 1 - n / populationSize;
    double ownWeight = 1 - unseen * (1 - gamma);
    double estimate = fit.regression(x) + ownWeight * residuals[area];
    data.addMeans(x, area, -ownWeight);
    // The g terms are in units of σₑ².
    double g1 = ratio / inflation;
    double g2 = fit.leverage(x);
    double varianceOfRatio =
        errors.area() + ratio * ratio * errors.residual() - 2 * ratio * errors.covariance();
    double g3 = n * varianceOfRatio / (inflation * inflation * inflation);
    double mse = unseen * unseen * (g1 + 2 * g3) + g2 + unseen / populationSize;
    return new Prediction(estimate, residualVariance * mse, gamma);
  }

  /** The intercept, then the covariates. */
  public List<Parameter> coefficients() {
    return fit.coefficients(residualVariance);
  }

  /** σᵤ², the variance of the area effects. It may be exactly 0. */
  public Parameter areaVariance() {
    return new Parameter(
        residualVariance * fit.theta(), residualVariance * Math.sqrt(errors.area()));
  }

  /** σₑ², the variance of a unit around its area's regression. */
  public Parameter residualVariance() {
    return new Parameter(residualVariance, residualVariance * Math.sqrt(errors.residual()));
  }

  /** The ordinary log-likelihood at the estimates, whichever method gave them. */
  public double logLikelihood() {
    double logDeterminant =
        rows * Math.log(2 * Math.PI * residualVariance)
            + fit.logDeterminants(false)
            + Arrays.stream(sizes).mapToDouble(Math::log).sum();
    return -(logDeterminant + fit.residualSquares() / residualVariance) / 2;
  }

  /** (ȳᵢ − x̄ᵢ'β) / √(σᵤ² + σₑ²/nᵢ) for each area: about standard normal if the model holds. */
  public double[] standardisedResiduals() {
    return fit.standardisedResiduals(residualVariance);
  }

  /** How many variance ratios the search tried. */
  public int iterations() {
    return iterations;
  }
}
