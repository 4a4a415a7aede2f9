package org.smallarea.math.poverty.model;

import org.smallarea.math.numerics.Vectors;

/** A sample's incomes, to be transformed by any member of one family. */
final class Incomes {
  /** Under a negative λ, no y + c is above this many times the sample's largest. */
  private static final double CAP = 10;

  /**
   * The incomes on one scale.
   *
   * @param logSlope the mean of log T′(y), which makes likelihoods comparable between scales
   */
  record Transformed(IncomeScale scale, double[] values, double logSlope) {}

  private final double[] values;
  private final Transformation family;
  private final double givenShift;
  private final double mean;
  private final double least;
  private final double most;

  /** Where the shift is given, every member of the family starts from the same logs. */
  private final double[] fixedLogs;

  Incomes(double[] values, Transformation family, double shift) {
    this.values = values;
    this.family = family;
    givenShift = shift;
    mean = Vectors.sum(values) / values.length;
    double low = values[0];
    double high = values[0];
    for (double value : values) {
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    least = low;
    most = high;
    boolean fixed = family == Transformation.BOX_COX || family == Transformation.LOG;
    if (fixed && !(least + shift > 0)) {
      throw new IllegalArgumentException("y + c must be positive, not " + (least + shift));
    }
    fixedLogs = fixed ? logs(shift) : new double[0];
  }

  double least() {
    return least;
  }

  boolean vary() {
    return least < mean && mean < most;
  }

  /** The member at a share of the parameter's range. */
  Transformed at(double share) {
    double parameter = family.parameterAt(share);
    return switch (family) {
      case LOG_SHIFT -> {
        double shift = (mean - least) * Math.exp(parameter) - least;
        yield power(0, shift, logs(shift));
      }
      case BOX_COX, LOG -> power(parameter, givenShift, fixedLogs);
      case NONE -> linear();
    };
  }

  private Transformed linear() {
    double[] centred = new double[values.length];
    for (int row = 0; row < centred.length; row++) {
      centred[row] = values[row] - mean;
    }
    return new Transformed(new IncomeScale.Linear(mean), centred, 0);
  }

  private Transformed power(double lambda, double shift, double[] logs) {
    double unit = mean + shift;
    double cap = lambda < 0 ? CAP * (most + shift) / unit : Double.POSITIVE_INFINITY;
    IncomeScale.Power scale = new IncomeScale.Power(lambda, shift, unit, cap);
    double[] t = new double[logs.length];
    for (int row = 0; row < t.length; row++) {
      t[row] = scale.ofLog(logs[row]);
    }
    return new Transformed(scale, t, (lambda - 1) * Vectors.sum(logs) / t.length - Math.log(unit));
  }

  private double[] logs(double shift) {
    double[] logs = new double[values.length];
    for (int row = 0; row < logs.length; row++) {
      logs[row] = Math.log((values[row] + shift) / (mean + shift));
    }
    return logs;
  }
}
