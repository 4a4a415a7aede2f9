package org.smallarea.math.numerics.optimize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.optimize.QuasiNewton.Box;
import org.smallarea.math.numerics.optimize.QuasiNewton.Limits;
import org.smallarea.math.numerics.optimize.QuasiNewton.Maximum;

class QuasiNewtonTest {
  private static final RunContext CONTEXT = RunContext.standard();

  /** The peak is at (2, 0.001), and the value is NaN for a negative argument. */
  private static Slope twoGammas(double[] x) {
    return new Slope(
        2 * Math.log(x[0]) - x[0] + Math.log(x[1]) - 1000 * x[1],
        new double[] {2 / x[0] - 1, 1 / x[1] - 1000});
  }

  private static Maximum<Slope> climb(Function<double[], Slope> function, double... start) {
    Limits limits = new Limits(Box.unbounded(start.length), Double.POSITIVE_INFINITY, 60, 1e-14);
    return QuasiNewton.maximize((x, near, precision) -> function.apply(x), start, limits, CONTEXT);
  }

  @Test
  void findsABadlyScaledPeakBesideUndefinedValues() {
    Maximum<Slope> peak = climb(QuasiNewtonTest::twoGammas, 5, 1);

    assertTrue(peak.converged());
    assertArrayEquals(new double[] {2, 0.001}, peak.position(), 1e-5);
  }

  @Test
  void stopsAtABound() {
    Box box = new Box(new double[] {3, 1e-6}, new double[] {9, 9});
    Maximum<Slope> peak =
        QuasiNewton.maximize(
            (x, near, precision) -> twoGammas(x),
            new double[] {5, 1},
            new Limits(box, 1, 30, 1e-14),
            CONTEXT);

    assertArrayEquals(new double[] {3, 0.001}, peak.position(), 1e-5);
  }

  @Test
  void anUndefinedStartIsNoMaximum() {
    Slope undefined = new Slope(Double.NaN, new double[] {Double.NaN});

    assertFalse(climb(x -> undefined, 0).converged());
  }
}
