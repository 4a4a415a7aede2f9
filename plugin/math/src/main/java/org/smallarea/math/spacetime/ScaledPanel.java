package org.smallarea.math.spacetime;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.arealevel.AreaDesign;
import org.smallarea.math.arealevel.Moments;
import org.smallarea.math.arealevel.Whitening;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;

/**
 * A panel on the scale where it is fitted. The response is replaced by its least squares residuals
 * over their standard deviation s₀, and the design is whitened. That keeps sums from cancelling,
 * and makes the priors independent of units.
 */
final class ScaledPanel {
  private static final double LEAST_VARIANCE = 1e-8;

  /** Residuals this small beside the response are rounding error. */
  private static final double ROUNDING = 1e-13;

  private final AreaPanel panel;
  private final Whitening whitening;
  private final AreaDesign design;
  private final double[] leastSquares;
  private final double[] fitted;
  private final double unit;
  private final Observations observations;

  /**
   * The observed rows.
   *
   * @param starts as in {@link AreaPanel}
   * @param rows their numbers in the panel
   * @param deviations √ψ
   * @param columns Z = [y X]
   */
  record Observations(
      int[] starts, int[] rows, int[] period, double[] deviations, AreaDesign columns) {
    double[] response() {
      return columns.dense().get(0);
    }
  }

  ScaledPanel(AreaPanel panel, RunContext context) {
    this.panel = panel;
    int[] rows = IntStream.range(0, panel.rows()).filter(panel::isObserved).toArray();
    whitening = new Whitening(panel.design().take(rows), context);
    design = whitening.apply(panel.design(), context);
    AreaDesign observed = design.take(rows);
    double[] direct = Vectors.take(panel.direct(), rows);
    Cholesky gram = Cholesky.inPlace(observed.gram(context), context);
    leastSquares = new double[design.terms()];
    double[] residuals = direct.clone();
    // The second pass takes out what rounding left of the first.
    for (int pass = 0; pass < 2; pass++) {
      double[] step = gram.solve(observed.transposeTimes(residuals));
      Vectors.addScaled(leastSquares, 1, step, 0, step.length);
      Vectors.addScaled(residuals, -1, observed.times(step), 0, rows.length);
    }
    double squares = Vectors.dot(residuals, residuals);
    if (!Double.isFinite(squares)) {
      throw new ArithmeticException("the squared residuals sum to " + squares);
    }
    if (Math.sqrt(squares) <= ROUNDING * Math.sqrt(Vectors.dot(direct, direct))) {
      throw new ExactFitException();
    }
    fitted = design.times(leastSquares);
    unit = Math.sqrt(squares / (rows.length - design.terms()));
    Arrays.setAll(residuals, i -> residuals[i] / unit);
    observations =
        new Observations(
            observedStarts(panel),
            rows,
            Arrays.stream(rows).map(row -> panel.period()[row]).toArray(),
            Arrays.stream(rows)
                .mapToDouble(row -> panel.variances()[row] / (unit * unit))
                .map(variance -> Math.sqrt(Math.max(LEAST_VARIANCE, variance)))
                .toArray(),
            observed.after(residuals));
  }

  private static int[] observedStarts(AreaPanel panel) {
    int[] starts = new int[panel.areas() + 1];
    for (int area = 0; area < panel.areas(); area++) {
      starts[area + 1] = starts[area];
      for (int row = panel.starts()[area]; row < panel.starts()[area + 1]; row++) {
        starts[area + 1] += panel.isObserved(row) ? 1 : 0;
      }
    }
    return starts;
  }

  AreaPanel panel() {
    return panel;
  }

  /** Of all the panel's rows. */
  AreaDesign design() {
    return design;
  }

  Observations observations() {
    return observations;
  }

  /** s₀. */
  double unit() {
    return unit;
  }

  /** A row's value in the response's own units. */
  double original(int row, double scaled) {
    return fitted[row] + unit * scaled;
  }

  Moments originalCoefficients(double[] scaled, double[][] covariance, RunContext context) {
    double[] whole = scaled.clone();
    Vectors.addScaled(whole, 1 / unit, leastSquares, 0, whole.length);
    Moments moments = whitening.original(whole, covariance, context);
    return new Moments(
        Arrays.stream(moments.means()).map(mean -> mean * unit).toArray(),
        Arrays.stream(moments.variances()).map(variance -> variance * unit * unit).toArray());
  }
}
