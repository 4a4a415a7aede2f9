package org.smallarea.math.multinomial.posterior;

/** Running sums of importance weights, whose mean estimates the marginal likelihood. */
public final class Weights {
  private long count;

  // The sums are of the weights over exp(logScale), the largest so far.
  private double logScale = -Double.MAX_VALUE;
  private double sum;
  private double sumOfSquares;

  // The log ratios by which batches of rough weights were corrected: their number, sum and squares.
  private int corrections;
  private double correctionSum;
  private double correctionSquares;

  /** The sum of the corrected batches' squared sums. */
  private double batchSquares;

  void add(double logWeight) {
    include(1, logWeight, 1, 1, 0);
  }

  public void add(Weights other) {
    include(other.count, other.logScale, other.sum, other.sumOfSquares, other.batchSquares);
    corrections += other.corrections;
    correctionSum += other.correctionSum;
    correctionSquares += other.correctionSquares;
  }

  /** Scales one batch of rough weights by a random ratio. */
  void correct(double logRatio) {
    logScale += logRatio;
    corrections = 1;
    correctionSum = logRatio;
    correctionSquares = logRatio * logRatio;
    batchSquares = sum * sum;
  }

  public long count() {
    return count;
  }

  public double logMean() {
    return logScale + Math.log(sum / count);
  }

  /** The standard error of {@link #logMean}. */
  public double standardError() {
    double ofCorrections = correctionVariance() * batchSquares / (sum * sum);
    return Math.sqrt(Math.max(0, 1 / effectiveCount() - 1.0 / count) + ofCorrections);
  }

  /** The variance of the batches' log ratios: 0 unless the weights were rough. */
  public double correctionVariance() {
    return corrections < 2
        ? 0
        : Math.max(0, correctionSquares - correctionSum * correctionSum / corrections)
            / (corrections - 1);
  }

  /** How many equally weighted draws these are worth. */
  double effectiveCount() {
    return sum * sum / sumOfSquares;
  }

  private void include(
      long more, double otherScale, double otherSum, double otherSquares, double otherBatches) {
    count += more;
    double scale = Math.max(logScale, otherScale);
    double own = Math.exp(logScale - scale);
    double other = Math.exp(otherScale - scale);
    sum = own * sum + other * otherSum;
    sumOfSquares = own * own * sumOfSquares + other * other * otherSquares;
    batchSquares = own * own * batchSquares + other * other * otherBatches;
    logScale = scale;
  }
}
