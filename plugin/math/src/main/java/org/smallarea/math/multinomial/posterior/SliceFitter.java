package org.smallarea.math.multinomial.posterior;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Laplace's approximation to u at a fixed log τ, from a guess. A poor result costs the samplers
 * time but not correctness, so nothing here fails. Commons Math has no quasi-Newton optimiser.
 */
final class SliceFitter {
  private static final int MOST_ROUNDS = 10;
  private static final int MOST_BACKTRACKS = 30;

  /** The squared distance from the peak, in standard deviations, that counts as there. */
  private static final double AT_PEAK = 0.01;

  /** A round widens a variance by at most this factor, and narrows it by at most the next. */
  private static final double MOST_WIDENING = 25;

  private static final double MOST_NARROWING = 1e8;

  private record Point(RealVector w, double log, RealVector gradient) {}

  private final Density density;

  SliceFitter(Density density) {
    this.density = density;
  }

  Slice fit(Slice guess) {
    Slice slice = guess;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Point peak = climb(slice);
      slice = slice.centredOn(slice.point(peak.w.toArray()));
      EigenDecomposition curvature = new EigenDecomposition(curvature(slice));
      double[] variances =
          Arrays.stream(curvature.getRealEigenvalues())
              .map(value -> 1 / Math.min(Math.max(value, 1 / MOST_WIDENING), MOST_NARROWING))
              .toArray();
      RealMatrix covariance =
          curvature
              .getV()
              .multiply(MatrixUtils.createRealDiagonalMatrix(variances))
              .multiply(curvature.getVT());
      slice = slice.stretched(root(covariance));
      slice = slice.at(slice.logTau(), peak.log + slice.logVolume());
      boolean settled = Arrays.stream(variances).allMatch(v -> v > 0.2 && v < 5);
      if (settled && peak.gradient.getNorm() < 1) {
        break;
      }
    }
    return slice;
  }

  /** The Cholesky root of a positive definite matrix that is symmetric but for rounding. */
  static double[][] root(RealMatrix covariance) {
    RealMatrix symmetric = covariance.add(covariance.transpose()).scalarMultiply(0.5);
    return new CholeskyDecomposition(symmetric, 0, 0).getL().getData();
  }

  /** BFGS in the slice's standard coordinates. */
  private Point climb(Slice slice) {
    int dimension = slice.dimension();
    RealMatrix inverse = MatrixUtils.createRealIdentityMatrix(dimension);
    Point point = evaluate(slice, new ArrayRealVector(dimension));
    for (int step = 0; step < 20 + 2 * dimension; step++) {
      RealVector direction = inverse.operate(point.gradient);
      if (!(direction.dotProduct(point.gradient) > AT_PEAK)) {
        break;
      }
      Point next = search(slice, point, direction);
      if (!(next.log > point.log)) {
        break;
      }
      RealVector move = next.w.subtract(point.w);
      RealVector change = point.gradient.subtract(next.gradient);
      double bend = move.dotProduct(change);
      if (bend > 0) {
        RealVector image = inverse.operate(change);
        RealVector mixed = move.mapMultiply((1 + change.dotProduct(image) / bend) / 2);
        RealMatrix half = move.outerProduct(mixed.subtract(image).mapDivide(bend));
        inverse = inverse.add(half).add(half.transpose());
      }
      point = next;
    }
    return point;
  }

  /** Shortens the step until it gains a fair part of what its slope promises. */
  private Point search(Slice slice, Point from, RealVector direction) {
    double promise = direction.dotProduct(from.gradient);
    double length = 1;
    for (int i = 0; i < MOST_BACKTRACKS; i++, length /= 4) {
      Point trial = evaluate(slice, from.w.combine(1, length, direction));
      if (trial.log >= from.log + 0.2 * length * promise) {
        return trial;
      }
    }
    return from;
  }

  /**
   * Minus the Hessian, by differences a standard deviation either side: that wide, they describe
   * the bulk and not just the peak.
   */
  private RealMatrix curvature(Slice slice) {
    int dimension = slice.dimension();
    RealMatrix columns = MatrixUtils.createRealIdentityMatrix(dimension).scalarMultiply(100);
    for (int i = 0; i < dimension; i++) {
      RealVector step = new ArrayRealVector(dimension);
      step.setEntry(i, 1);
      Point above = evaluate(slice, step);
      Point below = evaluate(slice, step.mapMultiply(-1));
      if (Double.isFinite(above.log + below.log)) {
        columns.setColumnVector(i, below.gradient.combine(0.5, -0.5, above.gradient));
      }
    }
    return columns.add(columns.transpose()).scalarMultiply(0.5);
  }

  private Point evaluate(Slice slice, RealVector w) {
    double[] gradient = new double[slice.dimension()];
    double log = density.log(slice.logTau(), slice.point(w.toArray()), gradient);
    return new Point(w, log, new ArrayRealVector(slice.pullBack(gradient), false));
  }
}
