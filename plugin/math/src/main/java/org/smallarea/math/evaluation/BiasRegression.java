package org.smallarea.math.evaluation;

import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The least-squares line of direct on model estimates. Direct estimates are noisy but unbiased, so
 * an unbiased model gives an intercept near 0 and a slope near 1. The line needs two distinct model
 * estimates, and its errors need three areas.
 *
 * @param p of the F test that the intercept is 0 and the slope 1
 */
public record BiasRegression(
    double intercept,
    double interceptSe,
    double slope,
    double slopeSe,
    double p,
    double correlation) {

  /** The line through one pair of estimates per area. */
  public static BiasRegression of(double[] model, double[] direct) {
    if (model.length != direct.length) {
      throw new IllegalArgumentException("need a direct estimate for each model estimate");
    }
    SimpleRegression line = new SimpleRegression();
    double aroundIdentity = 0;
    for (int i = 0; i < model.length; i++) {
      line.addData(model[i], direct[i]);
      aroundIdentity += (direct[i] - model[i]) * (direct[i] - model[i]);
    }
    // With 2 and ν degrees of freedom, F's upper tail is the ratio of the squares to the power ν/2.
    double freedom = model.length - 2;
    double unexplained = Math.min(1, line.getSumSquaredErrors() / aroundIdentity);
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
