package org.smallarea.math.hglm.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Standardizer;
import org.smallarea.math.numerics.Vectors;

/**
 * The sample sorted by area and standardised, cut into blocks of whole areas for the threads. Its
 * terms are the dense ones, which have a column, and then the levels of the categories.
 */
public final class SortedSample {
  private static final int LEAST_BLOCK_ROWS = 2048;

  /** Each block keeps a matrix over the dense terms; this bounds their cells together. */
  private static final double MOST_MATRIX_CELLS = 8e6;

  /** Areas [firstArea, endArea), whose rows are [from, to). */
  public record Block(int firstArea, int endArea, int from, int to) {}

  public final Family family;
  public final Response response;
  public final Groups groups;
  public final Standardizer standardizer;
  public final RunContext context;
  public final int rows;
  public final int areas;
  public final int terms;

  /** By dense term, then row; the intercept's column comes first. */
  public final double[][] x;

  public final AreaLevels levels;

  private final List<Block> blocks;

  public SortedSample(UnitSample sample, RunContext context) {
    this(sample, List.of(), context);
  }

  /**
   * With further covariates, which follow the design's numeric ones and are not standardised.
   *
   * @param ofAreas each has a value per area
   */
  public SortedSample(UnitSample sample, List<double[]> ofAreas, RunContext context) {
    this.context = context;
    Design numeric = Design.withIntercept(sample.rows(), sample.design().numeric());
    family = sample.family();
    rows = sample.rows();
    areas = sample.areas();
    terms = sample.design().terms() + ofAreas.size();
    groups = new Groups(sample.area(), areas);
    standardizer = new Standardizer(numeric);
    response = new Response(family, groups.sorted(sample.response()), groups.sorted(sample.size()));
    x = new double[numeric.terms() + ofAreas.size()][];
    x[0] = new double[rows];
    Arrays.fill(x[0], 1);
    Parallel.forEach(
        numeric.terms() - 1, context, k -> x[k + 1] = column(k, numeric.covariates().get(k)));
    for (int k = 0; k < ofAreas.size(); k++) {
      x[numeric.terms() + k] = groups.sorted(Vectors.take(ofAreas.get(k), sample.area()));
    }
    levels = new AreaLevels(sample.design(), groups, ofAreas.size());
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
    double wanted =
        Math.max(LEAST_BLOCK_ROWS, (double) rows * x.length * x.length / MOST_MATRIX_CELLS);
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

  public int sampledAreas() {
    return (int) sumOverAreas(area -> groups.size(area) > 0 ? 1 : 0);
  }

  public void forEachBlock(Consumer<Block> task) {
    Parallel.forEach(blocks.size(), context, b -> task.accept(blocks.get(b)));
  }

  public <T> List<T> mapBlocks(Function<Block, T> task) {
    return Parallel.map(blocks.size(), context, b -> task.apply(blocks.get(b)));
  }

  public void forEachArea(IntConsumer task) {
    forEachBlock(
        block -> {
          for (int area = block.firstArea(); area < block.endArea(); area++) {
            task.accept(area);
          }
        });
  }

  /** One value per area, computed on the run's threads. */
  public double[] perArea(IntToDoubleFunction value) {
    double[] values = new double[areas];
    forEachArea(area -> values[area] = value.applyAsDouble(area));
    return values;
  }

  public double sumOverAreas(IntToDoubleFunction value) {
    return Vectors.sum(perArea(value));
  }

  /** Σ a·b over an area's rows. */
  public double dot(int area, double[] a, double[] b) {
    return Vectors.dot(a, b, groups.start(area), groups.end(area));
  }

  /** The sum over an area's rows. */
  public double sum(int area, double[] values) {
    return dot(area, values, x[0]);
  }

  /** Writes Xβ for the block's rows. */
  public void multiply(Block block, double[] beta, double[] product) {
    Arrays.fill(product, block.from(), block.to(), beta[0]);
    for (int k = 1; k < x.length; k++) {
      Vectors.addScaled(product, beta[k], x[k], block.from(), block.to());
    }
    for (int[] slot : levels.slotOfRow) {
      for (int j = block.from(); j < block.to(); j++) {
        if (slot[j] != AreaLevels.NONE) {
          product[j] += beta[levels.term[slot[j]]];
        }
      }
    }
  }
}
