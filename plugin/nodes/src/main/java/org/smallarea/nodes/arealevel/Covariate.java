package org.smallarea.nodes.arealevel;

import java.util.BitSet;
import java.util.List;
import org.smallarea.math.numerics.sparse.SparseRows;

/** A chosen column, with a value per domain. */
public sealed interface Covariate {
  String column();

  boolean isKnown(int domain);

  /** NaN where it is unknown. */
  record Numeric(String column, double[] values) implements Covariate {
    @Override
    public boolean isKnown(int domain) {
      return !Double.isNaN(values[domain]);
    }
  }

  /**
   * Each domain's shares of the levels; none where it is unknown.
   *
   * @param levels in sorted order
   */
  record Shares(String column, List<String> levels, SparseRows shares) implements Covariate {
    @Override
    public boolean isKnown(int domain) {
      return !shares.isEmpty(domain);
    }

    /** The levels that any of these domains has. */
    BitSet levelsIn(int[] domains) {
      BitSet present = new BitSet();
      for (int domain : domains) {
        for (int e = shares.starts()[domain]; e < shares.starts()[domain + 1]; e++) {
          present.set(shares.columns()[e]);
        }
      }
      return present;
    }
  }
}
