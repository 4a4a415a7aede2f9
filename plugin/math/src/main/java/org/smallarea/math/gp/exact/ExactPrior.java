package org.smallarea.math.gp.exact;

import java.util.function.ObjIntConsumer;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Hyperparameters;
import org.smallarea.math.gp.kernel.Kernel;
import org.smallarea.math.gp.posterior.Posterior;
import org.smallarea.math.gp.posterior.Prior;
import org.smallarea.math.gp.profile.Blocks;
import org.smallarea.math.gp.profile.Points;
import org.smallarea.math.numerics.dense.Products;

/**
 * K in full.
 *
 * @param correlations the lower triangle of the squared-exponential term with amplitude 1
 * @param covariances the lower triangle of K
 */
public record ExactPrior(
    Kernel kernel, Points points, double[][] correlations, double[][] covariances)
    implements Prior {
  public static ExactPrior of(Hyperparameters values, Points points, RunContext context) {
    Kernel kernel = new Kernel(values, points);
    double[][] correlations =
        triangle(
            points.size(), context, (row, i) -> kernel.correlations(points, i, points, i + 1, row));
    return of(kernel, points, correlations, context);
  }

  private static ExactPrior of(
      Kernel kernel, Points points, double[][] correlations, RunContext context) {
    double[][] covariances =
        triangle(
            points.size(),
            context,
            (row, i) -> {
              kernel.covariances(points, i, points, i + 1, correlations[i], row);
              row[i] += kernel.nugget;
            });
    return new ExactPrior(kernel, points, correlations, covariances);
  }

  /** Fills the longest rows first, so that the threads finish together. */
  private static double[][] triangle(int size, RunContext context, ObjIntConsumer<double[]> fill) {
    double[][] rows = new double[size][];
    Blocks.forEach(
        size,
        context,
        (from, to, oneThread) -> {
          for (int i = size - to; i < size - from; i++) {
            rows[i] = new double[i + 1];
            fill.accept(rows[i], i);
          }
        });
    return rows;
  }

  @Override
  public Prior withDeviations(Hyperparameters values, RunContext context) {
    return of(new Kernel(values, points), points, correlations, context);
  }

  @Override
  public Posterior condition(double[] curvature, RunContext context) {
    return new ExactPosterior(this, curvature, context);
  }

  double[] times(double[] weights) {
    return Products.symmetricTimes(covariances, weights);
  }
}
