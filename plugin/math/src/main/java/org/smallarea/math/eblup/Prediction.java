package org.smallarea.math.eblup;

/**
 * The prediction of one area's mean.
 *
 * @param mse its estimated mean squared error
 * @param gamma the weight of the area's own data against the regression; 0 without a sample
 */
public record Prediction(double estimate, double mse, double gamma) {}
