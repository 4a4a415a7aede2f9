package org.smallarea.math.multinomial.posterior;

/** Running sums of importance weights, whose mean estimates the marginal likelihood. */
public final class Weights {
  private long count;

  // The sums are of the weights over exp(logScale), the largest so far.
  private double logScale = -Double.MAX_VALUE;
  private double sum;
  private double sumOfSquares;

  void add(double logWeight) {
    include(1, logWeight, 1, 1);
  }

  public void add(Weights other) {
    include(other.count, other.logScale, other.sum, other.sumOfSquares);
  }

  public double logMean() {
    return logScale + Math.log(sum / count);
  }

  /** The standard error of {@link #logMean}. */
  public double standardError() {
    return Math.sqrt(Math.max(0, 1 / effectiveCount() - 1.0 / count));
  }

  /** How many equally weighted draws these are worth. */
  double effectiveCount() {
    return sum * sum / sumOfSquares;
  }

  private void include(long more, double otherScale, double otherSum, double otherSquares) {
    count += more;
    double scale = Math.max(logScale, otherScale);
    double own = Math.exp(logScale - scale);
    double other = Math.exp(otherScale - scale);
    sum = own * sum + other * otherSum;
    sumOfSquares = own * own * sumOfSquares + other * other * otherSquares;
    logScale = scale;
  }
}
