package org.smallarea.math.hglm;

/**
 * The predicted mean of an area. All is NaN for an area with no weight.
 *
 * @param standardError the root mean squared error of prediction. {@link HglmFit} takes λ and φ as
 *     known
 * @param unitVariance the average variance of one of its units around that unit's expected value
 */
public record AreaMean(
    double estimate, double standardError, double lower, double upper, double unitVariance) {}
