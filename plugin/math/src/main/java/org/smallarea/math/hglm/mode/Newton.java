package org.smallarea.math.hglm.mode;

/**
 * Newton's method with step halving. A library optimiser can use neither the eliminated system nor
 * a stopping rule on the linear predictor, and does not recognise separation.
 */
public final class Newton {
  private static final int MOST_STEPS = 200;
  private static final int MOST_HALVINGS = 200;

  /** A change of η, and so a relative change of the weights, that is too small to matter. */
  private static final double NEGLIGIBLE = 1e-9;

  /** Steps below this shrink quadratically; when they do not, they are rounding error. */
  private static final double QUADRATIC = 1e-5;

  /** Up to this change of η the quadratic model holds, and a step needs no check. */
  private static final double SAFE = 0.3;

  /** An unsafe step that gains less than this is heading for an infinite coefficient. */
  private static final double NO_GAIN = 1e-6;

  /** A function to minimise, which holds its own current point. */
  public interface Problem {
    /** Finds the step from the current point. */
    Step propose();

    double objective();
  }

  /**
   * A proposed step.
   *
   * @param reach the largest change of a linear predictor; 0 if the objective is quadratic
   * @param gain the gradient times the step
   */
  public record Step(double reach, double gain, Move move) {}

  /** Puts the problem at a fraction of the step from where it was proposed. */
  public interface Move {
    void to(double fraction);
  }

  private final double negligible;
  private boolean separated;
  private boolean converged;

  /** Finds the minimum to nearly all digits. */
  public Newton() {
    this(NEGLIGIBLE);
  }

  /** Stops after a step that changes no linear predictor by as much as {@code negligible}. */
  public Newton(double negligible) {
    this.negligible = negligible;
  }

  public void minimise(Problem problem) {
    converged = true;
    double lastReach = Double.POSITIVE_INFINITY;
    boolean drifting = separated;
    for (int count = 0; count < MOST_STEPS; count++) {
      Step step = problem.propose();
      boolean drifts = step.reach() > SAFE && step.gain() < NO_GAIN;
      // Twice running, since a row with an extreme covariate can look like this once.
      if (drifts && drifting) {
        separated = true;
        return;
      }
      drifting = drifts || separated;
      if (!take(problem, step)) {
        break;
      }
      if (step.reach() < negligible || (step.reach() < QUADRATIC && step.reach() >= lastReach)) {
        return;
      }
      lastReach = step.reach();
    }
    converged = false;
  }

  private static boolean take(Problem problem, Step step) {
    if (!Double.isFinite(step.reach())) {
      return false;
    }
    double before = step.reach() > SAFE ? problem.objective() : Double.NaN;
    double fraction = 1;
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      step.move().to(fraction);
      if (fraction * step.reach() <= SAFE || problem.objective() <= before) {
        return true;
      }
      fraction /= 2;
    }
    step.move().to(0);
    return false;
  }

  /** Whether any minimisation found the likelihood still rising towards infinity. */
  public boolean separated() {
    return separated;
  }

  /** Whether the last minimisation ended within its limits. */
  public boolean converged() {
    return converged;
  }
}
