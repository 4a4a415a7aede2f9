package org.smallarea.math.gp.search;

import org.smallarea.math.gp.Hyperparameters;
import org.smallarea.math.numerics.optimize.QuasiNewton;

/** A model evaluated at one argument: the free hyperparameters' logs, then its own parameters. */
public interface FittedPoint extends QuasiNewton.Point {
  Hyperparameters hyperparameters();

  /** The parameters other than the kernel's. */
  double[] modelParameters();

  /** The objective without the hyperparameters' prior. */
  double logLikelihood();

  /** Whether the inner iterations converged. */
  boolean settled();

  WarmStart warmStart();
}
