package org.smallarea.math.multinomial.posterior;

import java.util.Arrays;
import org.smallarea.math.multinomial.cone.Cone;
import org.smallarea.math.multinomial.cone.LogGamma;
import org.smallarea.math.numerics.Vectors;

/**
 * The gap in log μ from each category up to its inner neighbour, as s·log(1 + exp u). With the unit
 * s near the gap's posterior standard deviation, a gap well above 0 is linear in u and one pressed
 * against 0 makes u logistic, so that u is close to normal either way.
 */
final class GapCoordinates implements Coordinates {
  /** A gap this many units above 0 is as good as linear in u. */
  private static final double LINEAR = 5;

  // No table of counts needs a unit beyond these, but a search that lost its way can ask for one.
  private static final double LEAST_UNIT = 1e-14;
  private static final double MOST_UNIT = 10;

  private final Cone cone;
  private final double[] units;
  private final double logUnitVolume;

  GapCoordinates(Cone cone, double[] logUnits) {
    this.cone = cone;
    units = new double[logUnits.length];
    Arrays.setAll(units, i -> Math.exp(logUnits[i]));
    logUnitVolume = Vectors.sum(logUnits);
  }

  /** The unit that suits a gap whose u, in units of 1, has this mean and standard deviation. */
  static double unitFor(double mean, double deviation) {
    double unit = Math.max(logistic(mean) * deviation, softPlus(mean) / LINEAR);
    return Math.max(LEAST_UNIT, Math.min(MOST_UNIT, unit));
  }

  /** The point that has the same gaps as {@code u} has in {@code other}. */
  double[] matching(GapCoordinates other, double[] u) {
    double[] matched = new double[u.length];
    Arrays.setAll(matched, i -> inverseSoftPlus(other.units[i] * softPlus(u[i]) / units[i]));
    return matched;
  }

  @Override
  public double[] start(CountTable table) {
    double[] u = new double[units.length];
    for (int i = 0; i < u.length; i++) {
      int cell = cone.inwards(i);
      double ratio = (table.column(cone.inner(cell)).sum() + 1) / (table.column(cell).sum() + 1);
      u[i] = inverseSoftPlus(Math.max(Math.log(ratio), 0.05) / units[i]);
    }
    return u;
  }

  @Override
  public void toLogRatios(double[] u, double[] logRatios) {
    logRatios[cone.mode()] = 0;
    for (int i = u.length - 1; i >= 0; i--) {
      int cell = cone.inwards(i);
      logRatios[cell] = logRatios[cone.inner(cell)] - units[i] * softPlus(u[i]);
    }
  }

  @Override
  public double logJacobian(double[] u) {
    double log = logUnitVolume;
    for (double value : u) {
      log -= softPlus(-value);
    }
    return log;
  }

  @Override
  public void pullBack(double[] u, double[] byLogRatio, double[] gradient) {
    for (int i = 0; i < u.length; i++) {
      int cell = cone.inwards(i);
      byLogRatio[cone.inner(cell)] += byLogRatio[cell];
      double slope = logistic(u[i]);
      gradient[i] = 1 - slope - units[i] * slope * byLogRatio[cell];
    }
  }

  private static double logistic(double u) {
    return 1 / (1 + Math.exp(-u));
  }

  private static double softPlus(double u) {
    return Math.max(u, 0) + LogGamma.log1p(Math.exp(-Math.abs(u)));
  }

  private static double inverseSoftPlus(double y) {
    return y + Math.log(-Math.expm1(-y));
  }
}
