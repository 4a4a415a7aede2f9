package org.smallarea.math.gp.search;

import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;

/** What differs between the binomial and the item response model, for a search. */
public interface LatentModel<P extends FittedPoint> {
  /**
   * Evaluates the model.
   *
   * @param precision how far the value may fall short of its converged one
   */
  P at(
      SearchStage stage,
      double[] x,
      @Nullable WarmStart near,
      double precision,
      RunContext context);

  /** The gain in the objective that is too small to pursue. */
  double tolerance(SearchStage stage);

  /** The most curvature that a trial gives its latent value, at these parameters of the model. */
  double informationPerTrial(double[] parameters);
}
