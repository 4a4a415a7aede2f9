package org.smallarea.math.bayes;

import java.util.Arrays;

/**
 * Survey weights as a likelihood takes them (Pfeffermann et al., 1998). With kᵢ = Σw²/Σw over an
 * area's units, w* = w/kᵢ sums to its effective size. The weights' own scale does not matter.
 *
 * @param ofRows w*
 * @param ofAreas cᵢ = kᵢ over its mean in the sampled areas; 1 for an area without rows
 */
public record ScaledWeights(double[] ofRows, double[] ofAreas) {

  /**
   * Scales the weights.
   *
   * @param weights finite, at least 0, and not all 0 in any area
   * @param units how many units each row stands for: its trials if binomial, else 1
   */
  public static ScaledWeights of(double[] weights, double[] units, int[] area, int areas) {
    double[] largest = new double[areas];
    for (int row = 0; row < weights.length; row++) {
      if (!(weights[row] >= 0 && Double.isFinite(weights[row]))) {
        throw new IllegalArgumentException("row " + row + " has the weight " + weights[row]);
      }
      largest[area[row]] = Math.max(largest[area[row]], weights[row]);
    }
    double[] sums = new double[areas];
    double[] squares = new double[areas];
    for (int row = 0; row < weights.length; row++) {
      if (largest[area[row]] == 0) {
        throw new IllegalArgumentException("every weight of area " + area[row] + " is 0");
      }
      double relative = weights[row] / largest[area[row]];
      sums[area[row]] += units[row] * relative;
      squares[area[row]] += units[row] * relative * relative;
    }
    double[] k = new double[areas];
    Arrays.setAll(k, i -> sums[i] > 0 ? largest[i] * (squares[i] / sums[i]) : 0);
    double mean = Arrays.stream(k).filter(value -> value > 0).average().orElse(1);
    double[] ofRows = new double[weights.length];
    Arrays.setAll(ofRows, row -> weights[row] / k[area[row]]);
    return new ScaledWeights(ofRows, Arrays.stream(k).map(v -> v > 0 ? v / mean : 1).toArray());
  }
}
