package org.smallarea.math.area;

import java.util.Arrays;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.design.TermLayout;

/** Each piece's total of every term, which is all that a linear model needs of a population. */
public final class CovariateSums implements Accumulator {
  private final TermLayout layout;
  private final double[][] sums;

  public CovariateSums(TermLayout layout, int pieces) {
    this.layout = layout;
    sums = new double[pieces][layout.terms()];
  }

  @Override
  public void add(CellBatch batch) {
    add(batch, 1);
  }

  /** Takes out units that are known, and so need no prediction. */
  public void remove(CellBatch batch) {
    add(batch, -1);
  }

  private void add(CellBatch batch, double sign) {
    SparseDesign design = layout.design(batch.covariates());
    for (int row = 0; row < batch.rows(); row++) {
      design.addRow(row, sign * batch.count()[row], sums[batch.piece()[row]]);
    }
  }

  /** Each term's mean over a piece; not finite if it has no units. */
  public double[] means(int piece) {
    return Arrays.stream(sums[piece]).map(sum -> sum / sums[piece][0]).toArray();
  }
}
