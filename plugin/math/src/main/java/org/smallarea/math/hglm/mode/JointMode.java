package org.smallarea.math.hglm.mode;

import org.jspecify.annotations.Nullable;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.model.SortedSample;
import org.smallarea.math.numerics.Vectors;

/** The maximum of the h-likelihood over β and the effects, at the state's variance ratio. */
public final class JointMode implements Newton.Problem {
  private record Reduced(Elimination elimination, NormalEquations equations) {}

  private final ModelState state;
  private final SortedSample sample;
  private final double[] change;
  private @Nullable Reduced last;

  public JointMode(ModelState state) {
    this.state = state;
    sample = state.sample;
    change = new double[sample.rows];
  }

  @Override
  public double objective() {
    return state.penalisedLoss();
  }

  @Override
  public Newton.Step propose() {
    Elimination elimination = new Elimination(sample, state.weight, state.curvatures());
    double[] pull =
        sample.perArea(
            area -> -state.precision[area] * state.law.score(state.effects[area]) / state.ratio);
    NormalEquations equations =
        elimination.reduce(state.residual, pull).withRidge(state.ridge, state.beta);
    last = new Reduced(elimination, equations);

    double[] betaStep = equations.solve(sample.context);
    double[] score = sample.perArea(area -> sample.sum(area, state.residual) - pull[area]);
    double[] effectStep = new double[sample.areas];
    double gain = Vectors.dot(betaStep, equations.vector());
    for (int area = 0; area < sample.areas; area++) {
      double own = score[area] / elimination.diagonal[area];
      effectStep[area] = own - elimination.centre.dot(area, betaStep);
      gain += own * score[area];
    }
    Line line = new Line(state, betaStep, effectStep, change);
    return new Newton.Step(line.reach(), gain, fraction -> line.move(fraction, area -> {}));
  }

  /** The expected information at the mode just found, from its last step where that has it. */
  public Information information() {
    return last == null || sample.family == Family.GAMMA
        ? Information.expected(state)
        : new Information(sample, last.elimination(), last.equations());
  }
}
