package org.smallarea.math.hglm.bayes;

import java.util.Arrays;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.mode.Elimination;
import org.smallarea.math.hglm.mode.Information;
import org.smallarea.math.hglm.mode.ModelState;
import org.smallarea.math.hglm.model.AreaVectors;
import org.smallarea.math.hglm.model.SortedSample;
import org.smallarea.math.numerics.Vectors;

/**
 * The mean of β and the effects at one θ, which lies off their mode by the likelihood's third
 * derivative B. With z = x − Gᵢ, each row pulls by r = ½φB(zᵀA⁻¹z + 1/Dᵢ).
 */
record PosteriorMean(double[] beta, double[] effects) {

  /**
   * Moves from the state's mode.
   *
   * @param areaFactors cᵢ, by which the state's weights and Dᵢ are multiplied
   */
  static PosteriorMean of(
      ModelState state, Information information, double[] areaFactors, double dispersion) {
    SortedSample sample = state.sample;
    double[] beta = state.beta.clone();
    double[] effects = state.effects.clone();
    if (sample.family == Family.GAUSSIAN) {
      return new PosteriorMean(beta, effects);
    }
    Elimination elimination = information.elimination;
    double[] pull = information.leverages();
    AreaVectors sums = new AreaVectors(sample);
    sample.forEachArea(
        area -> {
          double own = areaFactors[area] / elimination.diagonal[area];
          for (int j = sample.groups.start(area); j < sample.groups.end(area); j++) {
            pull[j] = dispersion / 2 * thirdDerivative(state, j) * (pull[j] + own);
          }
          sums.setSum(sample, area, pull, 1);
        });
    double[] score = new double[sample.terms];
    for (int area = 0; area < sample.areas; area++) {
      sums.addTo(score, area, 1);
      elimination.centre.addTo(score, area, -sums.dense[0][area]);
    }
    double[][] inverse = information.covariance().matrix();
    double[] step = Arrays.stream(inverse).mapToDouble(row -> Vectors.dot(row, score)).toArray();
    Vectors.addScaled(beta, 1, step, 0, beta.length);
    for (int area = 0; area < sample.areas; area++) {
      effects[area] +=
          sums.dense[0][area] / elimination.diagonal[area] - elimination.centre.dot(area, step);
    }
    return new PosteriorMean(beta, effects);
  }

  private static double thirdDerivative(ModelState state, int row) {
    return -state.sample.response.weightSlope(
        row, state.residual[row], state.expectedWeight()[row]);
  }
}
