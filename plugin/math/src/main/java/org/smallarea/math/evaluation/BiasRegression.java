package org.smallarea.math.evaluation;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The least-squares line of direct on model estimates. Direct estimates are noisy but unbiased, so
 * for a sound model the line passes through (m̄, m̄), where m̄ is the mean model estimate. The line
 * needs two distinct model estimates, and its errors need three areas.
 *
 * @param p of the F test that the line passes through that point with the expected slope
 */
public record BiasRegression(
    double intercept,
    double interceptSe,
    double slope,
    double slopeSe,
    double p,
    double correlation) {

  /**
   * The line through one pair of estimates per area, tested against y = x. That suits direct
   * estimates from another survey than the model's.
   */
  public static BiasRegression of(double[] model, double[] direct) {
    return of(model, direct, 1);
  }

  /**
   * The slope that a correct model has against the direct estimates that it was fitted to: 1 + Σse²
   * / Σ(m − m̄)². It is above 1 because each model estimate m contains the direct one.
   */
  public static double expectedSlope(double[] model, double[] modelSe) {
    double mean = StatUtils.mean(model);
    double spread = Arrays.stream(model).map(m -> (m - mean) * (m - mean)).sum();
    return spread > 0 ? 1 + StatUtils.sumSq(modelSe) / spread : Double.NaN;
  }

  /** The same line, tested against the given slope, such as {@link #expectedSlope}. */
  public static BiasRegression of(double[] model, double[] direct, double expectedSlope) {
    if (model.length != direct.length) {
      throw new IllegalArgumentException("need a direct estimate for each model estimate");
    }
    SimpleRegression line = new SimpleRegression();
    double mean = StatUtils.mean(model);
    double aroundExpected = 0;
    for (int i = 0; i < model.length; i++) {
      line.addData(model[i], direct[i]);
      double residual = direct[i] - model[i] - (expectedSlope - 1) * (model[i] - mean);
      aroundExpected += residual * residual;
    }
    // With 2 and ν degrees of freedom, F's upper tail is the ratio of the squares to the power ν/2.
    double freedom = model.length - 2;
    double unexplained = Math.min(1, line.getSumSquaredErrors() / aroundExpected);
    boolean testable = freedom > 0 && !Double.isNaN(line.getSlope());
    return new BiasRegression(
        line.getIntercept(),
        line.getInterceptStdErr(),
        line.getSlope(),
        line.getSlopeStdErr(),
        testable ? Math.pow(unexplained, freedom / 2) : Double.NaN,
        Double.isNaN(line.getSlope()) ? Double.NaN : line.getR());
  }
}
