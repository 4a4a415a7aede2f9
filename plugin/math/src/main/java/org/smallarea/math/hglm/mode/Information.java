package org.smallarea.math.hglm.mode;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.design.Covariance;
import org.smallarea.math.hglm.model.SortedSample;
import org.smallarea.math.numerics.Vectors;

/** The parts of the inverse joint information that the methods need, on the scale φ = 1. */
public final class Information {
  public final Elimination elimination;

  private final SortedSample sample;
  private final NormalEquations equations;
  private @Nullable Covariance covariance;
  private double @Nullable [] inherited;

  public Information(SortedSample sample, Elimination elimination, NormalEquations equations) {
    this.sample = sample;
    this.elimination = elimination;
    this.equations = equations;
  }

  /** The expected information, which differs from the observed only for a gamma response. */
  public static Information expected(ModelState state) {
    return withWeights(state, state.expectedWeight());
  }

  public static Information withWeights(ModelState state, double[] weight) {
    SortedSample sample = state.sample;
    Elimination elimination = new Elimination(sample, weight, state.curvatures());
    return new Information(
        sample,
        elimination,
        elimination
            .reduce(state.residual, new double[sample.areas])
            .withRidge(state.ridge, state.beta));
  }

  /** log |C⁻¹|. */
  public double logDeterminant() {
    return equations.logDeterminant(sample.context);
  }

  /** C, the covariance of the coefficients. */
  public Covariance covariance() {
    if (covariance == null) {
      covariance = equations.inverse(sample.context);
    }
    return covariance;
  }

  /** GᵢᵀCGᵢ: what the coefficients' error adds to each effect's. Shared. */
  public double[] inherited() {
    if (inherited == null) {
      inherited = elimination.quadratics(covariance());
    }
    return inherited;
  }

  /** Tᵢ, each effect's prediction error variance. */
  public double[] effectVariances() {
    double[] variances = inherited().clone();
    Arrays.setAll(variances, area -> variances[area] + 1 / elimination.diagonal[area]);
    return variances;
  }

  /** zᵀCz for each row, where z = x − Gᵢ. */
  public double[] leverages() {
    return Leverages.of(sample, elimination.centre, covariance().matrix(), inherited());
  }

  /** ν = Σ(1 − Tᵢcᵢ), the degrees of freedom of the effects, in a form that holds as λ nears 0. */
  public double effectFreedom() {
    return Vectors.sum(elimination.shrinkage()) - Vectors.dot(elimination.curvature, inherited());
  }
}
