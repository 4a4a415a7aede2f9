package org.smallarea.math.spacetime;

import java.util.stream.IntStream;
import org.smallarea.math.arealevel.AreaDesign;

/**
 * A row for each area and period that is observed or to be predicted, sorted by area. The arrays
 * are shared, not copied: do not change them.
 *
 * @param starts area i has the rows from {@code starts[i]} up to {@code starts[i + 1]}, maybe none
 * @param period each row's position in {@code times}
 * @param times the distinct periods, as whole steps from the first
 * @param direct NaN in a row that is not observed
 * @param variances the sampling variances of the observed rows, from 0
 * @param baseline the row of the same area from which each row's change is measured, or -1
 * @param design of full rank on the observed rows, which outnumber its terms
 */
public record AreaPanel(
    int[] starts,
    int[] period,
    double[] times,
    double[] direct,
    double[] variances,
    int[] baseline,
    AreaDesign design) {

  public int areas() {
    return starts.length - 1;
  }

  public int rows() {
    return direct.length;
  }

  boolean isObserved(int row) {
    return !Double.isNaN(direct[row]);
  }

  /** The areas with an observed row. */
  public int sampledAreas() {
    return (int)
        IntStream.range(0, areas())
            .filter(i -> IntStream.range(starts[i], starts[i + 1]).anyMatch(this::isObserved))
            .count();
  }

  /** The most rows of one area. */
  int longestSeries() {
    return IntStream.range(0, areas()).map(i -> starts[i + 1] - starts[i]).max().orElse(0);
  }
}
