package org.smallarea.math.direct.survey;

import java.util.Arrays;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Sorting;
import org.smallarea.math.numerics.Vectors;

/**
 * A sample's rows arranged by domain: an area, or a subgroup of one. A row's place in that
 * arrangement is its <i>position</i>, and domain d has positions {@code start(d)} to {@code end(d)
 * - 1}. Weights may be negative, as after calibration. A row of weight zero does not count as a
 * row.
 */
public final class DomainSample {
  private final Groups groups;
  private final int[] rowAt;
  private final double[] weights;
  private final double[] weightOfDomain;
  private final int[] rowsOfDomain;

  private DomainSample(Groups groups, int[] rowAt, double[] weightOfRow) {
    this.groups = groups;
    this.rowAt = rowAt;
    weights = arranged(weightOfRow);
    weightOfDomain = sums(weights);
    rowsOfDomain = new int[groups.count()];
    for (int domain = 0; domain < rowsOfDomain.length; domain++) {
      for (int i = start(domain); i < end(domain); i++) {
        rowsOfDomain[domain] += weights[i] == 0 ? 0 : 1;
      }
    }
  }

  /** Each domain's rows keep their order. */
  public static DomainSample of(int[] domainOfRow, int domains, double[] weightOfRow) {
    Groups groups = new Groups(domainOfRow, domains);
    int[] rowAt = new int[domainOfRow.length];
    Arrays.setAll(rowAt, groups::row);
    return new DomainSample(groups, rowAt, weightOfRow);
  }

  /** Each domain's rows are in ascending order of the response, as ranks and quantiles need. */
  public static DomainSample ranked(
      int[] domainOfRow, int domains, double[] weightOfRow, double[] responseOfRow) {
    int[] ascending = Sorting.ascending(responseOfRow);
    Groups groups =
        new Groups(Arrays.stream(ascending).map(row -> domainOfRow[row]).toArray(), domains);
    int[] rowAt = new int[domainOfRow.length];
    Arrays.setAll(rowAt, position -> ascending[groups.row(position)]);
    return new DomainSample(groups, rowAt, weightOfRow);
  }

  public int domains() {
    return groups.count();
  }

  public int positions() {
    return rowAt.length;
  }

  public int start(int domain) {
    return groups.start(domain);
  }

  public int end(int domain) {
    return groups.end(domain);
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
    return Vectors.take(ofRow, rowAt);
  }

  /** A code per row, by position. */
  public int[] arranged(int[] ofRow) {
    int[] byPosition = new int[rowAt.length];
    Arrays.setAll(byPosition, position -> ofRow[rowAt[position]]);
    return byPosition;
  }

  void arrange(double[] ofRow, double[] byPosition) {
    for (int position = 0; position < rowAt.length; position++) {
      byPosition[position] = ofRow[rowAt[position]];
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
