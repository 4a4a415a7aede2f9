package org.smallarea.math.gp.search;

/**
 * The latent values of a fit nearby, from which inner iterations start.
 *
 * @param variances of those values, if the model iterates on them; else empty
 */
public record WarmStart(double[] values, double[] variances) {}
