package org.smallarea.math.arealevel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.smallarea.math.RunContext;

/**
 * The Fay-Herriot model at one estimate of θ, with the second-order errors of Rao and Molina
 * (2015), chapter 6.
 */
public final class PlugInModel implements AreaModel {
  /** How θ is estimated. */
  public enum Criterion {
    REML,
    ML,
    /** The weighted squared residuals equal their degrees of freedom. */
    MOMENT
  }

  /** Weights farther apart than this would leave the normal equations with too few digits. */
  private static final double LEAST_SHARE_OF_MEDIAN = 1e-10;

  private final AreaRegression regression;
  private final Criterion criterion;
  private final AreaRegression.Fit fit;
  private final Moments coefficients;
  private final double bias;
  private final boolean atZero;
  private final int iterations;

  PlugInModel(AreaRegression regression, Criterion criterion, RunContext context) {
    this.regression = regression;
    this.criterion = criterion;
    RunContext inner = context.silent();
    PeakSearch search = new PeakSearch(theta -> slope(regression, criterion, theta, inner));
    PeakSearch.Range range = range(regression);
    List<Double> peaks = search.peaks(range, context);
    // An area without sampling error gives the likelihood a pole at 0, which is no estimate.
    boolean pole = peaks.size() > 1 && Arrays.stream(regression.psi()).anyMatch(psi -> psi == 0);
    fit =
        peaks.stream()
            .filter(theta -> !pole || theta > range.lowest())
            .map(theta -> regression.at(theta, inner))
            .max(Comparator.comparingDouble(at -> at.logLikelihood(criterion == Criterion.REML)))
            .orElseThrow(() -> new ArithmeticException("the likelihood has no peak"));
    coefficients = fit.coefficients(inner);
    atZero = fit.theta() == range.lowest();
    iterations = search.evaluations();
    double sum = fit.sumOfWeights();
    // Datta and Lahiri (2000) for ML; Datta, Rao and Smith (2005) for the moment method.
    bias =
        switch (criterion) {
          case REML -> 0;
          case ML -> -fit.fallOfLogInformation(inner) / fit.sumOfSquaredWeights();
          case MOMENT ->
              2 * (regression.areas() * fit.sumOfSquaredWeights() / (sum * sum) - 1) / sum;
        };
  }

  /**
   * Fits the model to the sampled areas, which must outnumber the terms.
   *
   * @throws ArithmeticException if the terms are collinear, or the values too extreme
   */
  public static PlugInModel fit(DirectValues values, Criterion criterion, RunContext context) {
    return new PlugInModel(new AreaRegression(values, context.silent()), criterion, context);
  }

  private static double slope(
      AreaRegression regression, Criterion criterion, double theta, RunContext context) {
    AreaRegression.Fit at = regression.at(theta, context);
    return switch (criterion) {
      case REML -> at.fallOfSquares() - at.sumOfWeights() + at.fallOfLogInformation(context);
      case ML -> at.fallOfSquares() - at.sumOfWeights();
      case MOMENT -> at.residualSquares() - regression.freedom();
    };
  }

  /** Every slope is negative once θ exceeds both the largest ψ and 2 Σ(y − ȳ)² / (m − p). */
  private static PeakSearch.Range range(AreaRegression regression) {
    double spread = 2 * regression.totalSquares() / regression.freedom();
    double[] positive = Arrays.stream(regression.psi()).filter(psi -> psi > 0).toArray();
    double floor =
        LEAST_SHARE_OF_MEDIAN * (positive.length > 0 ? new Median().evaluate(positive) : spread);
    double least = Arrays.stream(regression.psi()).min().orElseThrow();
    double lowest = least < floor ? floor : 0;
    double firstRung = Math.max(2 * lowest, least / 4);
    double enough = Math.max(Arrays.stream(positive).max().orElse(0), spread);
    if (!(firstRung > 0) || !Double.isFinite(enough)) {
      throw new ArithmeticException("the variances range from " + least + " to " + enough);
    }
    return new PeakSearch.Range(lowest, firstRung, Math.max(2 * firstRung, enough));
  }

  @Override
  public Predictions predict(DirectValues areas, RunContext context) {
    AreaDesign design = regression.whitened(areas.design(), context);
    double uncertainty = varianceOfAreaVariance();
    int count = areas.areas();
    Moments values = new Moments(new double[count], new double[count]);
    double[] spreads = new double[count];
    double[] gammas = new double[count];
    for (int i = 0; i < count; i++) {
      context.checkCancelled();
      double synthetic = fit.synthetic(design, i);
      double effect = fit.theta() + areas.finiteVariances()[i];
      if (!areas.isSampled(i)) {
        values.means()[i] = synthetic;
        values.variances()[i] = effect + fit.leverage(design, i);
        spreads[i] = effect;
        continue;
      }
      double psi = areas.variances()[i];
      double total = effect + psi;
      double shrinkage = (psi / total) * (psi / total);
      gammas[i] = effect / total;
      spreads[i] = gammas[i] * psi;
      double g2 = shrinkage * fit.leverage(design, i);
      double g3 = shrinkage * uncertainty / total;
      values.means()[i] = synthetic + gammas[i] * (areas.direct()[i] - synthetic);
      // Near θ = 0 the moment method's bias correction can exceed what it corrects.
      values.variances()[i] = g2 + Math.max(0, spreads[i] + 2 * g3 - shrinkage * bias);
    }
    return new Predictions(values, spreads, gammas);
  }

  private double varianceOfAreaVariance() {
    return criterion == Criterion.MOMENT
        ? 2 * regression.areas() / (fit.sumOfWeights() * fit.sumOfWeights())
        : 2 / fit.sumOfSquaredWeights();
  }

  @Override
  public Moments coefficients() {
    return coefficients;
  }

  /** It may be exactly 0. Its variance is the asymptotic one. */
  @Override
  public Moments areaVariance() {
    return new Moments(
        new double[] {atZero ? 0 : fit.theta()}, new double[] {varianceOfAreaVariance()});
  }

  /** The ordinary log-likelihood at the estimates, whichever criterion gave them. */
  public double logLikelihood() {
    return fit.logLikelihood(false);
  }

  @Override
  public double[] standardisedResiduals() {
    return fit.standardisedResiduals();
  }

  @Override
  public int iterations() {
    return iterations;
  }
}
