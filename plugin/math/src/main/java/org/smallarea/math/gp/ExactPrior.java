package org.smallarea.math.gp;

import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.dense.Products;

/**
 * K in full.
 *
 * @param correlations the lower triangle of the squared-exponential term with amplitude 1
 * @param covariances the lower triangle of K
 */
record ExactPrior(Kernel kernel, Points points, double[][] correlations, double[][] covariances)
    implements Prior {
  private static final int ROWS_PER_TASK = 128;

  static ExactPrior of(Hyperparameters values, Points points, RunContext context) {
    Kernel kernel = new Kernel(values, points);
    int size = points.size();
    double[][] correlations = new double[size][];
    double[][] covariances = new double[size][];
    Parallel.forEach(
        (size + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
        context,
        task -> {
          int end = size - task * ROWS_PER_TASK;
          for (int i = Math.max(0, end - ROWS_PER_TASK); i < end; i++) {
            correlations[i] = new double[i + 1];
            covariances[i] = new double[i + 1];
            kernel.correlations(points, i, points, i + 1, correlations[i]);
            kernel.covariances(points, i, points, i + 1, correlations[i], covariances[i]);
            covariances[i][i] += kernel.nugget;
          }
        });
    return new ExactPrior(kernel, points, correlations, covariances);
  }

  @Override
  public Posterior condition(double[] curvature, RunContext context) {
    return new ExactPosterior(this, curvature, context);
  }

  double[] times(double[] weights) {
    return Products.symmetricTimes(covariances, weights);
  }
}
