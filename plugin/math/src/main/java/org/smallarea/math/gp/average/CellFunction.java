package org.smallarea.math.gp.average;

import org.smallarea.math.RunContext;
import org.smallarea.math.gp.profile.Blocks;

/** Something to average over an area's cells: a function of the latent value. */
public interface CellFunction {
  /** The latent value itself. */
  CellFunction LATENT = (mean, deviation) -> new Moments(mean, 1);

  /** The function's posterior mean in a cell, and that of its derivative. */
  record Moments(double value, double slope) {}

  Moments at(double mean, double deviation);

  /** How fast the argument that {@link Moments#slope} refers to moves with the latent value. */
  default double steepness() {
    return 1;
  }

  /** Whether {@link #variance} needs its means. */
  default boolean hasUncertainParameters() {
    return false;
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

  /** The function in each cell, with the variance that the latent value alone gives it. */
  default GroupAverages ofCells(double[] means, double[] deviations, RunContext context) {
    GroupAverages cells = GroupAverages.undefined(means.length);
    Blocks.forEach(
        means.length,
        context,
        (from, to, oneThread) -> {
          for (int i = from; i < to; i++) {
            Moments moments = at(means[i], deviations[i]);
            double error = deviations[i] * steepness() * moments.slope();
            cells.means()[i] = moments.value();
            cells.variances()[i] = error * error;
            cells.slopes()[i] = moments.slope();
          }
        });
    return cells;
  }
}
