package org.smallarea.math.poverty.model;

/** One transformation t = T(y). It is 0 at the sample's mean, where it keeps the most digits. */
public sealed interface IncomeScale {
  /** T⁻¹(t), held within its limits. */
  double income(double t);

  /** T(y): −∞ if no income is below y, and +∞ if every income is. */
  double transformed(double income);

  /** Whether y is above the least income that the scale has. */
  default boolean admits(double income) {
    return this instanceof Linear || income + shift() > 0;
  }

  /** Below this t, and above {@link #highest}, incomes are held at a limit. */
  double lowest();

  double highest();

  /** The constant c that is added to incomes. */
  double shift();

  /** The transformation as it is usually written is {@code factor() × t + origin()}. */
  double factor();

  double origin();

  /** t = y − ȳ. */
  record Linear(double origin) implements IncomeScale {
    @Override
    public double income(double t) {
      return t + origin;
    }

    @Override
    public double transformed(double income) {
      return income - origin;
    }

    @Override
    public double lowest() {
      return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double highest() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double shift() {
      return 0;
    }

    @Override
    public double factor() {
      return 1;
    }
  }

  /**
   * t = (r^λ − 1)/λ, or log r at λ = 0, for r = (y + c)/unit.
   *
   * @param cap the largest r. A negative λ needs one, since its inverse has a pole
   */
  record Power(double lambda, double shift, double unit, double cap) implements IncomeScale {
    /** Nearer 0, the log is as close to the power as the power's own rounding. */
    private static final double LOGARITHMIC = 1e-8;

    @Override
    public double income(double t) {
      double base = Math.max(0, 1 + lambda * t);
      double ratio = Math.exp(isLog() ? t : Math.log(base) / lambda);
      return unit * Math.min(ratio, cap) - shift;
    }

    @Override
    public double transformed(double income) {
      double ratio = (income + shift) / unit;
      if (ratio <= 0) {
        return Double.NEGATIVE_INFINITY;
      }
      return ratio > cap ? Double.POSITIVE_INFINITY : ofLog(Math.log(ratio));
    }

    @Override
    public double lowest() {
      return lambda > 0 ? -1 / lambda : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double highest() {
      return lambda < 0 ? ofLog(Math.log(cap)) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double factor() {
      return Math.pow(unit, lambda);
    }

    @Override
    public double origin() {
      return ofLog(Math.log(unit));
    }

    /** t at this log r. */
    double ofLog(double logRatio) {
      return isLog() ? logRatio : (Math.exp(lambda * logRatio) - 1) / lambda;
    }

    private boolean isLog() {
      return Math.abs(lambda) < LOGARITHMIC;
    }
  }
}
