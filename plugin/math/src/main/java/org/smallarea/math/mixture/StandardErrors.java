package org.smallarea.math.mixture;

/**
 * Jackknife standard errors for a single-stage design.
 *
 * @param errors the standard error of each estimate; all NaN unless the outcome is {@code COMPUTED}
 * @param replicates the number of refits
 * @param grouped whether each refit left out a random group, not a single unit
 * @param unconverged the refits that ran out of iterations; they are used as they stood
 */
public record StandardErrors(
    Outcome outcome, MixtureEstimates errors, int replicates, boolean grouped, int unconverged) {

  /** Up to this many units are left out one at a time; more are dealt into this many groups. */
  public static final int MOST_REPLICATES = 200;

  /** Whether there are standard errors, or why not. */
  public enum Outcome {
    COMPUTED,
    /** The fit itself did not converge. */
    NOT_CONVERGED,
    /** A domain has one sampled unit. */
    SINGLE_UNIT_DOMAIN,
    /** Fewer than two sampled units have an inclusion probability below 1. */
    NO_RANDOM_UNITS,
    /** Without one of its units or groups the sample cannot be fitted. */
    UNUSABLE_REPLICATE
  }

  static StandardErrors none(Outcome reason, int domains) {
    MixtureEstimates missing = MixtureEstimates.fromCells(domains, cell -> Double.NaN);
    return new StandardErrors(reason, missing, 0, false, 0);
  }
}
