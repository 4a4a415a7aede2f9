package org.smallarea.math.bayes;

import java.util.Arrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.numerics.Vectors;

/**
 * The least-squares residuals of a sample's units, from which {@link Clusters} finds how alike they
 * are.
 *
 * @param units how many units each row stands for
 * @param totals the sum of each row's residuals
 * @param squares the sum of all their squares
 * @param scale that of the response about its mean, to tell residuals from rounding error
 */
public record Residuals(double[] units, double[] totals, double squares, double scale) {

  /** Each trial is a unit with the response 0 or 1. The design may have redundant terms. */
  public static Residuals ofTrials(
      SparseDesign design, double[] successes, double[] trials, RunContext context) {
    double[] totals = LeastSquares.residuals(design, ratios(successes, trials), trials, context);
    double squares = 0;
    for (int row = 0; row < totals.length; row++) {
      double withinRow = successes[row] * (1 - successes[row] / trials[row]);
      squares += withinRow + trials[row] * totals[row] * totals[row];
      totals[row] *= trials[row];
    }
    double yes = Vectors.sum(successes);
    return new Residuals(trials, totals, squares, yes * (1 - yes / Vectors.sum(trials)));
  }

  /**
   * Each row is a unit: y/√E is regressed on x√E.
   *
   * @param exposure E, or 1 for every row
   */
  public static Residuals ofRows(
      SparseDesign design, double[] response, double[] exposure, RunContext context) {
    double[] rates = ratios(response, exposure);
    double[] totals = LeastSquares.residuals(design, rates, exposure, context);
    double mean = Vectors.sum(response) / Vectors.sum(exposure);
    double scale = 0;
    for (int row = 0; row < totals.length; row++) {
      totals[row] *= Math.sqrt(exposure[row]);
      scale += exposure[row] * (rates[row] - mean) * (rates[row] - mean);
    }
    double[] units = Vectors.filled(totals.length, 1);
    return new Residuals(units, totals, Vectors.dot(totals, totals), scale);
  }

  private static double[] ratios(double[] response, double[] size) {
    double[] ratios = new double[response.length];
    Arrays.setAll(ratios, row -> response[row] / size[row]);
    return ratios;
  }
}
