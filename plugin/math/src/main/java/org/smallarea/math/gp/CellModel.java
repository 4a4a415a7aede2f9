package org.smallarea.math.gp;

import org.smallarea.math.RunContext;

/**
 * The joint posterior of the latent values at distinct new cells. Its covariance Σ is never formed:
 * the part that the data shape is carried by a vector of loadings for each cell, and an area needs
 * only their weighted sum. Safe to use from several threads.
 */
interface CellModel {
  /**
   * Some cells' predictions, with the cell as the last index.
   *
   * @param means a row for each weight vector
   * @param own a part of the variance that no other cell shares and that the caller adds up
   * @param omitted the share of the squared-exponential term that is treated as independent noise
   */
  record Block(
      double[][] means, double[] variances, double[][] loadings, double[] own, double[] omitted) {}

  Block predict(Points cells, RunContext context);

  /**
   * gᵀΣg over all the cells of one area, for each row g of {@code weights}, less the part from the
   * cells' own variances.
   *
   * @param loadings for each g, the sum of the cells' loadings weighted by it
   */
  double[] sharedVariances(
      Points cells, double[][] weights, double[][] loadings, RunContext context);
}
