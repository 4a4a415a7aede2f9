package org.smallarea.math.multinomial.cone;

/** How finely {@link ConeProbability} integrates. */
public enum Precision {
  /** log C to about 1e-5. */
  FULL(15, 1.7, 0.55, 3.75),
  /** log C to about 0.05, several times as fast: a guide for draws that are then checked. */
  ROUGH(5, 0.55, 0.16, 2);

  /** A grid ends where its density has fallen by about this many logs. */
  final double depth;

  /**
   * Neighbours whose levels' square roots differ by d change places less often than exp(−d²).
   * Beyond this d, they are taken never to.
   */
  final double apart;

  private final double leastResolution;
  private final double resolutionPerCell;

  Precision(double depth, double leastResolution, double resolutionPerCell, double apart) {
    this.depth = depth;
    this.leastResolution = leastResolution;
    this.resolutionPerCell = resolutionPerCell;
    this.apart = apart;
  }

  /** Steps to a standard deviation. The more cells overlap, the steeper the functions. */
  double resolution(double overlappingCells) {
    return leastResolution + resolutionPerCell * overlappingCells;
  }
}
