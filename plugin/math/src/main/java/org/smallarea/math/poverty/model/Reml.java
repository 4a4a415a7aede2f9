package org.smallarea.math.poverty.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.smallarea.math.poverty.model.AreaRegression.Sums;
import org.smallarea.math.poverty.model.Incomes.Transformed;

/**
 * Minimises (n − p) log RSS + log det M + Σ log(1 + nρ) − 2(n − p) J over ρ ≥ 0, for any number of
 * responses on the same rows. Only a lattice of ρ is ever factored, so that a response costs O(np),
 * and each ρ O(Dp + p²). The lattice is even in log(1 + mρ), with m the rows of the largest area:
 * there the criterion is smooth on both sides of ρ = 0. Thread-safe.
 */
final class Reml {
  private static final int NODES_PER_LOG = 8;

  /** Beyond this, the areas all but determine the response. */
  private static final double LARGEST_RATIO = 1e4;

  /** Seven nodes give ρ to about 1e-7; three are enough for a replicate. */
  private static final int EXACT_REACH = 3;

  /** A sum of squares this small beside the response's own is rounding. */
  private static final double NOTHING_LEFT = 1e-13;

  /**
   * The best ρ for one response.
   *
   * @param node the nearest node of the lattice
   * @param criterion −2 log likelihood, less a constant that is the same for every transformation
   */
  record Optimum(
      Transformed response, int node, double ratio, double residualVariance, double criterion) {}

  private record Point(double logSquares, double criterion) {}

  private final AreaRegression regression;
  private final int freedom;
  private final double mostRows;
  private final int lastNode;
  private final Map<Integer, Double> logDeterminants = new ConcurrentHashMap<>();

  /** For a regression with equal weights, and its rows less its terms. */
  Reml(AreaRegression regression, int freedom) {
    this.regression = regression;
    this.freedom = freedom;
    mostRows = regression.mostRows();
    lastNode = (int) Math.ceil(NODES_PER_LOG * Math.log1p(mostRows * LARGEST_RATIO));
  }

  double ratioAt(double position) {
    return Math.expm1(position / NODES_PER_LOG) / mostRows;
  }

  /** Whether anything is left of the differences between areas once the covariates are fitted. */
  boolean identifiesAreaVariance() {
    return logDeterminants(NODES_PER_LOG) - logDeterminants(0) > 1e-6;
  }

  boolean isAtLimit(Optimum optimum) {
    return optimum.node == lastNode;
  }

  /** The global optimum. The criterion can have several, so a coarse scan comes first. */
  Optimum search(Transformed response) {
    Tabulated<Point> points = points(response);
    int best = 0;
    for (int node = NODES_PER_LOG; node <= lastNode; node += NODES_PER_LOG) {
      best = points.criterion(node) < points.criterion(best) ? node : best;
    }
    return optimum(response, points, best, EXACT_REACH);
  }

  /** The optimum that lies downhill from a node. */
  Optimum near(int node, Transformed response) {
    return optimum(response, points(response), node, 1);
  }

  private Optimum optimum(Transformed response, Tabulated<Point> points, int start, int reach) {
    int node = points.descend(start, lastNode);
    double position = points.vertex(node, lastNode, reach);
    return new Optimum(
        response,
        node,
        ratioAt(position),
        Math.exp(points.polynomial(Point::logSquares, node, reach).value(position)) / freedom,
        points.polynomial(Point::criterion, node, reach).value(position)
            - 2 * freedom * response.logSlope());
  }

  private Tabulated<Point> points(Transformed response) {
    Sums sums = regression.sums(response.values());
    return new Tabulated<>(
        node -> {
          double squares = regression.solve(sums, ratioAt(node)).residualSquares();
          double log = Math.log(Math.max(squares, NOTHING_LEFT * sums.squares()));
          return new Point(log, freedom * log + logDeterminants(node));
        },
        Point::criterion);
  }

  private double logDeterminants(int node) {
    return logDeterminants.computeIfAbsent(node, k -> regression.logDeterminants(ratioAt(k)));
  }
}
