package org.smallarea.math.poverty;

/**
 * An indicator of one area or group. What is undefined is NaN.
 *
 * @param se the root mean squared error, as an estimate of the actual population's value
 */
public record PovertyEstimate(double value, double se, double lower, double upper) {
  static PovertyEstimate alone(double value) {
    return new PovertyEstimate(
        Double.isFinite(value) ? value : Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }
}
