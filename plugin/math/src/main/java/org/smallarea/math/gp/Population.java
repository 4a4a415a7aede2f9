package org.smallarea.math.gp;

import java.util.Arrays;

/**
 * The cells to predict and to average by area.
 *
 * @param counts how many units each cell stands for
 * @param areas the number of areas, which is above every cell's area code
 */
public record Population(Features cells, double[] counts, int areas) {
  /** Refuses a count that is negative or not finite, and an area code out of range. */
  public Population {
    if (counts.length != cells.rows()
        || !Arrays.stream(counts).allMatch(count -> count >= 0 && Double.isFinite(count))) {
      throw new IllegalArgumentException("each cell needs a finite count of at least 0");
    }
    if (Arrays.stream(cells.area()).anyMatch(area -> area >= areas)) {
      throw new IllegalArgumentException("an area code is not below " + areas);
    }
  }
}
