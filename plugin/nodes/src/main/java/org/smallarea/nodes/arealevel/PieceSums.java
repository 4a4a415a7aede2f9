package org.smallarea.nodes.arealevel;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.POPULATION;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.grouped;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.math.area.Accumulator;
import org.smallarea.math.area.CellBatch;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.sparse.SparseRows;
import org.smallarea.nodes.input.Numbering;
import org.smallarea.nodes.run.Limits;

/** Adds up each piece's numeric covariates, and its counts of the levels that it has. */
final class PieceSums implements Accumulator {
  private static final double BYTES_PER_PAIR = 60;

  private final double[][] sums;
  private final List<LevelCounts> categories;
  private final long[] firstRows;

  PieceSums(int pieces, int numeric, int categorical) {
    Limits.requireMemory(
        (double) Double.BYTES * pieces * numeric,
        "Averaging %s in %s of %s"
            .formatted(counted(numeric, "covariate"), counted(pieces, "area"), POPULATION.phrase()),
        "Choose fewer covariates");
    sums = new double[numeric][pieces];
    categories = Stream.generate(LevelCounts::new).limit(categorical).toList();
    firstRows = new long[pieces];
    Arrays.fill(firstRows, Long.MAX_VALUE);
  }

  @Override
  public void add(CellBatch batch) {
    int[] piece = batch.piece();
    double[] count = batch.count();
    for (int row = 0; row < piece.length; row++) {
      firstRows[piece[row]] = Math.min(firstRows[piece[row]], batch.tableRow()[row]);
    }
    for (int j = 0; j < sums.length; j++) {
      double[] values = batch.covariates().numeric().get(j);
      for (int row = 0; row < piece.length; row++) {
        sums[j][piece[row]] += count[row] * values[row];
      }
    }
    for (int c = 0; c < categories.size(); c++) {
      categories.get(c).add(piece, batch.covariates().codes().get(c), count);
    }
  }

  /** NaN for a piece with no units. */
  double[] means(int numeric, double[] sizes) {
    return IntStream.range(0, sizes.length).mapToDouble(p -> sums[numeric][p] / sizes[p]).toArray();
  }

  SparseRows shares(int category, int levels, double[] sizes) {
    LevelCounts counts = categories.get(category);
    Groups pairs = new Groups(Arrays.copyOf(counts.pieces, counts.pairs.size()), sizes.length);
    SparseRows.Builder shares = new SparseRows.Builder(sizes.length);
    for (int piece = 0; piece < sizes.length; piece++) {
      for (int i = pairs.start(piece); i < pairs.end(piece); i++) {
        shares.add(counts.levels[pairs.row(i)], counts.totals[pairs.row(i)] / sizes[piece]);
      }
      shares.endRow();
    }
    return shares.build(levels);
  }

  /** In the table, from 0. */
  long firstRow(int piece) {
    return firstRows[piece];
  }

  /** By pair of piece and level, in order of first appearance. */
  private static final class LevelCounts {
    private final Numbering pairs = new Numbering();
    private int[] pieces = new int[16];
    private int[] levels = new int[16];
    private double[] totals = new double[16];

    void add(int[] piece, int[] level, double[] count) {
      for (int row = 0; row < piece.length; row++) {
        if (count[row] > 0) {
          int pair = pairs.numberOf((long) piece[row] << Integer.SIZE | level[row]);
          if (pair == totals.length) {
            grow();
          }
          pieces[pair] = piece[row];
          levels[pair] = level[row];
          totals[pair] += count[row];
        }
      }
    }

    private void grow() {
      Limits.requireMemory(
          2 * BYTES_PER_PAIR * totals.length,
          "Adding up %s or more pairs of an area and a level in %s"
              .formatted(grouped(totals.length), POPULATION.phrase()),
          "Merge levels");
      pieces = Arrays.copyOf(pieces, 2 * totals.length);
      levels = Arrays.copyOf(levels, pieces.length);
      totals = Arrays.copyOf(totals, pieces.length);
    }
  }
}
