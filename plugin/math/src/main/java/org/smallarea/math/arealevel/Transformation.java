package org.smallarea.math.arealevel;

import java.util.stream.IntStream;
import org.smallarea.math.numerics.Vectors;

/** A scale on which direct estimates are modelled, and the way back from it. */
public enum Transformation {
  NONE,
  LOG,
  LOGIT,
  /** asin √y, whose sampling variance hardly depends on y. */
  ARCSINE;

  /** −8, −7.8, …, 8. Unlike a Gauss rule, an even grid copes with the arcsine's cut at its ends. */
  private static final double[] POINTS =
      IntStream.rangeClosed(-40, 40).mapToDouble(i -> i / 5.0).toArray();

  private static final double[] WEIGHTS = normalWeights();

  /** An estimate on the original scale, with its root mean squared error and interval. */
  public record Restored(double estimate, double se, double lower, double upper) {}

  private static double[] normalWeights() {
    double[] weights = new double[POINTS.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = Math.exp(-POINTS[i] * POINTS[i] / 2);
    }
    double total = Vectors.sum(weights);
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= total;
    }
    return weights;
  }

  /** Whether y is in the range, or at an end of it, where it may have no finite image. */
  public boolean allows(double y) {
    return switch (this) {
      case NONE -> true;
      case LOG -> y >= 0;
      case LOGIT, ARCSINE -> y >= 0 && y <= 1;
    };
  }

  public double forward(double y) {
    return switch (this) {
      case NONE -> y;
      case LOG -> Math.log(y);
      case LOGIT -> Math.log(y / (1 - y));
      case ARCSINE -> Math.asin(Math.sqrt(y));
    };
  }

  /** The variance of {@code forward(y)}, by the delta method. */
  public double variance(double y, double variance) {
    return switch (this) {
      case NONE -> variance;
      case LOG -> variance / (y * y);
      case LOGIT -> variance / (y * (1 - y) * y * (1 - y));
      case ARCSINE -> variance / (4 * y * (1 - y));
    };
  }

  public double back(double theta) {
    return switch (this) {
      case NONE -> theta;
      case LOG -> Math.exp(theta);
      case LOGIT -> 1 / (1 + Math.exp(-theta));
      case ARCSINE -> {
        double sine = Math.sin(Math.max(0, Math.min(Math.PI / 2, theta)));
        yield sine * sine;
      }
    };
  }

  /**
   * Takes a normal prediction back to the original scale, correcting the bias of doing so (Slud and
   * Maiti 2006; Sugasawa and Kubokawa 2017).
   *
   * @param spread the variance over which the estimate is averaged
   * @param mse the whole mean squared error, which gives the error and the interval
   */
  public Restored restore(double mean, double spread, double mse, double criticalValue) {
    double sd = Math.sqrt(mse);
    double estimate = expected(mean, spread);
    return new Restored(
        estimate,
        this == NONE ? sd : Math.sqrt(squaredError(mean, mse, estimate)),
        back(mean - criticalValue * sd),
        back(mean + criticalValue * sd));
  }

  private double expected(double mean, double variance) {
    if (this == NONE || this == LOG) {
      return this == NONE ? mean : Math.exp(mean + variance / 2);
    }
    double sd = Math.sqrt(variance);
    double sum = 0;
    for (int i = 0; i < POINTS.length; i++) {
      sum += WEIGHTS[i] * back(mean + sd * POINTS[i]);
    }
    return Math.min(1, sum);
  }

  private double squaredError(double mean, double variance, double estimate) {
    if (this == LOG) {
      double expected = expected(mean, variance);
      double bias = expected - estimate;
      return expected * expected * Math.expm1(variance) + bias * bias;
    }
    double sd = Math.sqrt(variance);
    double sum = 0;
    for (int i = 0; i < POINTS.length; i++) {
      double error = back(mean + sd * POINTS[i]) - estimate;
      sum += WEIGHTS[i] * error * error;
    }
    return sum;
  }
}
