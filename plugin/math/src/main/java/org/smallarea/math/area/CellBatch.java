package org.smallarea.math.area;

import org.smallarea.math.design.CodedRows;

/**
 * Some rows of a population. The arrays are shared: do not change them.
 *
 * @param count how many units each row stands for
 * @param tableRow each row's position in its table, from 0
 */
public record CellBatch(
    CodedRows covariates, int[] area, int[] piece, double[] count, long[] tableRow) {

  public int rows() {
    return area.length;
  }

  public CellBatch withCovariates(CodedRows recoded) {
    return new CellBatch(recoded, area, piece, count, tableRow);
  }
}
