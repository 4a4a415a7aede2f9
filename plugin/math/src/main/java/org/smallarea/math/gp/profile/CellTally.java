package org.smallarea.math.gp.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.area.Accumulator;
import org.smallarea.math.area.CellBatch;
import org.smallarea.math.gp.Features;
import org.smallarea.math.numerics.Vectors;

/**
 * Gathers a population that arrives in batches into its distinct profiles within each piece. Of a
 * row it keeps only the number of its entry.
 */
public final class CellTally implements Accumulator {
  /** Rows wait until there are this many, or as many as entries, so merging takes linear time. */
  private static final int LEAST_WAITING = 1 << 16;

  private final Function<CellBatch, Features> features;
  private final LongConsumer beforeMerging;
  private final RunContext context;
  private final int[] entryOfRow;
  private final List<CellBatch> waiting = new ArrayList<>();
  private int waitingRows;
  private @Nullable PieceCells entries;

  /**
   * Starts an empty tally.
   *
   * @param features picks the model's covariates from a batch
   * @param beforeMerging is told how many entries and rows are about to be held, and may refuse
   */
  public CellTally(
      int tableRows,
      Function<CellBatch, Features> features,
      LongConsumer beforeMerging,
      RunContext context) {
    this.context = context;
    this.features = features;
    this.beforeMerging = beforeMerging;
    entryOfRow = new int[tableRows];
    Arrays.fill(entryOfRow, -1);
  }

  @Override
  public void add(CellBatch batch) {
    waiting.add(batch);
    waitingRows += batch.rows();
    if (waitingRows >= Math.max(LEAST_WAITING, size())) {
      merge();
    }
  }

  private int size() {
    return entries == null ? 0 : entries.counts().length;
  }

  /** The entries so far come first and are distinct, so they keep their numbers. */
  private void merge() {
    int next = size();
    beforeMerging.accept((long) next + waitingRows);
    List<PieceCells> parts = new ArrayList<>(Stream.ofNullable(entries).toList());
    waiting.forEach(
        batch -> parts.add(new PieceCells(features.apply(batch), batch.piece(), batch.count())));
    PieceCells all = PieceCells.joined(parts);
    ProfileIndex index = new ProfileIndex(all.withPieces(), context);
    for (CellBatch batch : waiting) {
      for (long row : batch.tableRow()) {
        entryOfRow[(int) row] = index.profileOfRow()[next++];
      }
    }
    int[] firsts = index.firstRows();
    entries =
        new PieceCells(
            Selection.select(all.cells(), firsts),
            Vectors.take(all.piece(), firsts),
            Vectors.sumByGroup(all.counts(), index.profileOfRow(), firsts.length));
    waiting.clear();
    waitingRows = 0;
  }

  /** The entries in order of first appearance. There must have been a batch. */
  public PieceCells entries() {
    if (!waiting.isEmpty()) {
      merge();
    }
    return Objects.requireNonNull(entries);
  }

  /** Each table row's position among the {@link #entries}, or -1 if it never came. */
  public int[] entryOfRow() {
    entries();
    return entryOfRow;
  }
}
