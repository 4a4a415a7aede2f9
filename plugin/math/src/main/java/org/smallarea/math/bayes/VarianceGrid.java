package org.smallarea.math.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;

/**
 * Averages a model over its area variance θ, without random draws.
 *
 * <p>The prior is the uniform shrinkage one, ∝ 1/(1 + s)² with s proportional to θ (Daniels, 1999).
 * The rule is the midpoint rule in t, where θ = c·sinh²t. That is like √θ near zero, where the
 * posterior may peak, and like log θ in its long tail, so about ten nodes are enough.
 */
public final class VarianceGrid {
  private static final double WIDEST_STEP = 0.3;

  /** Below this step θ is so well determined that one node, at its peak, will do. */
  private static final double NARROW_STEP = 0.05;

  /** A walk ends where the log weight has fallen by this much. */
  private static final double NEGLIGIBLE = 7;

  private static final int MOST_NODES = 200;

  /** The longest move towards a narrow peak, in steps. */
  private static final double LONGEST_MOVE = 20;

  private static final int MOST_MOVES = 30;

  /** The model at given values of θ. */
  public interface Model<T> {
    /**
     * Fits everything else.
     *
     * @param neighbour the fit at the nearest θ so far, to start from; null the first time
     */
    T fitAt(double theta, @Nullable T neighbour);

    /** L(θ), up to a constant. Where it is not finite, the grid ends. */
    double logLikelihood(T fit);
  }

  /** A value of θ, its share of the posterior, and the fit there. */
  public record Node<T>(double theta, double weight, T fit) {}

  private record Point<T>(double t, double logWeight, T fit) {}

  private final double spread;
  private final double step;
  private final double start;
  private final double priorScale;

  /**
   * Lays out the grid.
   *
   * @param fitted any fitted θ, zero included
   * @param samplingVariances ψ of each sampled area, on the scale of θ
   * @param priorScale s/θ
   */
  public VarianceGrid(double fitted, double[] samplingVariances, double priorScale) {
    // Relative to the least total variance, so that the squares stay in range.
    double least = fitted + Arrays.stream(samplingVariances).min().orElseThrow();
    double information =
        Arrays.stream(samplingVariances).map(psi -> Math.pow(least / (fitted + psi), 2)).sum();
    spread = least * Math.sqrt(2 / information);
    double relative = fitted / spread;
    step = Math.min(WIDEST_STEP, 1 / (2 * Math.sqrt(relative * (relative + 1))));
    start = FastMath.asinh(Math.sqrt(relative));
    this.priorScale = priorScale;
  }

  /** c, the large-sample standard deviation of θ. A grid of one node does not show it. */
  public double spread() {
    return spread;
  }

  /**
   * The nodes in ascending order, with weights that sum to 1.
   *
   * @throws ArithmeticException if the likelihood is not finite near the fitted θ
   */
  public <T> List<Node<T>> nodes(Model<T> model, RunContext context) {
    List<Point<T>> points = step < NARROW_STEP ? peak(model, context) : walk(model, context);
    double best = points.stream().mapToDouble(Point::logWeight).max().orElseThrow();
    if (!Double.isFinite(best)) {
      throw new ArithmeticException("the likelihood of the area variance is " + best);
    }
    double total = points.stream().mapToDouble(point -> Math.exp(point.logWeight() - best)).sum();
    context.progress(1);
    return points.stream()
        .sorted(Comparator.comparingDouble(Point::t))
        .map(p -> new Node<>(theta(p.t()), Math.exp(p.logWeight() - best) / total, p.fit()))
        .toList();
  }

  /** Goes up and then down, until neither the weights nor their products with θ matter. */
  private <T> List<Point<T>> walk(Model<T> model, RunContext context) {
    int first = (int) (start / step);
    List<Point<T>> points = new ArrayList<>(List.of(at((first + 0.5) * step, model, null)));
    double best = points.get(0).logWeight();
    double bestMoment = logMoment(points.get(0));
    for (int direction : new int[] {1, -1}) {
      Point<T> last = points.get(0);
      int most = direction > 0 ? MOST_NODES / 2 : MOST_NODES;
      for (int j = first + direction; j >= 0 && points.size() < most; j += direction) {
        context.progress(1 - Math.pow(0.85, points.size()));
        last = at((j + 0.5) * step, model, last.fit());
        if (!Double.isFinite(last.logWeight())) {
          break;
        }
        points.add(last);
        best = Math.max(best, last.logWeight());
        bestMoment = Math.max(bestMoment, logMoment(last));
        if (last.logWeight() < best - NEGLIGIBLE && logMoment(last) < bestMoment - NEGLIGIBLE) {
          break;
        }
      }
    }
    return points;
  }

  /**
   * Climbs to the peak by parabolas, since the fitted θ may come from another criterion than L. A
   * step is about one standard deviation.
   */
  private <T> List<Point<T>> peak(Model<T> model, RunContext context) {
    Point<T> here = at(start, model, null);
    for (int move = 0; move < MOST_MOVES; move++) {
      context.progress(1 - Math.pow(0.5, move));
      double up = at(here.t() + step, model, here.fit()).logWeight();
      double down = at(here.t() - step, model, here.fit()).logWeight();
      double bend = 2 * here.logWeight() - up - down;
      double steps = (up - down) / 2 / (bend > 0 ? bend : 1 / LONGEST_MOVE);
      double length = Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, steps));
      if (!(here.t() + length * step > 2 * step)) {
        return walk(model, context);
      }
      here = at(here.t() + length * step, model, here.fit());
      if (Math.abs(steps) < 2) {
        break;
      }
    }
    return List.of(here);
  }

  private <T> Point<T> at(double t, Model<T> model, @Nullable T neighbour) {
    double theta = theta(t);
    T fit = model.fitAt(theta, neighbour);
    double logPrior = Math.log(Math.sinh(2 * t)) - 2 * Math.log1p(priorScale * theta);
    return new Point<>(t, model.logLikelihood(fit) + logPrior, fit);
  }

  private double logMoment(Point<?> point) {
    return point.logWeight() + Math.log(theta(point.t()));
  }

  private double theta(double t) {
    return spread * Math.sinh(t) * Math.sinh(t);
  }
}
