package org.smallarea.math.hglm;

import java.util.Arrays;

/** The parts of the inverse joint information that the methods need, on the scale φ = 1. */
final class Information {
  final Elimination elimination;

  /** C, the covariance of the coefficients. */
  final Covariance covariance;

  /** GᵢᵀCGᵢ: what the coefficients' error adds to each effect's. */
  private final double[] inherited;

  Information(SortedSample sample, Elimination elimination, NormalEquations equations) {
    this.elimination = elimination;
    covariance = equations.inverse(sample.context);
    inherited =
        sample.perArea(
            area -> {
              sample.context.checkCancelled();
              double[] centre = new double[sample.terms];
              Arrays.setAll(centre, k -> elimination.centre[k][area]);
              return covariance.varianceOf(centre);
            });
  }

  /** The expected information, which differs from the observed only for a gamma response. */
  static Information expected(ModelState state) {
    boolean unitWeights = state.sample.family == Family.GAMMA;
    return withWeights(state, unitWeights ? state.sample.x[0] : state.weight);
  }

  static Information withWeights(ModelState state, double[] weight) {
    SortedSample sample = state.sample;
    Elimination elimination = new Elimination(sample, weight, state.curvatures());
    return new Information(
        sample, elimination, elimination.reduce(state.residual, new double[sample.areas]));
  }

  /** Tᵢ, the prediction error variance of an effect. */
  double effectVariance(int area) {
    return 1 / elimination.diagonal[area] + inherited[area];
  }

  /** ν = Σ(1 − Tᵢcᵢ), the degrees of freedom of the effects, in a form that holds as λ nears 0. */
  double effectFreedom() {
    double sum = 0;
    for (int area = 0; area < inherited.length; area++) {
      sum += elimination.centre[0][area] - elimination.curvature[area] * inherited[area];
    }
    return sum;
  }
}
