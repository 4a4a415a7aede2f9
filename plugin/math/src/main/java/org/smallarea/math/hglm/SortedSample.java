package org.smallarea.math.hglm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Standardizer;
import org.smallarea.math.numerics.Vectors;

/** The sample sorted by area and standardised, cut into blocks of whole areas for the threads. */
final class SortedSample {
  private static final int LEAST_BLOCK_ROWS = 2048;

  /** Each block keeps a terms × terms matrix; this bounds their cells together. */
  private static final double MOST_MATRIX_CELLS = 8e6;

  /** Areas [firstArea, endArea), whose rows are [from, to). */
  record Block(int firstArea, int endArea, int from, int to) {}

  final Family family;
  final Response response;
  final Groups groups;
  final Standardizer standardizer;
  final RunContext context;
  final int rows;
  final int areas;
  final int terms;

  /** By term, then row; the intercept's column comes first. */
  final double[][] x;

  private final List<Block> blocks;

  SortedSample(HglmSample sample, RunContext context) {
    this.context = context;
    family = sample.family();
    rows = sample.design().rows();
    areas = sample.areas();
    terms = sample.design().terms();
    groups = new Groups(sample.area(), areas);
    standardizer = new Standardizer(sample.design());
    response = new Response(family, groups.sorted(sample.response()), groups.sorted(sample.size()));
    x = new double[terms][];
    x[0] = new double[rows];
    Arrays.fill(x[0], 1);
    Parallel.forEach(
        terms - 1, context, k -> x[k + 1] = column(k, sample.design().covariates().get(k)));
    blocks = cut();
  }

  private double[] column(int covariate, double[] values) {
    double[] column = groups.sorted(values);
    for (int j = 0; j < rows; j++) {
      column[j] = standardizer.standardized(covariate, column[j]);
      if (!Double.isFinite(column[j])) {
        throw new IllegalArgumentException("covariate " + covariate + " is not finite");
      }
    }
    return column;
  }

  private List<Block> cut() {
    double wanted = Math.max(LEAST_BLOCK_ROWS, (double) rows * terms * terms / MOST_MATRIX_CELLS);
    List<Block> cut = new ArrayList<>();
    int first = 0;
    for (int area = 0; area < areas; area++) {
      if (groups.end(area) - groups.start(first) >= wanted || area == areas - 1) {
        cut.add(new Block(first, area + 1, groups.start(first), groups.end(area)));
        first = area + 1;
      }
    }
    return cut;
  }

  int sampledAreas() {
    return (int) sumOverAreas(area -> groups.size(area) > 0 ? 1 : 0);
  }

  void forEachBlock(Consumer<Block> task) {
    Parallel.forEach(blocks.size(), context, b -> task.accept(blocks.get(b)));
  }

  <T> List<T> mapBlocks(Function<Block, T> task) {
    return Parallel.map(blocks.size(), context, b -> task.apply(blocks.get(b)));
  }

  void forEachArea(IntConsumer task) {
    forEachBlock(
        block -> {
          for (int area = block.firstArea(); area < block.endArea(); area++) {
            task.accept(area);
          }
        });
  }

  /** One value per area, computed on the run's threads. */
  double[] perArea(IntToDoubleFunction value) {
    double[] values = new double[areas];
    forEachArea(area -> values[area] = value.applyAsDouble(area));
    return values;
  }

  double sumOverAreas(IntToDoubleFunction value) {
    return Vectors.sum(perArea(value));
  }

  /** Σ a·b over an area's rows. */
  double dot(int area, double[] a, double[] b) {
    return Vectors.dot(a, b, groups.start(area), groups.end(area));
  }

  /** The sum over an area's rows. */
  double sum(int area, double[] values) {
    return dot(area, values, x[0]);
  }

  /** Writes Xβ for the block's rows. */
  void multiply(Block block, double[] beta, double[] product) {
    Arrays.fill(product, block.from(), block.to(), beta[0]);
    for (int k = 1; k < terms; k++) {
      Vectors.addScaled(product, beta[k], x[k], block.from(), block.to());
    }
  }
}
