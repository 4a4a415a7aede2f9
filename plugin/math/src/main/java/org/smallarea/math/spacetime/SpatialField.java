package org.smallarea.math.spacetime;

import org.smallarea.math.RunContext;

/** A normal field over the areas, with the sparse precision matrix K. Immutable. */
interface SpatialField {
  /** The field once data have added to its precision: H = K + diag(information). */
  interface Informed {
    /** log |H| − log |K|. */
    double logDeterminantRatio();

    /** H⁻¹b. */
    double[] solve(double[] b);

    /** The diagonal of H⁻¹. */
    double[] variances(RunContext context);
  }

  /** {@code correlation} is ρ, for a field that has one. */
  Informed given(double[] information, double correlation, RunContext context);

  /** The size of one factorisation. */
  long entries();
}
