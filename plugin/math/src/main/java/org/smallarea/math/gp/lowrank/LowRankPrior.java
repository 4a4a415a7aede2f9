package org.smallarea.math.gp.lowrank;

import java.util.Arrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Hyperparameters;
import org.smallarea.math.gp.kernel.Kernel;
import org.smallarea.math.gp.posterior.Posterior;
import org.smallarea.math.gp.posterior.Prior;

/**
 * f = Φu + v + e: the {@link Basis} with standard normal coefficients u, an effect v for each area,
 * and an effect e for each profile. The last holds the nugget and what the basis omits of the
 * squared-exponential term, so that the diagonal of K is exact.
 *
 * @param scales the standard deviation by which each basis column is multiplied to give Φ
 * @param own the variance of each profile's e
 */
public record LowRankPrior(Kernel kernel, Basis basis, double[] scales, double[] own)
    implements Prior {

  /** The length scales must be those that the basis was built with. */
  public static LowRankPrior of(Hyperparameters values, Basis basis) {
    Kernel kernel = new Kernel(values, basis.sample());
    double[] scales = new double[basis.width()];
    Arrays.setAll(scales, m -> Math.sqrt(Kernel.variance(values, basis.termOf(m))));
    double[] own = new double[basis.sample().size()];
    Arrays.setAll(own, i -> kernel.nugget + kernel.surface * basis.omitted(i));
    return new LowRankPrior(kernel, basis, scales, own);
  }

  @Override
  public Posterior condition(double[] curvature, RunContext context) {
    return new LowRankPosterior(this, curvature, context);
  }

  @Override
  public Prior withDeviations(Hyperparameters values, RunContext context) {
    return of(values, basis);
  }

  /** Φᵀx. */
  double[] project(double[] x, RunContext context) {
    return scaled(basis.project(x, context));
  }

  /** Φu. */
  double[] expand(double[] u, RunContext context) {
    return basis.expand(scaled(u), context);
  }

  double[] scaled(double[] byColumn) {
    double[] scaled = new double[scales.length];
    Arrays.setAll(scaled, m -> byColumn[m] * scales[m]);
    return scaled;
  }

  public double[] sumByArea(double[] x) {
    double[] sums = new double[basis.areas()];
    for (int i = 0; i < x.length; i++) {
      sums[basis.areaOf(i)] += x[i];
    }
    return sums;
  }
}
