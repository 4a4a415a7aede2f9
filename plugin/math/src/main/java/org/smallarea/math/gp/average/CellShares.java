package org.smallarea.math.gp.average;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.smallarea.math.gp.cells.DistinctCells;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Vectors;

/**
 * The cells that make up an area or another group of the population. A group without units has
 * none.
 *
 * @param cells positions among the {@link DistinctCells}, ascending
 * @param shares each cell's share of the group's units
 */
public record CellShares(int[] cells, double[] shares) {
  /** Adds up the population's rows by cell within each of the groups 0 to {@code groups - 1}. */
  public static List<CellShares> byGroup(
      DistinctCells cells, double[] counts, int[] groupOfRow, int groups) {
    Groups byCell = new Groups(cells.cellOfRow(), cells.size());
    int[] rows =
        IntStream.range(0, counts.length).map(byCell::row).filter(row -> counts[row] > 0).toArray();
    Groups byGroup = new Groups(Vectors.take(groupOfRow, rows), groups);
    List<CellShares> all = new ArrayList<>(groups);
    for (int group = 0; group < groups; group++) {
      int[] own = new int[byGroup.size(group)];
      double[] sums = new double[own.length];
      int size = 0;
      for (int i = byGroup.start(group); i < byGroup.end(group); i++) {
        int row = rows[byGroup.row(i)];
        if (size == 0 || own[size - 1] != cells.cellOfRow()[row]) {
          own[size++] = cells.cellOfRow()[row];
        }
        sums[size - 1] += counts[row];
      }
      double total = Vectors.sum(sums);
      double[] shares = new double[size];
      Arrays.setAll(shares, i -> sums[i] / total);
      all.add(new CellShares(Arrays.copyOf(own, size), shares));
    }
    return all;
  }

  public boolean isEmpty() {
    return cells.length == 0;
  }

  /** The average of a value by cell; 0 for a group without units. */
  public double average(double[] byCell) {
    double sum = 0;
    for (int i = 0; i < cells.length; i++) {
      sum += shares[i] * byCell[cells[i]];
    }
    return sum;
  }
}
