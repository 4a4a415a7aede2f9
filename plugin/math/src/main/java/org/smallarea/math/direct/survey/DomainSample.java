package org.smallarea.math.direct.survey;

import java.util.function.IntUnaryOperator;
import org.smallarea.math.numerics.Sorting;

/**
 * A sample's rows arranged by domain: an area, or a subgroup of one. A row's place in that
 * arrangement is its <i>position</i>, and domain d has positions {@code start(d)} to {@code end(d)
 * - 1}. Weights may be negative, as after calibration. A row of weight zero does not count as a
 * row.
 */
public final class DomainSample {
  private final int[] starts;
  private final int[] positionOfRow;
  private final double[] weights;
  private final double[] weightOfDomain;
  private final int[] rowsOfDomain;

  /** A counting sort, which places the rows in the order that {@code rowOfTurn} gives them. */
  private DomainSample(
      int[] domainOfRow, int domains, double[] weightOfRow, IntUnaryOperator rowOfTurn) {
    starts = new int[domains + 1];
    for (int domain : domainOfRow) {
      if (domain < 0 || domain >= domains) {
        throw new IllegalArgumentException("index " + domain + " is not in [0, " + domains + ")");
      }
      starts[domain + 1]++;
    }
    for (int domain = 0; domain < domains; domain++) {
      starts[domain + 1] += starts[domain];
    }
    int[] next = starts.clone();
    positionOfRow = new int[domainOfRow.length];
    for (int turn = 0; turn < domainOfRow.length; turn++) {
      int row = rowOfTurn.applyAsInt(turn);
      positionOfRow[row] = next[domainOfRow[row]]++;
    }
    weights = arranged(weightOfRow);
    weightOfDomain = sums(weights);
    rowsOfDomain = new int[domains];
    for (int domain = 0; domain < rowsOfDomain.length; domain++) {
      for (int i = start(domain); i < end(domain); i++) {
        rowsOfDomain[domain] += weights[i] == 0 ? 0 : 1;
      }
    }
  }

  /** Each domain's rows keep their order. */
  public static DomainSample of(int[] domainOfRow, int domains, double[] weightOfRow) {
    return new DomainSample(domainOfRow, domains, weightOfRow, turn -> turn);
  }

  /** Each domain's rows are in ascending order of the response, as ranks and quantiles need. */
  public static DomainSample ranked(
      int[] domainOfRow, int domains, double[] weightOfRow, double[] responseOfRow) {
    int[] ascending = Sorting.ascending(responseOfRow);
    return new DomainSample(domainOfRow, domains, weightOfRow, turn -> ascending[turn]);
  }

  public int domains() {
    return starts.length - 1;
  }

  public int positions() {
    return positionOfRow.length;
  }

  public int start(int domain) {
    return starts[domain];
  }

  public int end(int domain) {
    return starts[domain + 1];
  }

  /** The domain's number of rows whose weight is not zero. */
  public int rows(int domain) {
    return rowsOfDomain[domain];
  }

  /** The sum of the domain's weights. */
  public double weight(int domain) {
    return weightOfDomain[domain];
  }

  /** The weights by position. Do not change the array. */
  public double[] weights() {
    return weights;
  }

  /** A value per row, by position. */
  public double[] arranged(double[] ofRow) {
    double[] byPosition = new double[positions()];
    arrange(ofRow, byPosition);
    return byPosition;
  }

  /** A code per row, by position. */
  public int[] arranged(int[] ofRow) {
    int[] byPosition = new int[positions()];
    for (int row = 0; row < byPosition.length; row++) {
      byPosition[positionOfRow[row]] = ofRow[row];
    }
    return byPosition;
  }

  /**
   * Reading in order and writing out of order is far quicker than the reverse for a cold column.
   */
  void arrange(double[] ofRow, double[] byPosition) {
    for (int row = 0; row < positionOfRow.length; row++) {
      byPosition[positionOfRow[row]] = ofRow[row];
    }
  }

  /** Each domain's sum of values that are given by position. */
  public double[] sums(double[] values) {
    double[] sums = new double[domains()];
    for (int domain = 0; domain < sums.length; domain++) {
      double sum = 0;
      for (int i = start(domain), end = end(domain); i < end; i++) {
        sum += values[i];
      }
      sums[domain] = sum;
    }
    return sums;
  }

  /** Each domain's Σwy, with both given by position. */
  public double[] weightedSums(double[] w, double[] y) {
    double[] sums = new double[domains()];
    for (int domain = 0; domain < sums.length; domain++) {
      double sum = 0;
      for (int i = start(domain), end = end(domain); i < end; i++) {
        sum += w[i] * y[i];
      }
      sums[domain] = sum;
    }
    return sums;
  }
}
