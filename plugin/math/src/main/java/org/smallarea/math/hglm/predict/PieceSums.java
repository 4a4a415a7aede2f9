package org.smallarea.math.hglm.predict;

import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.area.Accumulator;
import org.smallarea.math.area.CellBatch;
import org.smallarea.math.area.Partition;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.design.TermLayout;
import org.smallarea.math.numerics.Parallel;

/** The {@link CellSums} of each piece of a population. */
public final class PieceSums implements Accumulator {
  private static final int LEAST_PARALLEL_ROWS = 4_096;

  /** Neighbouring pieces lie together in memory, so they go to the same thread. */
  private static final int PIECES_IN_A_RUN = 16;

  private final RunContext context;
  private final LinearPredictor predictor;
  private final TermLayout layout;
  private final int[] areaOfPiece;

  /** Null until the piece has a cell: most have none in a sample. */
  private final @Nullable CellSums[] sums;

  public PieceSums(
      LinearPredictor predictor, TermLayout layout, Partition partition, RunContext context) {
    this.context = context;
    this.predictor = predictor;
    this.layout = layout;
    areaOfPiece = partition.areaOfPiece();
    sums = new CellSums[areaOfPiece.length];
  }

  @Override
  public void add(CellBatch batch) {
    SparseDesign design = layout.design(batch.covariates());
    // A piece belongs to one task, which adds its rows in order, so the threads change no digit.
    int tasks = batch.rows() < LEAST_PARALLEL_ROWS ? 1 : context.threads();
    Parallel.forEach(
        tasks,
        context,
        task -> {
          double[] scratch = new double[1 + design.numeric().size()];
          for (int row = 0; row < batch.rows(); row++) {
            int piece = batch.piece()[row];
            if (piece / PIECES_IN_A_RUN % tasks == task) {
              CellSums cells = sums[piece];
              if (cells == null) {
                cells = of(piece);
                sums[piece] = cells;
              }
              cells.add(design, row, batch.count()[row], scratch);
            }
          }
        });
  }

  public CellSums of(int piece) {
    CellSums cells = sums[piece];
    return cells == null ? new CellSums(predictor, areaOfPiece[piece]) : cells;
  }
}
