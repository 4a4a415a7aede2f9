package org.smallarea.nodes.areas;

import static org.smallarea.nodes.options.SharedPorts.POPULATION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.smallarea.math.RunContext;
import org.smallarea.math.area.Accumulator;
import org.smallarea.math.area.CellBatch;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.SkippedRows;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.run.NodeRun;

/**
 * The one reader of a population, which holds a batch at a time. A first pass checks and skips
 * rows, and learns the areas, levels, sizes and ranges that a fit needs. Models then add up the
 * rows in further passes. A population that is small beside the heap is parsed only once.
 *
 * <p>Areas, pieces and levels are numbered in order of first appearance.
 */
public final class PopulationScan {
  /** The share of a run's progress that the first pass takes. */
  public static final double FIRST_PASS = 0.1;

  /** The share of the heap that coded batches may take, to spare the host a second reading. */
  private static final double KEPT_SHARE = 0.1;

  private final NodeRun run;
  private final PopulationColumns columns;
  private final BatchCoder coder;
  private final SkippedRows skipped = new SkippedRows();
  private final Extremes[] extremes;
  private final List<BitSet> peopledLevels;
  private final List<CellBatch> kept = new ArrayList<>();
  private boolean keeping = true;
  private double[] sizes = new double[0];
  private double[] rows = new double[0];
  private boolean wholeCounts = true;
  private long usedRows;

  private PopulationScan(NodeRun run, PopulationColumns columns) {
    this.run = run;
    this.columns = columns;
    coder = new BatchCoder(run, columns);
    extremes = new Extremes[columns.numeric().size()];
    Arrays.fill(extremes, Extremes.NONE);
    peopledLevels = Stream.generate(BitSet::new).limit(columns.categorical().size()).toList();
  }

  /** Makes the first pass. The population must be connected. */
  public static PopulationScan of(NodeRun run, PopulationColumns columns) {
    PopulationScan scan = new PopulationScan(run, columns);
    if (scan.read(scan::learn, scan.skipped, run.context().part(0, FIRST_PASS)) == 0) {
      throw UsedRows.noRows(POPULATION);
    }
    scan.skipped.report(run, POPULATION);
    return scan;
  }

  private long read(Accumulator accumulator, SkippedRows tally, RunContext context) {
    long[] next = {0};
    run.batches(POPULATION)
        .forEach(
            (batch, done) -> {
              accumulator.add(coder.code(UsedRows.ofBatch(run, POPULATION, batch, next[0]), tally));
              next[0] += batch.rows();
              context.progress(done);
            });
    return next[0];
  }

  private void learn(CellBatch batch) {
    if (sizes.length < pieces()) {
      sizes = Arrays.copyOf(sizes, 2 * pieces());
      rows = Arrays.copyOf(rows, sizes.length);
    }
    double[] count = batch.count();
    for (int row = 0; row < count.length; row++) {
      sizes[batch.piece()[row]] += count[row];
      rows[batch.piece()[row]]++;
      wholeCounts &= count[row] == Math.rint(count[row]);
    }
    Arrays.setAll(extremes, j -> extremes[j].including(batch.covariates().numeric().get(j), batch));
    for (int c = 0; c < peopledLevels.size(); c++) {
      int[] codes = batch.covariates().codes().get(c);
      BitSet peopled = peopledLevels.get(c);
      for (int row = 0; row < codes.length; row++) {
        if (count[row] > 0 && !peopled.get(codes[row])) {
          peopled.set(codes[row]);
        }
      }
    }
    usedRows += batch.rows();
    keep(batch);
  }

  private void keep(CellBatch batch) {
    double bytesPerRow = 24 + 8 * extremes.length + 4 * peopledLevels.size();
    keeping &= bytesPerRow * usedRows < KEPT_SHARE * Runtime.getRuntime().maxMemory();
    if (keeping) {
      kept.add(batch);
    } else {
      kept.clear();
    }
  }

  /** Hands the rows that were not skipped to a model, in the table's order. */
  public void addUp(Accumulator accumulator, RunContext context) {
    if (!keeping) {
      read(accumulator, new SkippedRows(), context);
      return;
    }
    for (int batch = 0; batch < kept.size(); batch++) {
      accumulator.add(kept.get(batch));
      context.progress((batch + 1.0) / kept.size());
    }
  }

  public PopulationColumns columns() {
    return columns;
  }

  /** Empty if there is no area column. */
  public Optional<Labels> areaLabels() {
    return coder.areas.map(LabelBook::labels);
  }

  public Labels keyLabels(int key) {
    return coder.keys.get(key).labels();
  }

  public Labels levels(String category) {
    return coder.categories.get(columns.categorical().indexOf(category)).labels();
  }

  /** Whether any row with this level has a count above zero. */
  boolean isPeopled(String category, int level) {
    return peopledLevels.get(columns.categorical().indexOf(category)).get(level);
  }

  public Extremes extremes(String numeric) {
    return extremes[columns.numeric().indexOf(numeric)];
  }

  /** Without keys, the pieces are the areas. */
  public int pieces() {
    return coder.pieces.count();
  }

  public int[] areaOfPiece() {
    return coder.pieces.areas();
  }

  public int[] levelOfPiece(int key) {
    return coder.pieces.levels(key);
  }

  /** The sum of each piece's counts. */
  public double[] pieceSizes() {
    return Arrays.copyOf(sizes, pieces());
  }

  /** How many rows of each piece were not skipped. */
  public double[] pieceRows() {
    return Arrays.copyOf(rows, pieces());
  }

  /** The sum of the counts of each of the first so many areas, which must include the table's. */
  public double[] areaSizes(int areas) {
    return Vectors.sumByGroup(pieceSizes(), areaOfPiece(), areas);
  }

  public boolean hasWholeCounts() {
    return wholeCounts;
  }

  /** Whether any of the area's rows were skipped. */
  public boolean lostRows(int area) {
    return coder.incomplete.get(area);
  }

  BitSet areasThatLostRows() {
    return (BitSet) coder.incomplete.clone();
  }

  public long usedRows() {
    return usedRows;
  }

  public long skippedRows() {
    return skipped.count();
  }
}
