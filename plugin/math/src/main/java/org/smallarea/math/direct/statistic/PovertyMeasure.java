package org.smallarea.math.direct.statistic;

import java.util.Arrays;
import org.smallarea.math.direct.survey.DomainSample;

/** Foster, Greer and Thorbecke's means of (1 − y/z)^α over incomes y under the line z. */
public enum PovertyMeasure {
  /** α = 0. */
  HEAD_COUNT,
  /** α = 1. */
  GAP,
  /** α = 2. */
  SEVERITY;

  /** The measure at a fixed line above 0, for incomes by position. */
  public Mean at(double line, DomainSample sample, double[] incomes) {
    double[] shortfalls = new double[incomes.length];
    Arrays.setAll(shortfalls, i -> incomes[i] < line ? power(1 - incomes[i] / line) : 0);
    return new Mean(sample, shortfalls);
  }

  private double power(double gap) {
    return switch (this) {
      case HEAD_COUNT -> 1;
      case GAP -> gap;
      case SEVERITY -> gap * gap;
    };
  }
}
