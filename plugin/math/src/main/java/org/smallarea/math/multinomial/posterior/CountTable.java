package org.smallarea.math.multinomial.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.multinomial.cone.LogGamma;
import org.smallarea.math.numerics.Vectors;

/** Counts by area and category, sorted so that no result depends on the order of the areas. */
public final class CountTable {
  /** The counts that {@code areas} areas have in common. */
  record Row(double[] counts, int areas) {}

  private final double[][] counts;
  private final int[] sortedAreas;
  private final List<Row> distinctRows = new ArrayList<>();
  private final List<Tally> columns;
  private final Tally totals;
  private final double logCoefficients;

  public CountTable(double[][] counts) {
    this.counts = counts;
    sortedAreas =
        IntStream.range(0, counts.length)
            .boxed()
            .sorted(Comparator.comparing(area -> counts[area], Arrays::compare))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int first = 0, next = 0; first < counts.length; first = next) {
      double[] row = counts[sortedAreas[first]];
      while (next < counts.length && Arrays.equals(row, counts[sortedAreas[next]])) {
        next++;
      }
      if (Vectors.sum(row) > 0) {
        distinctRows.add(new Row(row, next - first));
      }
    }
    columns =
        IntStream.range(0, counts[0].length)
            .mapToObj(j -> new Tally(Arrays.stream(counts).mapToDouble(row -> row[j])))
            .toList();
    totals = new Tally(Arrays.stream(counts).mapToDouble(Vectors::sum));
    logCoefficients =
        distinctRows.stream().mapToDouble(row -> row.areas * logCoefficient(row.counts)).sum();
  }

  public int areas() {
    return counts.length;
  }

  public int categories() {
    return columns.size();
  }

  public double[] counts(int area) {
    return counts[area];
  }

  /** The area at a place in the sorted order. */
  public int areaAt(int rank) {
    return sortedAreas[rank];
  }

  /** The distinct rows that are not empty. */
  List<Row> distinctRows() {
    return distinctRows;
  }

  Tally column(int category) {
    return columns.get(category);
  }

  Tally totals() {
    return totals;
  }

  /** The sum of the logs of the multinomial coefficients. */
  double logCoefficients() {
    return logCoefficients;
  }

  private static double logCoefficient(double[] row) {
    double log = LogGamma.value(Vectors.sum(row) + 1);
    for (double count : row) {
      log -= LogGamma.value(count + 1);
    }
    return log;
  }
}
