package org.smallarea.math.multinomial.cone;

/**
 * The vectors that rise to the mode and then fall. Each cell but the mode is at most its inner
 * neighbour, the next cell towards the mode.
 */
public record Cone(int cells, int mode) {
  public Cone {
    if (mode < 0 || mode >= cells) {
      throw new IllegalArgumentException("mode " + mode + " is not in [0, " + cells + ")");
    }
  }

  /** The neighbour towards the mode, of any other cell. */
  public int inner(int cell) {
    return cell < mode ? cell + 1 : cell - 1;
  }

  /** The cell at a position of an order that goes up each arm in turn and ends at the mode. */
  public int inwards(int position) {
    return position < mode ? position : cells - 1 - (position - mode);
  }

  public boolean contains(double[] x) {
    for (int cell = 0; cell < cells; cell++) {
      if (cell != mode && !(x[cell] <= x[inner(cell)])) {
        return false;
      }
    }
    return true;
  }

  /** The log of the share of the simplex that the cone takes: 1 / (K (m − 1)! (K − m)!). */
  public double logShare() {
    return -Math.log(cells) - LogGamma.value(mode + 1) - LogGamma.value(cells - mode);
  }
}
