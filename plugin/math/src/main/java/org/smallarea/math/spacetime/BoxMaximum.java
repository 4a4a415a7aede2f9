package org.smallarea.math.spacetime;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.smallarea.math.RunContext;

/** The best point that a search within a box has seen. The likelihood has no cheap gradient. */
record BoxMaximum(double[] point, double value, int evaluations, boolean converged) {
  private static final MaxEval MOST_EVALUATIONS = new MaxEval(2000);

  /** Progress is reported against this guess at the evaluations per dimension. */
  private static final double USUAL_EVALUATIONS = 15;

  /** Where to look, and the first and last radius of the trust region. */
  record Search(
      double[] start, double[] lowest, double[] highest, double firstStep, double lastStep) {}

  /** By Powell's BOBYQA, or by Brent's method in one dimension. */
  static BoxMaximum of(ToDoubleFunction<double[]> function, Search search, RunContext context) {
    Tracker tracker = new Tracker(function, search.start(), context);
    boolean converged = true;
    try {
      optimise(tracker, search);
    } catch (TooManyEvaluationsException e) {
      converged = false;
    } catch (MathIllegalStateException e) {
      // BOBYQA can fail to take a step where a variance is zero, since the surface is flat there.
    }
    return new BoxMaximum(tracker.best, tracker.highest, tracker.evaluations, converged);
  }

  private static void optimise(Tracker tracker, Search search) {
    int size = search.start().length;
    if (size == 1) {
      new BrentOptimizer(1e-10, search.lastStep() / 10)
          .optimize(
              MOST_EVALUATIONS,
              new UnivariateObjectiveFunction(x -> tracker.value(new double[] {x})),
              GoalType.MAXIMIZE,
              new SearchInterval(search.lowest()[0], search.highest()[0], search.start()[0]));
    } else {
      new BOBYQAOptimizer((size + 1) * (size + 2) / 2, search.firstStep(), search.lastStep())
          .optimize(
              MOST_EVALUATIONS,
              new ObjectiveFunction(tracker::value),
              GoalType.MAXIMIZE,
              new InitialGuess(search.start()),
              new SimpleBounds(search.lowest(), search.highest()));
    }
  }

  private static final class Tracker {
    private final ToDoubleFunction<double[]> function;
    private final RunContext context;
    private double[] best;
    private double highest = Double.NEGATIVE_INFINITY;
    private int evaluations;

    Tracker(ToDoubleFunction<double[]> function, double[] start, RunContext context) {
      this.function = function;
      this.context = context;
      best = start;
    }

    double value(double[] point) {
      context.progress(-Math.expm1(-evaluations++ / (USUAL_EVALUATIONS * point.length)));
      double value = function.applyAsDouble(point);
      if (value > highest) {
        highest = value;
        best = point.clone();
      }
      return value;
    }
  }
}
