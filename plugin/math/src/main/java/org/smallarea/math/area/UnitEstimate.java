package org.smallarea.math.area;

/**
 * The mean of a reported unit; all NaN if it has no population.
 *
 * @param exact whether every one of its units was sampled, so that its error is 0
 * @param versusWhole its mean less that of its whole
 * @param size its number of units
 */
public record UnitEstimate(
    double estimate,
    double standardError,
    double lower,
    double upper,
    boolean exact,
    double versusWhole,
    double versusWholeError,
    double size) {

  public boolean isEmpty() {
    return size == 0;
  }
}
