package org.smallarea.math.multinomial.posterior;

import java.util.Arrays;
import java.util.Optional;
import org.smallarea.math.multinomial.cone.Cone;
import org.smallarea.math.multinomial.cone.LogGamma;

/**
 * The gap in log μ from each category up to its inner neighbour, as s·log(1 + exp u). With the unit
 * s near the gap's posterior standard deviation, a gap well above 0 is linear in u and one pressed
 * against 0 makes u logistic, so that u is close to normal either way.
 */
final class GapCoordinates implements Coordinates {
  private final Cone cone;
  private final double[] units;
  private final double logConstant;

  GapCoordinates(Cone cone) {
    this(cone, ones(cone.cells() - 1));
  }

  private GapCoordinates(Cone cone, double[] units) {
    this.cone = cone;
    this.units = units;
    logConstant = Arrays.stream(units).map(Math::log).sum() - cone.logShare();
  }

  /** Coordinates whose units are the standard deviations of the gaps in this slice. */
  GapCoordinates scaledTo(Slice slice) {
    double[] scaled = new double[units.length];
    Arrays.setAll(scaled, i -> units[i] * logistic(slice.centre()[i]) * slice.deviation(i));
    return new GapCoordinates(cone, scaled);
  }

  /** The point that has the same gaps as {@code u} has in {@code other}. */
  double[] matching(GapCoordinates other, double[] u) {
    double[] matched = new double[u.length];
    Arrays.setAll(matched, i -> inverseSoftPlus(other.units[i] * softPlus(u[i]) / units[i]));
    return matched;
  }

  @Override
  public Optional<Cone> cone() {
    return Optional.of(cone);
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
  public double logWeight(double[] u) {
    double log = logConstant;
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

  private static double[] ones(int length) {
    double[] ones = new double[length];
    Arrays.fill(ones, 1);
    return ones;
  }
}
