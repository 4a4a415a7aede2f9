package org.smallarea.math.spacetime;

import java.util.List;
import org.smallarea.math.arealevel.Moments;

/**
 * A fitted model, in the response's own units.
 *
 * @param logLikelihood the ordinary one, at the REML estimate or the posterior mode
 * @param evaluations of the likelihood
 * @param vanishing the variances that are estimated at zero
 */
public record SpaceTimeFit(
    Unknowns unknowns,
    double logLikelihood,
    int evaluations,
    boolean converged,
    List<VarianceParameter> vanishing) {

  /**
   * All that is estimated.
   *
   * @param values the true value of each row of the panel
   * @param changes each row's value less its baseline's; 0 without one
   * @param parameters those of {@link Structure#parameters}
   */
  public record Unknowns(
      Moments values, Moments changes, Moments coefficients, Moments parameters) {

    /** Of a row's value with its baseline's. */
    public double correlation(int row, int baseline) {
      double[] variances = values.variances();
      double covariance = (variances[row] + variances[baseline] - changes.variances()[row]) / 2;
      double product = values.standardDeviation(row) * values.standardDeviation(baseline);
      return product > 0 ? Math.max(-1, Math.min(1, covariance / product)) : 0;
    }
  }
}
