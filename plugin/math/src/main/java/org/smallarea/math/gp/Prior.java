package org.smallarea.math.gp;

import org.smallarea.math.RunContext;

/** The prior N(0, K) of the latent values at the sample's profiles. */
interface Prior {
  /** Combines the prior with a Gaussian likelihood of this diagonal curvature W. */
  Posterior condition(double[] curvature, RunContext context);
}
