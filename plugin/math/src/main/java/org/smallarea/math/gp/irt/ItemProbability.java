package org.smallarea.math.gp.irt;

import org.smallarea.math.gp.average.CellFunction;
import org.smallarea.math.gp.average.Logistic;
import org.smallarea.math.numerics.Vectors;

/**
 * The probability of a yes to one item. The cell model's weight vectors must be the trait's,
 * followed by those of {@link ItemInformation}.
 */
record ItemProbability(ItemParameters items, int item, double[][] itemCovariance)
    implements CellFunction {

  /** The slope is by the log odds, not by the trait, so that it survives a discrimination of 0. */
  @Override
  public Moments at(double mean, double deviation) {
    return Logistic.average(items.logOdds(item, mean), steepness() * deviation);
  }

  @Override
  public double steepness() {
    return Math.abs(items.discrimination(item));
  }

  @Override
  public boolean hasUncertainParameters() {
    return true;
  }

  /** Adds rᵀVr, where r is the estimate's derivative by the items, directly and through θ. */
  @Override
  public double variance(double latentVariance, double[] means, double total) {
    double slope = items.discrimination(item);
    double[] derivative = new double[itemCovariance.length];
    for (int k = 0; k < derivative.length; k++) {
      derivative[k] = -slope * means[1 + k];
    }
    derivative[2 * item] += means[0];
    derivative[2 * item + 1] -= total;
    double variance = slope * slope * latentVariance;
    for (int k = 0; k < derivative.length; k++) {
      variance += derivative[k] * Vectors.dot(itemCovariance[k], derivative);
    }
    return variance;
  }
}
