package org.smallarea.math.eblup.nested;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.arealevel.AreaDesign;
import org.smallarea.math.design.SparseDesign;
import org.smallarea.math.numerics.Groups;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Standardizer;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Products;
import org.smallarea.math.numerics.sparse.SparseRows;

/**
 * The nested error model's sufficient statistics. Area i has a row of means (1, x, y), whose
 * variance is proportional to θ + ψᵢ, where θ is the ratio of the area to the residual variance and
 * ψᵢ = 1/nᵢ. Numeric covariates are standardised and the response is centred.
 *
 * @param centre what was taken off the response
 */
record AreaData(
    Standardizer standardizer,
    double centre,
    AreaDesign means,
    double[] response,
    double[] psi,
    Within within) {

  /**
   * The cross products of the rows' deviations from their area's means.
   *
   * @param lower of the terms, as a lower triangle
   * @param withResponse of each term with the response
   * @param squares of the response
   */
  record Within(double[][] lower, double[] withResponse, double squares) {}

  /** Every area has at least one row. */
  static AreaData ofRows(
      double[] response, SparseDesign design, int[] area, int[] sizes, RunContext context) {
    Standardizer standardizer =
        new Standardizer(Design.withIntercept(design.rows(), design.numeric()));
    double centre = Vectors.sum(response) / response.length;
    int numeric = design.numeric().size();
    // The numeric covariates, and then the response.
    CrossProducts.Columns standard =
        (j, from, to, block) -> {
          if (j < numeric) {
            standardizer.standardize(j, design.numeric().get(j), from, to, block);
          } else {
            for (int row = from; row < to; row++) {
              block[row - from] = response[row] - centre;
            }
          }
        };
    List<double[]> means =
        Parallel.map(numeric + 1, context, j -> meansByArea(standard, j, area, sizes));
    CrossProducts.Columns deviations =
        (j, from, to, block) -> {
          standard.fill(j, from, to, block);
          double[] mean = means.get(j);
          for (int row = from; row < to; row++) {
            block[row - from] -= mean[area[row]];
          }
        };
    SparseRows shares = shares(design, area, sizes);
    Within within =
        within(design.terms(), CrossProducts.of(area.length, numeric + 1, deviations, context));
    if (!design.indicators().isEmpty()) {
      addLevelsByColumns(within, design, deviations, context);
      addLevelPairs(within.lower(), design, shares, sizes, context);
    }
    double[] psi = Arrays.stream(sizes).mapToDouble(size -> 1.0 / size).toArray();
    AreaDesign ofTerms = AreaDesign.withIntercept(means.subList(0, numeric), shares);
    return new AreaData(standardizer, centre, ofTerms, means.get(numeric), psi, within);
  }

  private static double[] meansByArea(
      CrossProducts.Columns columns, int column, int[] area, int[] sizes) {
    double[] means = new double[sizes.length];
    double[] block = new double[CrossProducts.BLOCK_ROWS];
    for (int from = 0; from < area.length; from += block.length) {
      int to = Math.min(area.length, from + block.length);
      columns.fill(column, from, to, block);
      for (int row = from; row < to; row++) {
        means[area[row]] += block[row - from];
      }
    }
    Arrays.setAll(means, i -> means[i] / sizes[i]);
    return means;
  }

  /** Each area's share of rows at each level. */
  private static SparseRows shares(SparseDesign design, int[] area, int[] sizes) {
    if (design.indicators().isEmpty()) {
      return SparseRows.none(sizes.length);
    }
    int first = 1 + design.numeric().size();
    Groups groups = new Groups(area, sizes.length);
    SparseRows.Builder shares = new SparseRows.Builder(sizes.length);
    int[] counts = new int[design.terms()];
    BitSet found = new BitSet();
    for (int i = 0; i < sizes.length; i++) {
      for (int[] category : design.indicators()) {
        for (int position = groups.start(i); position < groups.end(i); position++) {
          int term = category[groups.row(position)];
          if (term != SparseDesign.NONE) {
            counts[term]++;
            found.set(term);
          }
        }
      }
      for (int term = found.nextSetBit(0); term >= 0; term = found.nextSetBit(term + 1)) {
        shares.add(term - first, (double) counts[term] / sizes[i]);
        counts[term] = 0;
      }
      found.clear();
      shares.endRow();
    }
    return shares.build(design.terms() - first);
  }

  private static Within within(int terms, double[][] products) {
    int numeric = products.length - 1;
    Within within =
        new Within(Products.triangle(terms), new double[terms], products[numeric][numeric]);
    for (int j = 0; j < numeric; j++) {
      System.arraycopy(products[j], 0, within.lower()[j + 1], 1, j + 1);
      within.withResponse()[j + 1] = products[numeric][j];
    }
    return within;
  }

  /** Deviations sum to zero in each area, so an indicator need not be centred against them. */
  private static void addLevelsByColumns(
      Within within, SparseDesign design, CrossProducts.Columns deviations, RunContext context) {
    int numeric = design.numeric().size();
    double[] column = new double[design.rows()];
    for (int j = 0; j <= numeric; j++) {
      context.checkCancelled();
      deviations.fill(j, 0, column.length, column);
      for (int[] term : design.indicators()) {
        for (int row = 0; row < term.length; row++) {
          if (term[row] == SparseDesign.NONE) {
            continue;
          }
          if (j < numeric) {
            within.lower()[term[row]][j + 1] += column[row];
          } else {
            within.withResponse()[term[row]] += column[row];
          }
        }
      }
    }
  }

  private static void addLevelPairs(
      double[][] lower, SparseDesign design, SparseRows shares, int[] sizes, RunContext context) {
    List<int[]> indicators = design.indicators();
    for (int c = 0; c < indicators.size(); c++) {
      int[] later = indicators.get(c);
      for (int[] earlier : indicators.subList(0, c + 1)) {
        context.checkCancelled();
        for (int row = 0; row < later.length; row++) {
          if (later[row] != SparseDesign.NONE && earlier[row] != SparseDesign.NONE) {
            lower[later[row]][earlier[row]]++;
          }
        }
      }
    }
    for (int i = 0; i < sizes.length; i++) {
      context.checkCancelled();
      shares.addOuterTo(lower, 1 + design.numeric().size(), i, i, -sizes[i]);
    }
  }

  int areas() {
    return psi.length;
  }

  int terms() {
    return means.terms();
  }

  /** A value for each term, on the standard scale. */
  double[] standardized(double[] row) {
    if (row.length != terms()) {
      throw new IllegalArgumentException(row.length + " terms for a model of " + terms());
    }
    double[] x = row.clone();
    for (int j = 1; j < means.dense().size(); j++) {
      x[j] = standardizer.standardized(j - 1, row[j]);
    }
    return x;
  }

  /** Adds a multiple of an area's means to {@code x}. */
  void addMeans(double[] x, int area, double factor) {
    for (int j = 0; j < means.dense().size(); j++) {
      x[j] += factor * means.dense().get(j)[area];
    }
    means.shares().addRowTo(x, means.dense().size(), area, factor);
  }
}
