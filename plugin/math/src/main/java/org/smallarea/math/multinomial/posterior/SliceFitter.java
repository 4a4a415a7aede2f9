package org.smallarea.math.multinomial.posterior;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.multinomial.cone.Precision;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;
import org.smallarea.math.numerics.optimize.QuasiNewton;
import org.smallarea.math.numerics.optimize.QuasiNewton.Backtracking;
import org.smallarea.math.numerics.optimize.QuasiNewton.Box;
import org.smallarea.math.numerics.optimize.QuasiNewton.Limits;
import org.smallarea.math.numerics.optimize.QuasiNewton.Maximum;
import org.smallarea.math.numerics.optimize.Slope;

/**
 * Laplace's approximation to u at a fixed log τ, from a guess. A poor result costs the samplers
 * time but not correctness, so nothing here fails, unless a rough density has no clear peak.
 */
final class SliceFitter {
  private static final int MOST_ROUNDS = 10;

  /** The shortfall of the log density that counts as being at the peak. */
  private static final double AT_PEAK = 0.005;

  /** Asking for a fair gain keeps a step from leaping far past the peak. */
  private static final Backtracking STEPS = new Backtracking(30, 4, 0.2);

  // A rough density jitters, so that a search for small gains would never end.
  private static final double ROUGHLY_AT_PEAK = 0.05;
  private static final Backtracking ROUGH_STEPS = new Backtracking(5, 2, 1e-4);
  private static final int ROUGH_ROUNDS = 4;

  /** A round widens a variance by at most this factor, and narrows it by at most the next. */
  private static final double MOST_WIDENING = 25;

  private static final double MOST_NARROWING = 1e8;

  private final Density density;
  private final RunContext context;
  private final boolean rough;
  private final Limits limits;

  SliceFitter(Model model, RunContext context) {
    density = new Density(model, context);
    this.context = context.silent();
    rough = model.precision() == Precision.ROUGH;
    limits =
        new Limits(
            Box.unbounded(model.table().categories() - 1),
            Double.POSITIVE_INFINITY,
            rough ? ROUGH_STEPS : STEPS,
            rough ? ROUGHLY_AT_PEAK : AT_PEAK);
  }

  Slice fit(Slice guess) {
    Slice slice = guess;
    for (int round = 0; round < (rough ? ROUGH_ROUNDS : MOST_ROUNDS); round++) {
      Maximum<Slope> peak = climb(slice);
      slice = slice.centredOn(slice.point(peak.position()));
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
      slice = Cholesky.root(covariance.getData()).map(slice::stretched).orElse(slice);
      slice = slice.at(slice.logTau(), peak.point().value() + slice.logVolume());
      boolean settled = Arrays.stream(variances).allMatch(v -> v > 0.2 && v < 5);
      if (settled
          && MathArrays.safeNorm(peak.point().gradient()) < 1
          && Double.isFinite(slice.logMass())) {
        return slice;
      }
    }
    if (rough) {
      throw new TooRoughException(slice.logTau());
    }
    return slice;
  }

  private Maximum<Slope> climb(Slice slice) {
    return QuasiNewton.maximize(
        (w, near, precision) -> evaluate(slice, w), new double[slice.dimension()], limits, context);
  }

  /**
   * Minus the Hessian, by differences a standard deviation either side: that wide, they describe
   * the bulk and not just the peak.
   */
  private RealMatrix curvature(Slice slice) {
    int dimension = slice.dimension();
    RealMatrix columns = MatrixUtils.createRealIdentityMatrix(dimension).scalarMultiply(100);
    for (int i = 0; i < dimension; i++) {
      double[] step = new double[dimension];
      step[i] = 1;
      Slope above = evaluate(slice, step);
      step[i] = -1;
      Slope below = evaluate(slice, step);
      double[] change = MathArrays.ebeSubtract(below.gradient(), above.gradient());
      if (Double.isFinite(above.value() + below.value() + Vectors.sum(change))) {
        columns.setColumn(i, MathArrays.scale(0.5, change));
      }
    }
    return columns.add(columns.transpose()).scalarMultiply(0.5);
  }

  /** The log density in the slice's standard coordinates. */
  private Slope evaluate(Slice slice, double[] w) {
    double[] gradient = new double[slice.dimension()];
    double log = density.log(slice.logTau(), slice.point(w), gradient);
    return new Slope(log, slice.pullBack(gradient));
  }
}
