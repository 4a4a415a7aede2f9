package org.smallarea.math.evaluation;

/**
 * How far estimates lie from the true values, each area counting equally.
 *
 * @param bias the mean of estimate − truth
 * @param coverage the share of the intervals that hold the truth; NaN without any
 * @param intervals how many areas have an interval
 */
public record Accuracy(double rmse, double bias, double coverage, int intervals) {

  /** An area whose {@code lower} or {@code upper} is NaN has no interval. */
  public static Accuracy of(double[] estimates, double[] lower, double[] upper, double[] truth) {
    int areas = truth.length;
    if (estimates.length != areas || lower.length != areas || upper.length != areas) {
      throw new IllegalArgumentException("need an estimate and its limits for each true value");
    }
    double sum = 0;
    double squares = 0;
    double covered = 0;
    int intervals = 0;
    for (int i = 0; i < areas; i++) {
      double error = estimates[i] - truth[i];
      sum += error;
      squares += error * error;
      if (!Double.isNaN(lower[i]) && !Double.isNaN(upper[i])) {
        intervals++;
        covered += lower[i] <= truth[i] && truth[i] <= upper[i] ? 1 : 0;
      }
    }
    return new Accuracy(Math.sqrt(squares / areas), sum / areas, covered / intervals, intervals);
  }
}
