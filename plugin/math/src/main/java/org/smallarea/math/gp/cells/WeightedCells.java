package org.smallarea.math.gp.cells;

import java.util.stream.IntStream;
import org.smallarea.math.gp.profile.Points;

/**
 * Weighted sums over the same cells.
 *
 * @param cells positions among the {@link DistinctCells}, ascending
 * @param weights by weighting, then position in {@code cells}
 */
public record WeightedCells(int[] cells, double[][] weights) {
  public int size() {
    return cells.length;
  }

  /** The position of the first cell of each area that occurs, and lastly the size. */
  public int[] runs(Points all) {
    double[] area = all.area();
    return IntStream.rangeClosed(0, cells.length)
        .filter(i -> i == 0 || i == cells.length || area[cells[i]] != area[cells[i - 1]])
        .toArray();
  }
}
