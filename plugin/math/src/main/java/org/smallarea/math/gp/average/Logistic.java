package org.smallarea.math.gp.average;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.smallarea.math.gp.average.CellFunction.Moments;
import org.smallarea.math.numerics.StandardNormal;

/** The logistic function σ, and its averages over a normal distribution. */
public final class Logistic {
  private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

  // Each rule is within about 1e-9 up to the standard deviation that it serves.
  private static final GaussIntegrator NARROW = RULES.hermite(10);
  private static final GaussIntegrator MEDIUM = RULES.hermite(24);
  private static final GaussIntegrator WIDE = RULES.hermite(64);

  private static final double TRAPEZOID_STEP = 0.5;
  private static final int TRAPEZOID_STEPS = 80;

  private Logistic() {}

  public static double of(double t) {
    return 1 / (1 + Math.exp(-t));
  }

  /** σ′(t) = σ(t)(1 − σ(t)), without losing the tails. */
  public static double slope(double t) {
    double small = Math.exp(-Math.abs(t));
    return small / ((1 + small) * (1 + small));
  }

  /** E[σ(t)] and E[σ′(t)] for a normal t. */
  public static Moments average(double mean, double deviation) {
    if (deviation > 2) {
      return overLogistic(mean, deviation);
    }
    GaussIntegrator rule = deviation <= 0.5 ? NARROW : deviation <= 1 ? MEDIUM : WIDE;
    double spread = Math.sqrt(2) * deviation;
    double probability = 0;
    double slope = 0;
    for (int k = 0; k < rule.getNumberOfPoints(); k++) {
      double t = mean + spread * rule.getPoint(k);
      double small = Math.exp(-Math.abs(t));
      double large = 1 / (1 + small);
      probability += rule.getWeight(k) * (t < 0 ? small * large : large);
      slope += rule.getWeight(k) * small * large * large;
    }
    return new Moments(Math.min(1, probability / Math.sqrt(Math.PI)), slope / Math.sqrt(Math.PI));
  }

  /**
   * Beside a wide normal σ is nearly a step, which Gauss-Hermite misses. E[σ(t)] = P(s &lt; t) for
   * a logistic variable s, so integrate over s instead.
   */
  private static Moments overLogistic(double mean, double deviation) {
    double probability = 0;
    double slope = 0;
    for (int k = -TRAPEZOID_STEPS; k <= TRAPEZOID_STEPS; k++) {
      double weight = TRAPEZOID_STEP * slope(k * TRAPEZOID_STEP);
      double z = (k * TRAPEZOID_STEP - mean) / deviation;
      probability += weight * StandardNormal.above(z);
      slope += weight * Math.exp(-z * z / 2);
    }
    return new Moments(Math.min(1, probability), slope / (deviation * Math.sqrt(2 * Math.PI)));
  }
}
