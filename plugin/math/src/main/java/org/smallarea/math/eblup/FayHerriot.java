package org.smallarea.math.eblup;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;

/**
 * A fitted Fay-Herriot (1979) model: area i's direct estimate is xᵢ'β + uᵢ + eᵢ, where uᵢ has the
 * unknown variance σ² and eᵢ the known variance ψᵢ.
 */
public final class FayHerriot {
  /** How σ² is estimated. */
  public enum Method {
    /** Restricted maximum likelihood. */
    REML,
    /** Maximum likelihood. */
    ML,
    /** Fay and Herriot's own: the weighted squared residuals equal their degrees of freedom. */
    MOMENT
  }

  /** Weights farther apart than this would leave the normal equations with too few digits. */
  private static final double LEAST_SHARE_OF_MEDIAN = 1e-10;

  private final AreaData data;
  private final Method method;
  private final WeightedFit fit;
  private final boolean atZero;
  private final int iterations;

  private FayHerriot(AreaData data, Method method, RunContext context) {
    this.data = data;
    this.method = method;
    boolean restricted = method == Method.REML;
    int freedom = data.areas() - data.terms();
    VarianceSearch search =
        new VarianceSearch(
            data,
            at ->
                method == Method.MOMENT
                    ? at.residualSquares() - freedom
                    : at.fallOfSquares() - at.slopeOfLogDeterminants(restricted),
            context);
    VarianceSearch.Range range = range(data);
    fit = search.best(range, at -> at.residualSquares() + at.logDeterminants(restricted));
    atZero = fit.theta() == range.lowest();
    iterations = search.evaluations();
  }

  /**
   * Fits the model to the areas that have a direct estimate and a positive variance.
   *
   * @param design a row per area, of full rank
   * @throws NotEstimableException if there are no more areas than terms
   */
  public static FayHerriot fit(
      double[] direct, double[] variances, Design design, Method method, RunContext context) {
    requireOnePerRow(direct, variances, design);
    for (int i = 0; i < direct.length; i++) {
      if (!Double.isFinite(direct[i]) || !(variances[i] > 0) || Double.isInfinite(variances[i])) {
        throw new IllegalArgumentException("area " + i + " has no usable estimate and variance");
      }
    }
    if (direct.length <= design.terms()) {
      throw new NotEstimableException(NotEstimableException.Reason.TOO_FEW_AREAS);
    }
    return new FayHerriot(AreaData.ofAreas(direct, variances, design), method, context);
  }

  /**
   * The unit variance s² = Σ(nᵢ − 1)nᵢψᵢ / Σ(nᵢ − 1) over the areas with a positive variance and
   * more than one unit; NaN if there is none. s²/nᵢ is a steadier ψᵢ than a small area's own.
   */
  public static double pooledUnitVariance(double[] variances, double[] sizes) {
    double squares = 0;
    double freedom = 0;
    for (int i = 0; i < variances.length; i++) {
      if (variances[i] > 0 && sizes[i] > 1) {
        squares += (sizes[i] - 1) * sizes[i] * variances[i];
        freedom += sizes[i] - 1;
      }
    }
    return squares / freedom;
  }

  /** Every slope is negative once σ² exceeds both the largest ψ and 2 Σ(y − ȳ)² / (m − p). */
  private static VarianceSearch.Range range(AreaData data) {
    DoubleSummaryStatistics psi = Arrays.stream(data.psi()).summaryStatistics();
    double floor = LEAST_SHARE_OF_MEDIAN * new Median().evaluate(data.psi());
    double lowest = psi.getMin() < floor ? floor : 0;
    double[] centred = data.column(data.terms());
    double spread = 2 * Vectors.dot(centred, centred) / (data.areas() - data.terms());
    double firstRung = Math.max(2 * lowest, psi.getMin() / 4);
    double enough = Math.max(2 * firstRung, Math.max(psi.getMax(), spread));
    return new VarianceSearch.Range(lowest, firstRung, enough, Double.MAX_VALUE);
  }

  private static void requireOnePerRow(double[] direct, double[] variances, Design design) {
    if (direct.length != design.rows() || variances.length != design.rows()) {
      throw new IllegalArgumentException("need an estimate and a variance per row of the design");
    }
  }

  /**
   * Predicts each row of {@code areas}. One whose direct estimate is NaN, or whose variance is not
   * positive, counts as unsampled.
   */
  public List<Prediction> predict(
      double[] direct, double[] variances, Design areas, RunContext context) {
    requireOnePerRow(direct, variances, areas);
    double spread = varianceOfAreaVariance();
    double bias = biasOfAreaVariance();
    return Prediction.ofEach(
        direct.length,
        context,
        i -> predict(data.standardRow(areas, i), direct[i], variances[i], spread, bias));
  }

  private Prediction predict(double[] x, double direct, double psi, double spread, double bias) {
    double synthetic = fit.regression(x);
    if (Double.isNaN(direct) || !(psi > 0)) {
      return new Prediction(synthetic, fit.theta() + fit.leverage(x), 0);
    }
    double total = fit.theta() + psi;
    double gamma = fit.theta() / total;
    double shrinkage = (psi / total) * (psi / total);
    double g1 = gamma * psi;
    double g2 = shrinkage * fit.leverage(x);
    double g3 = shrinkage * spread / total;
    // Near σ² = 0 the moment method's bias correction can exceed what it corrects.
    double mse = g2 + Math.max(0, g1 + 2 * g3 - shrinkage * bias);
    return new Prediction(synthetic + gamma * (direct - synthetic), mse, gamma);
  }

  private double varianceOfAreaVariance() {
    return method == Method.MOMENT
        ? 2 * data.areas() / (fit.sumOfWeights() * fit.sumOfWeights())
        : 2 / fit.sumOfSquaredWeights();
  }

  /** Datta and Lahiri (2000) for ML; Datta, Rao and Smith (2005) for the moment method. */
  private double biasOfAreaVariance() {
    double sum = fit.sumOfWeights();
    return switch (method) {
      case REML -> 0;
      case ML -> -fit.fallOfLogDeterminant() / fit.sumOfSquaredWeights();
      case MOMENT -> 2 * (data.areas() * fit.sumOfSquaredWeights() / (sum * sum) - 1) / sum;
    };
  }

  /** The intercept, then the covariates. */
  public List<Parameter> coefficients() {
    return fit.coefficients(1);
  }

  /** σ², the variance of the area effects. It may be exactly 0. */
  public Parameter areaVariance() {
    return new Parameter(atZero ? 0 : fit.theta(), Math.sqrt(varianceOfAreaVariance()));
  }

  /** The ordinary log-likelihood at the estimates, whichever method gave them. */
  public double logLikelihood() {
    double constant = data.areas() * Math.log(2 * Math.PI);
    return -(constant + fit.logDeterminants(false) + fit.residualSquares()) / 2;
  }

  /** (yᵢ − xᵢ'β) / √(σ² + ψᵢ) for the fitted areas: about standard normal if the model holds. */
  public double[] standardisedResiduals() {
    return fit.standardisedResiduals(1);
  }

  /** How many values of σ² the search tried. */
  public int iterations() {
    return iterations;
  }
}
