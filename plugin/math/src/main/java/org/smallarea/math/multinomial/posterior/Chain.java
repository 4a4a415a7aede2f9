package org.smallarea.math.multinomial.posterior;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.smallarea.math.numerics.Vectors;

/**
 * A Markov chain on μ and log τ. Every iteration proposes a fresh point, independently of the
 * present one. Some also make local moves, which go on working where the proposal fits badly: a new
 * log τ that keeps μ's standard coordinates, and a Hamiltonian trajectory of those coordinates.
 */
public final class Chain {
  private static final double TARGET_ACCEPTANCE = 0.8;

  /** A quarter turn takes a standard normal to an independent point. */
  private static final double TRAJECTORY = Math.PI / 2;

  private static final double SMALLEST_STEP = TRAJECTORY / 32;

  private final Density density;
  private final Proposal proposal;
  private final SplittableRandom random;
  private final Weights weights = new Weights();
  private State state;
  private double step;
  private int iterationsPerLocalMove = 4;
  private long iteration;
  private int freshAccepted;
  private int tunings;

  Chain(Density density, Proposal proposal, SplittableRandom random) {
    this.density = density;
    this.proposal = proposal;
    this.random = random;
    step = Math.pow(proposal.dimension(), -0.25);
    do {
      state = State.draw(density, proposal, random);
    } while (state.logDensity() == Double.NEGATIVE_INFINITY);
  }

  /** One iteration that also tunes the moves. All of these come before any {@link #advance}. */
  public void warmUp() {
    freshAccepted += moveAfresh() ? 1 : 0;
    if (++iteration % iterationsPerLocalMove == 0) {
      moveTau();
      double gain = 1 / Math.sqrt(4.0 + tunings++);
      step *= Math.exp(gain * (moveProfile() - TARGET_ACCEPTANCE));
      step = Math.max(SMALLEST_STEP, Math.min(TRAJECTORY, step));
      iterationsPerLocalMove = spacing((freshAccepted + 10.0) / (iteration + 20));
    }
  }

  public void advance() {
    moveAfresh();
    if (++iteration % iterationsPerLocalMove == 0) {
      moveTau();
      moveProfile();
    }
  }

  public double logTau() {
    return state.slice().logTau();
  }

  public double profile(int category) {
    return state.profile()[category];
  }

  /** The weights of all fresh points, accepted or not: an importance sample. */
  public Weights weights() {
    return weights;
  }

  /** Local moves cost several fresh ones, so they are rare while those are mostly accepted. */
  private static int spacing(double freshAcceptance) {
    if (freshAcceptance > 0.7) {
      return 16;
    }
    if (freshAcceptance > 0.55) {
      return 4;
    }
    return freshAcceptance > 0.45 ? 2 : 1;
  }

  private boolean moveAfresh() {
    State next = State.draw(density, proposal, random);
    weights.add(next.logWeight());
    return consider(next, next.logWeight() - state.logWeight());
  }

  private void moveTau() {
    State next = State.at(density, proposal, proposal.drawSlice(random), state.w());
    consider(next, next.logWeight() - state.logWeight());
  }

  /** Makes a Hamiltonian move, and returns its chance of acceptance. */
  private double moveProfile() {
    Slice slice = state.slice();
    int dimension = slice.dimension();
    double[] w = state.w().clone();
    double[] momentum = new double[dimension];
    Arrays.setAll(momentum, i -> random.nextGaussian());
    double energy = Vectors.dot(momentum, momentum) / 2 - state.logDensity();
    int steps = (int) Math.max(1, Math.round(TRAJECTORY / step));
    // A varying step gets out of places that are too steep for the usual one.
    double length = step * random.nextDouble(0.6, 1.3);
    double[] gradient = new double[dimension];
    // Leapfrog that drifts first, and so needs no gradient at either end.
    for (int i = 0; i < steps; i++) {
      Vectors.addScaled(w, length / 2, momentum, 0, dimension);
      if (!Double.isFinite(density.log(slice.logTau(), slice.point(w), gradient))) {
        return 0;
      }
      Vectors.addScaled(momentum, length, slice.pullBack(gradient), 0, dimension);
      Vectors.addScaled(w, length / 2, momentum, 0, dimension);
    }
    State next = State.at(density, proposal, slice, w);
    double logRatio = energy - (Vectors.dot(momentum, momentum) / 2 - next.logDensity());
    consider(next, logRatio);
    return Math.exp(Math.min(0, logRatio));
  }

  private boolean consider(State next, double logRatio) {
    boolean accepted = -random.nextExponential() < logRatio;
    if (accepted) {
      state = next;
    }
    return accepted;
  }
}
