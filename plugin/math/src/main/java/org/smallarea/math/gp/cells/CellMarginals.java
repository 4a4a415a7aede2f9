package org.smallarea.math.gp.cells;

/**
 * The posterior of each cell's latent value.
 *
 * @param omitted the share of the squared-exponential term that is treated as independent noise
 */
public record CellMarginals(double[] means, double[] variances, double[] omitted) {
  static CellMarginals zeros(int cells) {
    return new CellMarginals(new double[cells], new double[cells], new double[cells]);
  }

  public void set(int from, CellMarginals block) {
    System.arraycopy(block.means, 0, means, from, block.means.length);
    System.arraycopy(block.variances, 0, variances, from, block.means.length);
    System.arraycopy(block.omitted, 0, omitted, from, block.means.length);
  }

  public double deviation(int cell) {
    return Math.sqrt(variances[cell]);
  }
}
