package org.smallarea.math.multinomial.posterior;

import java.util.Optional;
import org.smallarea.math.multinomial.cone.Cone;

/** A map from K − 1 free numbers u onto the profiles μ that a model allows. Immutable. */
interface Coordinates {
  /** The order that μ and the areas keep to, if any. */
  Optional<Cone> cone();

  /** A point that fits the pooled counts roughly. */
  double[] start(CountTable table);

  /** Sets the log of each μ over that of a reference category. */
  void toLogRatios(double[] u, double[] logRatios);

  /** The log of the Jacobian of {@link #toLogRatios}, over the allowed share of the simplex. */
  double logWeight(double[] u);

  /**
   * Sets the gradient by u of {@link #logWeight} plus a function with the given gradient by the log
   * ratios, which is overwritten.
   */
  void pullBack(double[] u, double[] byLogRatio, double[] gradient);
}
