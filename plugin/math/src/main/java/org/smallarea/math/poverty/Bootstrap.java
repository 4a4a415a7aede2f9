package org.smallarea.math.poverty;

/**
 * How the errors are found.
 *
 * @param replicates 0 for estimates alone
 * @param residual whether unit errors are drawn from the sample's residuals, or are normal
 * @param drawOrder every area once, in an order that does not depend on that of the rows
 */
public record Bootstrap(
    int replicates, boolean residual, long seed, int[] drawOrder, double confidence) {}
