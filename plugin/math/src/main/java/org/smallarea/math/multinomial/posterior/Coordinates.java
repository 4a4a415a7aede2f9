package org.smallarea.math.multinomial.posterior;

/** A map from K − 1 free numbers u onto the profiles μ that a model allows. Immutable. */
interface Coordinates {
  /** A point that fits the pooled counts roughly. */
  double[] start(CountTable table);

  /** Sets the log of each μ over that of a reference category. */
  void toLogRatios(double[] u, double[] logRatios);

  /** The log of the Jacobian of {@link #toLogRatios}. */
  double logJacobian(double[] u);

  /**
   * Sets the gradient by u of {@link #logJacobian} plus a function with the given gradient by the
   * log ratios, which is overwritten.
   */
  void pullBack(double[] u, double[] byLogRatio, double[] gradient);
}
