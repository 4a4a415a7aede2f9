package org.smallarea.math.gp;

import java.util.Optional;

/**
 * How a Gaussian process is fitted. Start from {@link #DEFAULT}.
 *
 * @param fixed hyperparameters to use as they are, in place of fitting those of {@code kernel}
 * @param seed picks the subsets of profiles that the low-rank path starts from
 */
public record GpOptions(KernelForm kernel, Optional<Hyperparameters> fixed, Path path, long seed) {
  /** The multilevel kernel, with fitted hyperparameters and the automatic path. */
  public static final GpOptions DEFAULT =
      new GpOptions(KernelForm.MULTILEVEL, Optional.empty(), Path.AUTOMATIC, 1);

  /** The terms that the kernel has. */
  public enum KernelForm {
    /** Intercept, slopes, level and area effects, and a squared-exponential surface. */
    MULTILEVEL,
    /** As published: the surface alone with amplitude 1, and for IRT a nugget of 1. */
    SQUARED_EXPONENTIAL
  }

  /** How the covariance matrix is held. */
  public enum Path {
    /** Exact up to {@link GpWorkload#EXACT_PROFILES} profiles, else low-rank. */
    AUTOMATIC,
    /** In full: time grows with the cube of the profiles. */
    EXACT,
    /** With the squared-exponential term approximated: time is linear in profiles and areas. */
    LOW_RANK
  }

  /** A copy with this kernel. */
  public GpOptions withKernel(KernelForm form) {
    return new GpOptions(form, fixed, path, seed);
  }

  /** A copy that uses these hyperparameters instead of fitting them. */
  public GpOptions withFixed(Hyperparameters hyperparameters) {
    return new GpOptions(kernel, Optional.of(hyperparameters), path, seed);
  }

  /** A copy with this path. */
  public GpOptions withPath(Path chosen) {
    return new GpOptions(kernel, fixed, chosen, seed);
  }

  /** A copy with this seed. */
  public GpOptions withSeed(long chosen) {
    return new GpOptions(kernel, fixed, path, chosen);
  }
}
