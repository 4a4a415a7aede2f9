package org.smallarea.math.gp.posterior;

import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Hyperparameters;

/** The prior N(0, K) of the latent values at the sample's profiles. */
public interface Prior {
  /** Combines the prior with a Gaussian likelihood of this diagonal curvature W. */
  Posterior condition(double[] curvature, RunContext context);

  /** The prior at other standard deviations. The length scales must be this prior's. */
  Prior withDeviations(Hyperparameters values, RunContext context);
}
