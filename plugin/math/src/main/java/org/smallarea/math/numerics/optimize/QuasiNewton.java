package org.smallarea.math.numerics.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;

/**
 * L-BFGS within a box, starting each step from the objective's own estimate of its curvature.
 * Commons Math has no quasi-Newton method, and its derivative-free ones need hundreds of
 * evaluations where each costs a factorisation.
 */
public final class QuasiNewton<P extends QuasiNewton.Point> {
  private static final int MAX_ITERATIONS = 200;

  private static final int MEMORY = 12;
  private static final double SUFFICIENT_GAIN = 1e-4;
  private static final double ROUNDING = 1e-13;

  /** After a shorter step the old estimate of the curvature is still good. */
  private static final double STALE_STEP = 0.2;

  /** The objective at one argument. Derivatives are computed only when asked for. */
  public interface Point {
    double value();

    double[] gradient();

    /** The lower triangle of a positive definite estimate of minus the Hessian. */
    double[][] curvature();
  }

  /** A function whose evaluation iterates, and so gains from knowing a point nearby. */
  public interface Objective<P> {
    /**
     * Evaluates the objective.
     *
     * @param near an earlier point to start inner iterations from
     * @param precision how far the value may fall short of its converged one
     */
    P at(double[] x, @Nullable P near, double precision);
  }

  /**
   * The best point found.
   *
   * @param values the objective at the start and after each step
   * @param secants what the search learnt of the curvature
   */
  public record Maximum<P>(
      double[] position, P point, List<Double> values, boolean converged, List<Secant> secants) {}

  /** The bounds of each argument. */
  public record Box(double[] lower, double[] upper) {
    /** No bounds on this many arguments. */
    public static Box unbounded(int size) {
      Box box = new Box(new double[size], new double[size]);
      Arrays.fill(box.lower, Double.NEGATIVE_INFINITY);
      Arrays.fill(box.upper, Double.POSITIVE_INFINITY);
      return box;
    }
  }

  /**
   * Where a search may go, and when it ends.
   *
   * @param longestStep the most by which one step moves any argument
   * @param tolerance the predicted gain that is too small to pursue
   */
  public record Limits(Box box, double longestStep, Backtracking backtracking, double tolerance) {
    /** With up to so many halvings of a step, until it gains anything worth the name. */
    public Limits(Box box, double longestStep, int halvings, double tolerance) {
      this(box, longestStep, new Backtracking(halvings, 2, SUFFICIENT_GAIN), tolerance);
    }
  }

  /**
   * How a step is shortened.
   *
   * @param tries how many ever shorter steps are tried in one direction
   * @param sufficientGain the share of the gain that its slope promises, which a step must reach
   */
  public record Backtracking(int tries, double divisor, double sufficientGain) {}

  /** A step, the fall in the gradient along it, and their product. */
  public record Secant(double[] step, double[] change, double product) {}

  private final Objective<P> objective;
  private final Box box;
  private final Limits limits;
  private final List<Secant> secants = new ArrayList<>();
  private double[] position;
  private P point;

  private QuasiNewton(Objective<P> objective, double[] start, Limits limits) {
    this.objective = objective;
    this.limits = limits;
    box = limits.box();
    position = start;
    point = objective.at(start, null, 1);
  }

  /** Climbs from the start. It never steps to a point whose value is lower or NaN. */
  public static <P extends Point> Maximum<P> maximize(
      Objective<P> objective, double[] start, Limits limits, RunContext context) {
    return maximize(objective, start, List.of(), limits, context);
  }

  /** The same, knowing the secants of a search on a similar function of the same arguments. */
  public static <P extends Point> Maximum<P> maximize(
      Objective<P> objective,
      double[] start,
      List<Secant> known,
      Limits limits,
      RunContext context) {
    QuasiNewton<P> search = new QuasiNewton<>(objective, start, limits);
    search.secants.addAll(known);
    return search.run(context);
  }

  private Maximum<P> run(RunContext context) {
    List<Double> values = new ArrayList<>(List.of(point.value()));
    if (position.length == 0) {
      return new Maximum<>(position, point, values, true, secants);
    }
    double[] gradient = point.gradient();
    Cholesky curvature = Cholesky.inPlace(point.curvature(), context);
    double travelled = 0;
    while (true) {
      context.progress(1 - Math.pow(0.8, values.size()));
      double[] direction = direction(gradient, curvature);
      double gain = Vectors.dot(direction, gradient) / 2;
      // Rounding in the value can hide a gain this small, whatever the tolerance asks for.
      boolean close = gain < 0.01 + 1e-9 * Math.abs(point.value());
      if (!(gain >= limits.tolerance()) || values.size() > MAX_ITERATIONS) {
        return new Maximum<>(position, point, values, close, secants);
      }
      double[] before = position;
      if (!advance(direction, gradient, gain)) {
        if (secants.isEmpty()) {
          return new Maximum<>(position, point, values, close, secants);
        }
        secants.clear();
        continue;
      }
      values.add(point.value());
      double[] step = difference(position, before);
      double[] next = point.gradient();
      remember(step, difference(gradient, next));
      gradient = next;
      travelled += longest(step);
      if (travelled > STALE_STEP) {
        curvature = Cholesky.inPlace(point.curvature(), context);
        travelled = 0;
      }
    }
  }

  /** The two-loop recursion, over the arguments that are not pressed against a bound. */
  private double[] direction(double[] gradient, Cholesky curvature) {
    double[] q = released(gradient.clone(), gradient);
    double[] alphas = new double[secants.size()];
    for (int k = alphas.length - 1; k >= 0; k--) {
      Secant secant = secants.get(k);
      alphas[k] = Vectors.dot(secant.step(), q) / secant.product();
      Vectors.addScaled(q, -alphas[k], secant.change(), 0, q.length);
    }
    double[] direction = curvature.solve(q);
    for (int k = 0; k < alphas.length; k++) {
      Secant secant = secants.get(k);
      double beta = Vectors.dot(secant.change(), direction) / secant.product();
      Vectors.addScaled(direction, alphas[k] - beta, secant.step(), 0, q.length);
    }
    return released(direction, gradient);
  }

  private double[] released(double[] vector, double[] gradient) {
    for (int i = 0; i < vector.length; i++) {
      if (gradient[i] < 0 ? position[i] <= box.lower()[i] : position[i] >= box.upper()[i]) {
        vector[i] = 0;
      }
    }
    return vector;
  }

  private boolean advance(double[] direction, double[] gradient, double gain) {
    double length = Math.min(1, limits.longestStep() / longest(direction));
    double precision = Math.max(limits.tolerance() / 10, Math.min(1, gain / 1000));
    double rounding = ROUNDING * Math.abs(point.value());
    Backtracking backtracking = limits.backtracking();
    for (int tried = 0; tried < backtracking.tries(); tried++) {
      double[] x = position.clone();
      Vectors.addScaled(x, length, direction, 0, x.length);
      Arrays.setAll(x, i -> Math.max(box.lower()[i], Math.min(box.upper()[i], x[i])));
      double expected = Math.max(0, Vectors.dot(gradient, difference(x, position)));
      P next = objective.at(x, point, precision);
      if (next.value() >= point.value() + backtracking.sufficientGain() * expected - rounding) {
        position = x;
        point = next;
        return true;
      }
      length /= backtracking.divisor();
    }
    return false;
  }

  private void remember(double[] step, double[] change) {
    double product = Vectors.dot(step, change);
    if (product > 1e-6 * Math.sqrt(Vectors.dot(step, step) * Vectors.dot(change, change))) {
      secants.add(new Secant(step, change, product));
    }
    if (secants.size() > MEMORY) {
      secants.remove(0);
    }
  }

  private static double[] difference(double[] a, double[] b) {
    double[] difference = a.clone();
    Vectors.addScaled(difference, -1, b, 0, a.length);
    return difference;
  }

  private static double longest(double[] step) {
    return Arrays.stream(step).map(Math::abs).max().orElse(0);
  }
}
