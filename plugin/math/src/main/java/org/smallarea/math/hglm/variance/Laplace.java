package org.smallarea.math.hglm.variance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.commons.math3.util.MathArrays;
import org.smallarea.math.design.Covariance;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.mode.Elimination;
import org.smallarea.math.hglm.mode.Line;
import org.smallarea.math.hglm.mode.ModelState;
import org.smallarea.math.hglm.mode.Newton;
import org.smallarea.math.hglm.mode.NormalEquations;
import org.smallarea.math.hglm.model.AreaVectors;
import org.smallarea.math.hglm.model.SortedSample;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;

/**
 * The Laplace likelihood ℓ = constant(φ) − (loss + Σv²/γ)/(2φ) − ½Σ log(γDᵢ), where each effect is
 * at its mode. Newton's method maximises it in β with the exact Hessian; φ is profiled out.
 */
public final class Laplace implements Estimator, Newton.Problem {
  private static final int MOST_EFFECT_STEPS = 200;
  private static final double EFFECT_TOLERANCE = 1e-11;

  /** The step of the central differences in log γ and log φ. */
  private static final double DIFFERENCE = 1e-3;

  private final ModelState state;
  private final SortedSample sample;
  private final Newton newton;
  private final double[] rowScore;
  private final double[] rowWeight;
  private final double[] weightSlope;
  private double dispersion = 1;

  Laplace(ModelState state, Newton newton) {
    this.state = state;
    this.newton = newton;
    sample = state.sample;
    rowScore = new double[sample.rows];
    rowWeight = new double[sample.rows];
    weightSlope = new double[sample.rows];
  }

  @Override
  public double update() {
    sample.forEachArea(this::findEffect);
    newton.minimise(this);
    profileDispersion();
    double freedom = effectFreedom();
    return freedom > 0 ? state.effectDeviance() / dispersion / freedom : Double.POSITIVE_INFINITY;
  }

  /** Moves one effect to its mode, starting from rows that are up to date. */
  private void findEffect(int area) {
    boolean quadratic = sample.family == Family.GAUSSIAN;
    for (int count = 0; count < MOST_EFFECT_STEPS; count++) {
      double score = sample.sum(area, state.residual) - state.effects[area] / state.ratio;
      double step = score / diagonal(area);
      double length = Math.abs(step);
      if (!quadratic && (length < EFFECT_TOLERANCE || !Double.isFinite(length))) {
        return;
      }
      // Since |w′| ≤ w, a step of log(1 + length) cannot overshoot.
      state.effects[area] += quadratic || length < 0.1 ? step : step * Math.log1p(length) / length;
      state.refresh(area);
      if (quadratic) {
        return;
      }
    }
  }

  private double diagonal(int area) {
    return sample.sum(area, state.weight) + 1 / state.ratio;
  }

  private void profileDispersion() {
    if (sample.family.hasDispersion()) {
      dispersion = sample.response.likeliestDispersion(state.penalisedLoss());
    }
  }

  /** −2ℓ, less its constants. */
  @Override
  public double objective() {
    return state.penalisedLoss() / dispersion
        + sample.sumOverAreas(area -> Math.log1p(state.ratio * sample.sum(area, state.weight)));
  }

  @Override
  public Newton.Step propose() {
    profileDispersion();
    Elimination elimination = new Elimination(sample, state.weight, state.curvatures());
    NormalEquations equations = derivatives(elimination);
    double[] betaStep = equations.solve(sample.context);
    double[] effectStep = sample.perArea(area -> -elimination.centre.dot(area, betaStep));
    Line line = new Line(state, betaStep, effectStep, rowScore);
    double gain = Vectors.dot(betaStep, equations.vector());
    return new Newton.Step(line.reach(), gain, fraction -> line.move(fraction, this::findEffect));
  }

  /**
   * φ times the gradient and minus the Hessian in β. With z = x − Gᵢ, S′ = Σw′ and bᵢ = Σw′z, half
   * of log Dᵢ has the gradient bᵢ/(2Dᵢ) and the Hessian Σ(w″ − w′S′/Dᵢ)zzᵀ/(2Dᵢ) − bᵢbᵢᵀ/(2Dᵢ²).
   */
  private NormalEquations derivatives(Elimination elimination) {
    AreaVectors b = new AreaVectors(sample);
    double[] bWeight = new double[sample.areas];
    double[] areaScore = new double[sample.areas];
    IntConsumer prepare =
        area -> {
          double diagonal = elimination.diagonal[area];
          double share = dispersion / (2 * diagonal);
          double slopeSum = setWeightSlopes(area);
          for (int j = sample.groups.start(area); j < sample.groups.end(area); j++) {
            double curvature = sample.response.weightCurvature(j, state.weight[j]);
            rowScore[j] = state.residual[j] - share * weightSlope[j];
            rowWeight[j] =
                state.weight[j] + share * (curvature - weightSlope[j] * (slopeSum / diagonal));
          }
          b.setSum(sample, area, weightSlope, 1);
          b.add(area, -slopeSum, elimination.centre);
          bWeight[area] = -share / diagonal;
          areaScore[area] = sample.sum(area, state.residual);
        };
    NormalEquations equations = elimination.reduce(rowWeight, rowScore, areaScore, prepare);
    elimination.addOuterProducts(equations, b, bWeight);
    return equations;
  }

  /** Sets w′ for an area's rows, and returns their sum. */
  private double setWeightSlopes(int area) {
    for (int j = sample.groups.start(area); j < sample.groups.end(area); j++) {
      weightSlope[j] = sample.response.weightSlope(j, state.residual[j], state.weight[j]);
    }
    return sample.sum(area, weightSlope);
  }

  /** The ν for which the derivative of ℓ in log γ is (Σv²/λ − ν)/2. */
  private double effectFreedom() {
    return sample.sumOverAreas(
        area -> {
          double diagonal = diagonal(area);
          double effectShift = state.effects[area] / (state.ratio * diagonal);
          return (sample.sum(area, state.weight) + effectShift * setWeightSlopes(area)) / diagonal;
        });
  }

  @Override
  public double dispersion() {
    return dispersion;
  }

  @Override
  public double logLikelihood() {
    return sample.response.constant(dispersion) - objective() / 2;
  }

  /** From the Hessian in β, log φ if that is free, and log γ unless the variance is zero. */
  @Override
  public Covariance covariance(Covariance joint, boolean varianceIsZero) {
    List<double[]> triangle = new ArrayList<>();
    for (double[] row : derivatives().triangle()) {
      triangle.add(MathArrays.scale(1 / dispersion, row));
    }
    if (sample.family.hasDispersion()) {
      triangle.add(nextRow(triangle, gradientAt(0, -DIFFERENCE), gradientAt(0, DIFFERENCE)));
    }
    if (!varianceIsZero) {
      triangle.add(nextRow(triangle, gradientAt(-DIFFERENCE, 0), gradientAt(DIFFERENCE, 0)));
    }
    // Away from a maximum, as under separation, the Hessian gives no covariance.
    return Cholesky.attempt(triangle.toArray(double[][]::new), sample.context)
        .map(factor -> new Covariance(factor.inverse(sample.context)).leading(sample.terms))
        .orElse(joint);
  }

  private NormalEquations derivatives() {
    return derivatives(new Elimination(sample, state.weight, state.curvatures()));
  }

  /** The next parameter's row of minus the Hessian, from the gradients on either side. */
  private static double[] nextRow(List<double[]> triangle, double[] down, double[] up) {
    double[] row = new double[triangle.size() + 1];
    Arrays.setAll(row, k -> (down[k] - up[k]) / (2 * DIFFERENCE));
    return row;
  }

  /** The gradient in β, a free log φ, and log γ, with those two shifted. The state is put back. */
  private double[] gradientAt(double logRatioShift, double logDispersionShift) {
    double fittedRatio = state.ratio;
    double fittedDispersion = dispersion;
    double[] fittedEffects = state.effects.clone();
    state.ratio *= Math.exp(logRatioShift);
    dispersion *= Math.exp(logDispersionShift);
    sample.forEachArea(this::findEffect);

    int terms = sample.terms;
    double[] gradient =
        Arrays.copyOf(derivatives().vector(), terms + (sample.family.hasDispersion() ? 2 : 1));
    for (int k = 0; k < terms; k++) {
      gradient[k] /= dispersion;
    }
    if (sample.family.hasDispersion()) {
      gradient[terms] = sample.response.dispersionScore(state.penalisedLoss(), dispersion);
    }
    gradient[gradient.length - 1] =
        (state.effectDeviance() / (state.ratio * dispersion) - effectFreedom()) / 2;

    state.ratio = fittedRatio;
    dispersion = fittedDispersion;
    System.arraycopy(fittedEffects, 0, state.effects, 0, fittedEffects.length);
    state.refresh();
    return gradient;
  }
}
