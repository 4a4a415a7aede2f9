package org.smallarea.math.poverty.model;

import org.smallarea.math.design.SparseDesign;

/**
 * A survey of incomes. The arrays are shared: do not change them.
 *
 * @param design of full rank
 * @param area of each row, from 0 to {@code areas - 1}. An area may have no row
 * @param weight positive, on any scale; all 1 without weights
 */
public record IncomeSample(
    SparseDesign design, int[] area, int areas, double[] income, double[] weight) {
  public IncomeSample {
    int rows = design.rows();
    if (area.length != rows || income.length != rows || weight.length != rows) {
      throw new IllegalArgumentException("need an area, income and weight for " + rows + " rows");
    }
  }

  public int rows() {
    return design.rows();
  }
}
