package org.smallarea.math.mixture;

import java.util.function.IntToDoubleFunction;
import org.smallarea.math.numerics.Vectors;

/** Running sums of a study's errors, so that its memory does not grow with the replicates. */
final class StudyTally {
  private final MixtureEstimates truth;
  private final int domains;
  private final double[] errors;
  private final double[] squares;
  private final double[] fourthPowers;

  /** Each squared error times the direct estimator's. */
  private final double[] crossProducts;

  private final double[] intervals;
  private final double[] covered;
  private int replicates;
  private int unconverged;
  private long redrawn;

  /** The direct estimates in {@code truth} are the true values. */
  StudyTally(MixtureEstimates truth, int domains) {
    this.truth = truth;
    this.domains = domains;
    int cells = MixtureEstimates.cellCount(domains);
    errors = new double[cells];
    squares = new double[cells];
    fourthPowers = new double[cells];
    crossProducts = new double[cells];
    intervals = new double[cells];
    covered = new double[cells];
  }

  void countRedraw() {
    redrawn++;
  }

  void add(MixtureFit fit) {
    replicates++;
    unconverged += fit.converged() ? 0 : 1;
    for (int cell = 0; cell < errors.length; cell++) {
      double error = error(fit.estimates(), cell);
      double directError = error(fit.estimates(), truth.directCell(cell));
      double square = error * error;
      errors[cell] += error;
      squares[cell] += square;
      fourthPowers[cell] += square * square;
      crossProducts[cell] += square * (directError * directError);
    }
  }

  void addIntervals(MixtureEstimates estimates, MixtureEstimates standardErrors, double quantile) {
    for (int cell = 0; cell < errors.length; cell++) {
      if (standardErrors.at(cell) > 0) {
        intervals[cell]++;
        double halfWidth = quantile * standardErrors.at(cell);
        covered[cell] += Math.abs(error(estimates, cell)) <= halfWidth ? 1 : 0;
      }
    }
  }

  void merge(StudyTally other) {
    replicates += other.replicates;
    unconverged += other.unconverged;
    redrawn += other.redrawn;
    addTo(errors, other.errors);
    addTo(squares, other.squares);
    addTo(fourthPowers, other.fourthPowers);
    addTo(crossProducts, other.crossProducts);
    addTo(intervals, other.intervals);
    addTo(covered, other.covered);
  }

  StudyResult result() {
    return new StudyResult(
        table(cell -> squares[cell] / replicates),
        table(cell -> 100 * ratio(cell)),
        table(cell -> 100 * ratioError(cell)),
        table(cell -> 100 * Math.abs(errors[cell]) / Math.sqrt(squares[cell] * replicates)),
        table(cell -> 100 * covered[cell] / intervals[cell]),
        redrawn,
        unconverged);
  }

  private double error(MixtureEstimates estimates, int cell) {
    return estimates.at(cell) - truth.at(truth.directCell(cell));
  }

  private double ratio(int cell) {
    double direct = squares[truth.directCell(cell)];
    return direct > 0 ? squares[cell] / direct : Double.NaN;
  }

  /** The standard error of R = Σa/Σb is that of the mean of a − R·b, over the mean of b. */
  private double ratioError(int cell) {
    int direct = truth.directCell(cell);
    double ratio = ratio(cell);
    double residualSquares =
        fourthPowers[cell] - 2 * ratio * crossProducts[cell] + ratio * ratio * fourthPowers[direct];
    return Math.sqrt(Math.max(0, residualSquares) * replicates / (replicates - 1))
        / squares[direct];
  }

  private MixtureEstimates table(IntToDoubleFunction value) {
    return MixtureEstimates.fromCells(domains, value);
  }

  private static void addTo(double[] sums, double[] values) {
    Vectors.addScaled(sums, 1, values, 0, sums.length);
  }
}
