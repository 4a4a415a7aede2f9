package org.smallarea.math.area;

/**
 * What a model says of the units that were not sampled, or of all units under the model mean. A
 * piece that has none may have any values.
 *
 * @param means R, each piece's expected mean
 * @param unitVariances u, each piece's average variance of one unit around its expected value
 */
public record UnseenMoments(double[] means, double[] unitVariances, TotalErrors errors) {}
