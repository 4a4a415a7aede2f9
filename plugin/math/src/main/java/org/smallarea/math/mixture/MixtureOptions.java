package org.smallarea.math.mixture;

/**
 * The variant of the method to fit.
 *
 * @param poolSmall whether a domain with too few sampled units takes the pooled slope; one whose
 *     auxiliaries do not vary always does
 */
public record MixtureOptions(
    Weighting weighting, MStep mStep, boolean poolSmall, int maxIterations) {

  /** The recommended variant. */
  public static final MixtureOptions DEFAULT =
      new MixtureOptions(Weighting.PSEUDO, MStep.EXACT, true, 10_000);

  /** The variant that Wywiał published. */
  public static final MixtureOptions PUBLISHED =
      DEFAULT.withMStep(MStep.WITHIN_ONLY).withPoolSmall(false);

  /** What a unit counts for in the likelihood of the auxiliaries. */
  public enum Weighting {
    /** 1/π in the sample and 1/(1 − π) outside it. */
    PSEUDO,
    /** Every unit counts once. */
    UNIT
  }

  /** How the covariances of a domain's sampled and unsampled units are combined. */
  public enum MStep {
    /** Includes the spread between the two means, so that the likelihood never falls. */
    EXACT,
    /** Averages the two covariances. */
    WITHIN_ONLY
  }

  /** Refuses an iteration limit below 1. */
  public MixtureOptions {
    if (maxIterations < 1) {
      throw new IllegalArgumentException("maxIterations must be positive, not " + maxIterations);
    }
  }

  /** A copy with this weighting. */
  public MixtureOptions withWeighting(Weighting value) {
    return new MixtureOptions(value, mStep, poolSmall, maxIterations);
  }

  /** A copy with this update of the covariances. */
  public MixtureOptions withMStep(MStep value) {
    return new MixtureOptions(weighting, value, poolSmall, maxIterations);
  }

  /** A copy in which small domains do or do not take the pooled slope. */
  public MixtureOptions withPoolSmall(boolean value) {
    return new MixtureOptions(weighting, mStep, value, maxIterations);
  }

  /** A copy with this limit on the steps of EM. */
  public MixtureOptions withMaxIterations(int value) {
    return new MixtureOptions(weighting, mStep, poolSmall, value);
  }

  /** The fewest sampled units with which a domain keeps its own slope under {@link #poolSmall}. */
  static int unitsForOwnSlope(int auxiliaries) {
    return auxiliaries + 4;
  }
}
