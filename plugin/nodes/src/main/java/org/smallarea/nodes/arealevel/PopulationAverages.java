package org.smallarea.nodes.arealevel;

import static org.smallarea.nodes.arealevel.AreaLevelOptions.POPULATION;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.sparse.SparseRows;
import org.smallarea.nodes.areas.Extremes;
import org.smallarea.nodes.areas.PopulationColumns;
import org.smallarea.nodes.areas.PopulationScan;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;

/** The population's covariates, averaged over each piece: an area, or an area in one period. */
final class PopulationAverages {
  /** A category's levels, and each piece's shares of them. */
  record Levels(Labels labels, SparseRows shares) {}

  private final PopulationScan scan;
  private final Labels labels;
  private final int[] areas;
  private final Optional<long[]> periods;
  private final double[] sizes;
  private final PieceSums sums;

  PopulationAverages(NodeRun run, Optional<String> period) {
    Schema schema = run.configuration().schema(POPULATION).orElseThrow();
    Optional<String> key = period.filter(schema::has);
    PopulationColumns columns = PopulationColumns.chosen(run).cutBy(key.stream().toList());
    PopulationScan read = PopulationScan.of(run, columns);
    scan = read;
    labels = scan.areaLabels().orElseThrow();
    areas = scan.areaOfPiece();
    periods = key.map(column -> periods(run, read, column));
    sizes = scan.pieceSizes();
    sums = new PieceSums(scan.pieces(), columns.numeric().size(), columns.categorical().size());
    if (!columns.numeric().isEmpty() || !columns.categorical().isEmpty()) {
      scan.addUp(sums, run.context().part(PopulationScan.FIRST_PASS, AreaLevelInput.READING));
    }
  }

  private static long[] periods(NodeRun run, PopulationScan scan, String column) {
    double[] values = Table.of(scan.keyLabels(0).levelColumn().renamed(column)).numbers(column);
    if (!Arrays.stream(values).allMatch(Periods::isPeriod)) {
      // Only to name the row.
      long[] next = {0};
      run.batches(POPULATION)
          .forEach(
              (batch, done) -> {
                Periods.read(
                    UsedRows.ofBatch(run, POPULATION, batch, next[0]), Optional.of(column));
                next[0] += batch.rows();
              });
    }
    return Arrays.stream(scan.levelOfPiece(0)).mapToLong(level -> (long) values[level]).toArray();
  }

  PopulationScan scan() {
    return scan;
  }

  /** The areas, in order of first appearance. */
  Labels labels() {
    return labels;
  }

  /** Each piece's area. */
  int[] areas() {
    return areas;
  }

  /** Each piece's period, if the population has that column. */
  Optional<long[]> periods() {
    return periods;
  }

  /** Each piece's total count. */
  double[] sizes() {
    return sizes;
  }

  boolean has(String column) {
    return scan.columns().numeric().contains(column)
        || scan.columns().categorical().contains(column);
  }

  /** NaN for a piece with no units. */
  Optional<double[]> means(String column) {
    int position = scan.columns().numeric().indexOf(column);
    return position < 0 ? Optional.empty() : Optional.of(sums.means(position, sizes));
  }

  /** Of the pieces' means, each with its piece's first row; empty if no piece has one. */
  Optional<Extremes> extremes(double[] means) {
    List<Integer> known =
        IntStream.range(0, means.length).filter(p -> !Double.isNaN(means[p])).boxed().toList();
    if (known.isEmpty()) {
      return Optional.empty();
    }
    int least = Collections.min(known, Comparator.comparingDouble(piece -> means[piece]));
    int most = Collections.max(known, Comparator.comparingDouble(piece -> means[piece]));
    return Optional.of(
        new Extremes(means[least], sums.firstRow(least), means[most], sums.firstRow(most)));
  }

  Optional<Levels> levels(String column) {
    int position = scan.columns().categorical().indexOf(column);
    if (position < 0) {
      return Optional.empty();
    }
    Labels levels = scan.levels(column);
    return Optional.of(new Levels(levels, sums.shares(position, levels.count(), sizes)));
  }
}
