package org.smallarea.math.gp.lowrank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Hyperparameters;
import org.smallarea.math.gp.Term;
import org.smallarea.math.gp.kernel.Kernel;
import org.smallarea.math.gp.profile.Blocks;
import org.smallarea.math.gp.profile.Points;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Products;

/**
 * The low-rank path's feature columns, each with amplitude 1: the intercept, the numeric columns
 * and the sample's levels exactly, then the squared-exponential term through its pivots. They
 * depend on the length scales but not on the standard deviations. Areas get no columns.
 */
public final class Basis {
  /** A pass over fewer rows is not worth another thread. */
  private static final int ROWS_PER_TASK = 2048;

  private final Points sample;
  private final Pivots pivots;
  private final List<Term> termOfColumn = new ArrayList<>();
  private final int[][] columnOfLevel;
  private final int[] slotOfArea;
  private final int[] slotOfProfile;
  private final int areas;
  private final double[][] rows;
  private final double[] omitted;

  public Basis(Hyperparameters values, Points sample, Points pivotPoints, RunContext context) {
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
    Blocks.forEach(rows.length, context, this::fill);
  }

  /** The columns that come before the pivots'. */
  public static int additiveColumns(Points sample) {
    return 1
        + sample.numeric().length
        + Arrays.stream(sample.levels())
            .mapToInt(levels -> (int) Arrays.stream(levels).distinct().count())
            .sum();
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

  private void fill(int from, int to, RunContext context) {
    double[][] columns = rawColumns(sample.slice(from, to));
    double[] explained = Products.columnSquares(whiten(columns, context), to - from);
    System.arraycopy(Products.transposed(columns), 0, rows, from, to - from);
    for (int i = from; i < to; i++) {
      omitted[i] = Math.max(0, 1 - explained[i - from]);
    }
  }

  /** By column, then cell: the additive features, and then the correlations with the pivots. */
  double[][] rawColumns(Points cells) {
    double[][] columns = new double[width()][cells.size()];
    double[] additive = new double[offset()];
    for (int cell = 0; cell < cells.size(); cell++) {
      writeAdditive(cells, cell, additive);
      for (int m = 0; m < additive.length; m++) {
        columns[m][cell] = additive[m];
      }
    }
    for (int pivot = 0; pivot < pivots.rank(); pivot++) {
      pivots.correlations(pivot, cells, columns[offset() + pivot]);
    }
    return columns;
  }

  /** Writes a cell's additive features, followed by zeros. */
  void writeAdditive(Points cells, int cell, double[] row) {
    Arrays.fill(row, 0);
    row[0] = 1;
    for (int d = 0; d < cells.numeric().length; d++) {
      row[1 + d] = cells.numeric()[d][cell];
    }
    for (int c = 0; c < columnOfLevel.length; c++) {
      if (isSampled(c, cells.levels()[c][cell])) {
        row[columnOfLevel[c][(int) cells.levels()[c][cell]]] = 1;
      }
    }
  }

  /** Turns raw columns into features in place, and returns the pivots' rows of them. */
  public double[][] whiten(double[][] columns, RunContext context) {
    double[][] ofPivots = Arrays.copyOfRange(columns, offset(), width());
    pivots.factor().whiten(ofPivots, context);
    return ofPivots;
  }

  double[] featuresOf(double[] raw) {
    return onPivots(raw, pivots.factor()::whitened);
  }

  double[] rawOf(double[] features) {
    return onPivots(features, pivots.factor()::coloured);
  }

  /** The coefficients that give from a raw row what these give from its features. */
  double[] coefficientsOfRaw(double[] ofFeatures) {
    return onPivots(ofFeatures, pivots.factor()::solveFactor);
  }

  private double[] onPivots(double[] row, UnaryOperator<double[]> map) {
    double[] mapped = row.clone();
    double[] tail = map.apply(Arrays.copyOfRange(row, offset(), width()));
    System.arraycopy(tail, 0, mapped, offset(), tail.length);
    return mapped;
  }

  /** The column of the first pivot. */
  public int offset() {
    return width() - pivots.rank();
  }

  /** The sum of the sample's rows, weighted by x. */
  double[] project(double[] x, RunContext context) {
    List<double[]> parts =
        Parallel.map(
            tasks(),
            context,
            task -> {
              int from = task * ROWS_PER_TASK;
              int to = Math.min(rows.length, from + ROWS_PER_TASK);
              double[] part = new double[width()];
              Products.addCombination(
                  part,
                  Arrays.copyOfRange(x, from, to),
                  Arrays.copyOfRange(rows, from, to),
                  to - from);
              return part;
            });
    double[] sums = new double[width()];
    parts.forEach(part -> Vectors.addScaled(sums, 1, part, 0, sums.length));
    return sums;
  }

  private int tasks() {
    return (rows.length + ROWS_PER_TASK - 1) / ROWS_PER_TASK;
  }

  /** Each row times the coefficients, reading only the stretch where those are not zero. */
  double[] expand(double[] coefficients, RunContext context) {
    int[] used =
        IntStream.range(0, coefficients.length).filter(m -> coefficients[m] != 0).toArray();
    double[] values = new double[rows.length];
    Parallel.forEach(
        used.length == 0 ? 0 : tasks(),
        context,
        task -> {
          for (int i = task * ROWS_PER_TASK;
              i < Math.min(rows.length, (task + 1) * ROWS_PER_TASK);
              i++) {
            values[i] = Vectors.dot(rows[i], coefficients, used[0], used[used.length - 1] + 1);
          }
        });
    return values;
  }

  boolean isSampled(int category, double level) {
    return level >= 0
        && level < columnOfLevel[category].length
        && columnOfLevel[category][(int) level] >= 0;
  }

  public int width() {
    return termOfColumn.size();
  }

  Pivots pivots() {
    return pivots;
  }

  Term termOf(int column) {
    return termOfColumn.get(column);
  }

  public Points sample() {
    return sample;
  }

  /** The number of sampled areas. */
  public int areas() {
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
  public double[][] rows() {
    return rows;
  }

  public double omitted(int profile) {
    return omitted[profile];
  }
}
