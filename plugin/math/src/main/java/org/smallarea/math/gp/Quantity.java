package org.smallarea.math.gp;

import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;

/** Something to average over an area's cells: a function of the latent value. */
interface Quantity {
  /** The latent value itself. */
  Quantity LATENT = (mean, deviation) -> new Moments(mean, 1);

  /** The function's posterior mean in a cell, and that of its derivative. */
  record Moments(double value, double slope) {}

  Moments at(double mean, double deviation);

  /** How fast the argument that {@link Moments#slope} refers to moves with the latent value. */
  default double steepness() {
    return 1;
  }

  /**
   * The variance of an area's estimate, where g is each cell's population share times its slope.
   *
   * @param latentVariance gᵀΣg
   * @param means gᵀK*ᵀa for each weight vector a of the cell model
   * @param total Σg
   */
  default double variance(double latentVariance, double[] means, double total) {
    return latentVariance;
  }

  /** The quantity in each cell, with the error that the latent value alone gives it. */
  default Marginals ofCells(Marginals latent, RunContext context) {
    double[] values = latent.values();
    double[] errors = latent.standardErrors();
    int perTask = 4096;
    Parallel.forEach(
        (values.length + perTask - 1) / perTask,
        context,
        task -> {
          for (int i = task * perTask; i < Math.min(values.length, (task + 1) * perTask); i++) {
            Moments moments = at(values[i], errors[i]);
            values[i] = moments.value();
            errors[i] *= steepness() * moments.slope();
          }
        });
    return new Marginals(values, errors);
  }
}
