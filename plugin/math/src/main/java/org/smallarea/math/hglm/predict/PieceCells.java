package org.smallarea.math.hglm.predict;

import org.jspecify.annotations.Nullable;
import org.smallarea.math.area.Accumulator;
import org.smallarea.math.area.CellBatch;
import org.smallarea.math.area.Partition;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.design.TermLayout;

/** The {@link CellSums} of each piece of a population. */
public final class PieceCells implements Accumulator {
  private final LinearPredictor predictor;
  private final TermLayout layout;
  private final int[] areaOfPiece;

  /** Null until the piece has a cell: most have none in a sample. */
  private final @Nullable CellSums[] sums;

  public PieceCells(LinearPredictor predictor, TermLayout layout, Partition partition) {
    this.predictor = predictor;
    this.layout = layout;
    areaOfPiece = partition.areaOfPiece();
    sums = new CellSums[areaOfPiece.length];
  }

  @Override
  public void add(CellBatch batch) {
    SparseDesign design = layout.design(batch.covariates());
    double[] scratch = new double[1 + design.numeric().size()];
    for (int row = 0; row < batch.rows(); row++) {
      int piece = batch.piece()[row];
      CellSums cells = of(piece);
      cells.add(design, row, batch.count()[row], scratch);
      sums[piece] = cells;
    }
  }

  public CellSums of(int piece) {
    CellSums cells = sums[piece];
    return cells == null ? new CellSums(predictor, areaOfPiece[piece]) : cells;
  }
}
