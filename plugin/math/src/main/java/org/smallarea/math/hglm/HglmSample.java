package org.smallarea.math.hglm;

import org.smallarea.math.Design;

/**
 * The rows to fit. The arrays are shared, not copied.
 *
 * @param design finite covariates, none of them redundant
 * @param area each row's area, in [0, areas); an area may have no rows
 * @param size each row's trials (binomial) or exposure (Poisson), above 0; otherwise 1
 */
public record HglmSample(
    Family family, Design design, int[] area, int areas, double[] response, double[] size) {

  /** Refuses arrays of unequal length, and values that the family cannot have. */
  public HglmSample {
    int rows = design.rows();
    if (area.length != rows || response.length != rows || size.length != rows) {
      throw new IllegalArgumentException(
          "area, response and size must each have " + rows + " rows");
    }
    for (int row = 0; row < rows; row++) {
      if (!isPossible(family, response[row], size[row])) {
        throw new IllegalArgumentException(
            "row " + row + " is not " + family + ": " + response[row] + " of size " + size[row]);
      }
    }
  }

  private static boolean isPossible(Family family, double response, double size) {
    return Double.isFinite(response)
        && Double.isFinite(size)
        && switch (family) {
          case BINOMIAL -> size > 0 && response >= 0 && response <= size;
          case POISSON -> size > 0 && response >= 0;
          case GAUSSIAN -> size == 1;
          case GAMMA -> size == 1 && response > 0;
        };
  }
}
