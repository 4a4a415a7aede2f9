package org.smallarea.math.direct.survey;

import java.util.List;

/**
 * Replicate weights with their formula: se² = scale × Σ fᵣ (θᵣ − centre)².
 *
 * @param columns each replicate's full weights, by row
 * @param factors the fᵣ, none negative
 * @param aboutMean whether the centre is the mean of the replicates with fᵣ > 0, and not the
 *     estimate
 * @param degreesOfFreedom those of a variance over the whole sample
 */
public record ReplicateWeights(
    List<double[]> columns,
    double scale,
    double[] factors,
    boolean aboutMean,
    int degreesOfFreedom) {

  public ReplicateWeights {
    if (columns.size() != factors.length) {
      throw new IllegalArgumentException(
          factors.length + " factors for " + columns.size() + " replicates");
    }
  }
}
