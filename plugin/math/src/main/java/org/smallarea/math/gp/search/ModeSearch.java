package org.smallarea.math.gp.search;

import java.util.Arrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.posterior.Posterior;
import org.smallarea.math.gp.posterior.Posterior.Latent;
import org.smallarea.math.gp.posterior.Prior;
import org.smallarea.math.numerics.Vectors;

/**
 * Maximises Ψ = log likelihood(f) − ½ aᵀf by Newton's method. A factorisation costs as much as
 * dozens of steps, so one is kept for as long as the steps shrink quickly.
 */
public final class ModeSearch {
  private static final int MAX_STEPS = 200;
  private static final int MAX_HALVINGS = 40;
  private static final double SLOW_SHRINKING = 0.5;
  private static final double ROUNDING = 1e-12;

  /** A concave log likelihood that is a sum over profiles. */
  public interface Likelihood {
    Expansion at(double[] latent);
  }

  /** A log likelihood's value, its derivatives, and minus its second derivatives. */
  public record Expansion(double value, double[] gradient, double[] curvature) {}

  private record State(Latent latent, Expansion expansion) {
    double value() {
      return expansion.value() - Vectors.dot(latent.weights(), latent.values()) / 2;
    }
  }

  private final Prior prior;
  private final RunContext context;
  private Posterior posterior;
  private State state;

  /** Takes the Newton step from {@code guess}, which may be the mode under another prior. */
  public ModeSearch(Prior prior, Likelihood likelihood, double[] guess, RunContext context) {
    this.prior = prior;
    this.context = context;
    Expansion atGuess = likelihood.at(guess);
    posterior = prior.condition(atGuess.curvature(), context);
    double[] curvature = posterior.curvature();
    double[] b = new double[guess.length];
    Arrays.setAll(b, i -> curvature[i] * guess[i] + atGuess.gradient()[i]);
    double[] zeros = new double[guess.length];
    State origin = new State(new Latent(zeros, zeros), likelihood.at(zeros));
    state = ascend(likelihood, origin, posterior.solve(b, context));
  }

  /** Steps until no latent value moves by more than the tolerance; false if that never came. */
  public boolean climb(Likelihood likelihood, double tolerance) {
    state = new State(state.latent(), likelihood.at(state.latent().values()));
    double previous = Double.POSITIVE_INFINITY;
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      context.checkCancelled();
      Latent step = newtonStep();
      if (size(step) > SLOW_SHRINKING * previous && size(step) > tolerance) {
        factorise();
        step = newtonStep();
      }
      previous = size(step);
      state = ascend(likelihood, state, step);
      if (previous <= tolerance) {
        return true;
      }
    }
    return false;
  }

  /** Factorises anew at the current point. */
  public Posterior factorise() {
    posterior = prior.condition(state.expansion().curvature(), context);
    return posterior;
  }

  public Latent latent() {
    return state.latent();
  }

  /** Ψ at the current point. */
  public double value() {
    return state.value();
  }

  private Latent newtonStep() {
    double[] gradient = state.expansion().gradient().clone();
    Vectors.addScaled(gradient, -1, state.latent().weights(), 0, gradient.length);
    return posterior.solve(gradient, context);
  }

  private static double size(Latent step) {
    double size = 0;
    for (double value : step.values()) {
      size = Math.max(size, Math.abs(value));
    }
    return size;
  }

  /** Halves the step while Ψ would fall by more than rounding error. */
  private static State ascend(Likelihood likelihood, State from, Latent step) {
    double least = from.value() - ROUNDING * (1 + Math.abs(from.value()));
    double length = 1;
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      double[] weights = from.latent().weights().clone();
      double[] values = from.latent().values().clone();
      Vectors.addScaled(weights, length, step.weights(), 0, weights.length);
      Vectors.addScaled(values, length, step.values(), 0, values.length);
      State next = new State(new Latent(weights, values), likelihood.at(values));
      if (next.value() >= least) {
        return next;
      }
      length /= 2;
    }
    return from;
  }
}
