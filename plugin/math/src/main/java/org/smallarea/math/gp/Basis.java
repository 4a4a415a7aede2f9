package org.smallarea.math.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Products;

/**
 * The low-rank path's feature columns, each with amplitude 1: the intercept, the numeric columns
 * and the sample's levels exactly, then the squared-exponential term through its pivots. They
 * depend on the length scales but not on the standard deviations. Areas get no columns.
 */
final class Basis {
  private final Points sample;
  private final Pivots pivots;
  private final List<Term> termOfColumn = new ArrayList<>();
  private final int[][] columnOfLevel;
  private final int[] slotOfArea;
  private final int[] slotOfProfile;
  private final int areas;
  private final double[][] rows;
  private final double[] omitted;

  /**
   * Some cells' features.
   *
   * @param features by column, then cell
   * @param omitted the share of each cell's squared-exponential variance that they leave out
   */
  record Columns(double[][] features, double[] omitted) {}

  Basis(Hyperparameters values, Points sample, Points pivotPoints, RunContext context) {
    this.sample = sample;
    pivots = new Pivots(new Kernel(values, sample), pivotPoints, context);
    termOfColumn.add(Term.CONSTANT);
    termOfColumn.addAll(Collections.nCopies(sample.numeric().length, Term.LINEAR));
    columnOfLevel = new int[sample.levels().length][];
    for (int c = 0; c < columnOfLevel.length; c++) {
      columnOfLevel[c] = addLevels(c);
    }
    termOfColumn.addAll(Collections.nCopies(pivots.rank(), Term.SQUARED_EXPONENTIAL));
    int[] sampled = Arrays.stream(sample.area()).mapToInt(area -> (int) area).distinct().toArray();
    areas = sampled.length;
    slotOfArea = new int[codeCount(sample.area())];
    Arrays.fill(slotOfArea, -1);
    for (int slot = 0; slot < areas; slot++) {
      slotOfArea[sampled[slot]] = slot;
    }
    slotOfProfile = Arrays.stream(sample.area()).mapToInt(this::slotOf).toArray();
    rows = new double[sample.size()][];
    omitted = new double[sample.size()];
    RunContext oneThread = context.withThreads(1);
    Parallel.forEach(Poststratifier.blocks(rows.length), context, block -> fill(block, oneThread));
  }

  private static int codeCount(double[] codes) {
    return (int) Arrays.stream(codes).max().orElse(-1) + 1;
  }

  private int[] addLevels(int category) {
    int[] columns = new int[codeCount(sample.levels()[category])];
    Arrays.fill(columns, -1);
    for (double level : sample.levels()[category]) {
      if (columns[(int) level] < 0) {
        columns[(int) level] = termOfColumn.size();
        termOfColumn.add(Term.category(category));
      }
    }
    return columns;
  }

  private void fill(int block, RunContext context) {
    int from = block * Poststratifier.BLOCK;
    int to = Math.min(rows.length, from + Poststratifier.BLOCK);
    Columns columns = at(sample.slice(from, to), context);
    for (int i = from; i < to; i++) {
      rows[i] = new double[width()];
      for (int m = 0; m < rows[i].length; m++) {
        rows[i][m] = columns.features()[m][i - from];
      }
    }
    System.arraycopy(columns.omitted(), 0, omitted, from, to - from);
  }

  Columns at(Points cells, RunContext context) {
    int n = cells.size();
    int additive = width() - pivots.rank();
    double[][] features = Arrays.copyOf(new double[additive][n], width());
    Arrays.fill(features[0], 1);
    for (int d = 0; d < cells.numeric().length; d++) {
      features[1 + d] = cells.numeric()[d].clone();
    }
    for (int c = 0; c < columnOfLevel.length; c++) {
      for (int cell = 0; cell < n; cell++) {
        if (isSampled(c, cells.levels()[c][cell])) {
          features[columnOfLevel[c][(int) cells.levels()[c][cell]]][cell] = 1;
        }
      }
    }
    double[][] surface = pivots.features(cells, context);
    System.arraycopy(surface, 0, features, additive, surface.length);
    double[] explained = Products.columnSquares(surface, n);
    return new Columns(features, Arrays.stream(explained).map(e -> Math.max(0, 1 - e)).toArray());
  }

  /** The sum of the sample's rows, weighted by x. */
  double[] project(double[] x) {
    double[] sums = new double[width()];
    for (int i = 0; i < x.length; i++) {
      Vectors.addScaled(sums, x[i], rows[i], 0, sums.length);
    }
    return sums;
  }

  /** Each row times the coefficients, reading only the stretch where those are not zero. */
  double[] expand(double[] coefficients) {
    int from = 0;
    int to = coefficients.length;
    while (from < to && coefficients[from] == 0) {
      from++;
    }
    while (from < to && coefficients[to - 1] == 0) {
      to--;
    }
    double[] values = new double[rows.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = Vectors.dot(rows[i], coefficients, from, to);
    }
    return values;
  }

  boolean isSampled(int category, double level) {
    return level < columnOfLevel[category].length && columnOfLevel[category][(int) level] >= 0;
  }

  int width() {
    return termOfColumn.size();
  }

  Pivots pivots() {
    return pivots;
  }

  Term termOf(int column) {
    return termOfColumn.get(column);
  }

  Points sample() {
    return sample;
  }

  /** The number of sampled areas. */
  int areas() {
    return areas;
  }

  /** The position of a profile's area among the sampled ones. */
  int areaOf(int profile) {
    return slotOfProfile[profile];
  }

  /** The position of an area code among the sampled areas, or -1. */
  int slotOf(double area) {
    return area < slotOfArea.length ? slotOfArea[(int) area] : -1;
  }

  /** The sample's features, by profile. */
  double[][] rows() {
    return rows;
  }

  double omitted(int profile) {
    return omitted[profile];
  }
}
