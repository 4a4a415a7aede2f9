package org.smallarea.math.poverty.model;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** A smooth, costly function that is evaluated only at whole numbers, and once at each. */
final class Tabulated<T> {
  private final IntFunction<T> function;
  private final ToDoubleFunction<T> criterion;
  private final Map<Integer, T> known = new HashMap<>();

  Tabulated(IntFunction<T> function, ToDoubleFunction<T> criterion) {
    this.function = function;
    this.criterion = criterion;
  }

  /** Brent's minimum within an interval, or an end of it if that is no higher. */
  static double minimum(UnivariateFunction f, double from, double to, double accuracy) {
    var found =
        new BrentOptimizer(1e-12, accuracy)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(f),
                GoalType.MINIMIZE,
                new SearchInterval(from, to));
    double end = found.getPoint() - from < to - found.getPoint() ? from : to;
    boolean atEnd = Math.abs(found.getPoint() - end) < 100 * accuracy;
    return atEnd && f.value(end) <= found.getValue() ? end : found.getPoint();
  }

  T at(int node) {
    return known.computeIfAbsent(node, function::apply);
  }

  double criterion(int node) {
    return criterion.applyAsDouble(at(node));
  }

  /** The node from 0 to {@code last} at which a walk downhill ends. */
  int descend(int start, int last) {
    int node = start;
    for (int step : new int[] {-1, 1}) {
      while (node + step >= 0 && node + step <= last && criterion(node + step) < criterion(node)) {
        node += step;
      }
    }
    return node;
  }

  /** Where the criterion's {@link #polynomial} is least, within a node's distance and the range. */
  double vertex(int node, int last, int reach) {
    UnivariateFunction polynomial =
        polynomial(value -> criterion.applyAsDouble(value) - criterion(node), node, reach);
    return minimum(polynomial, Math.max(0, node - 1), Math.min(last, node + 1), 1e-7);
  }

  /** The polynomial through a part of the values at a node and {@code reach} more either side. */
  UnivariateFunction polynomial(ToDoubleFunction<T> part, int node, int reach) {
    double[] x = IntStream.rangeClosed(node - reach, node + reach).asDoubleStream().toArray();
    double[] y =
        IntStream.rangeClosed(node - reach, node + reach)
            .mapToDouble(k -> part.applyAsDouble(at(k)))
            .toArray();
    return new PolynomialFunctionLagrangeForm(x, y);
  }
}
