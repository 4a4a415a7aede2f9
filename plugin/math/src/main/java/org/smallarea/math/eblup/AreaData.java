package org.smallarea.math.eblup;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Standardizer;
import org.smallarea.math.numerics.Vectors;

/**
 * The nested error model's sufficient statistics. Area i has a row of means zᵢ = (1, x, y), whose
 * variance is proportional to θ + ψᵢ, where θ is the ratio of the area to the residual variance and
 * ψᵢ = 1/nᵢ. Covariates are standardised and the response is centred.
 */
final class AreaData {
  private final Standardizer standardizer;
  private final double centre;

  /** By column: the intercept, the covariates, the response. */
  private final double[][] means;

  private final double[] psi;

  /** The cross products of the rows' deviations from their area's means. */
  private final DMatrixRMaj within;

  private AreaData(
      Standardizer standardizer,
      double centre,
      double[][] means,
      double[] psi,
      DMatrixRMaj within) {
    this.standardizer = standardizer;
    this.centre = centre;
    this.means = means;
    this.psi = psi;
    this.within = within;
  }

  /** Every area has at least one row. */
  static AreaData ofRows(
      double[] response, Design design, int[] area, int[] sizes, RunContext context) {
    Standardizer standardizer = new Standardizer(design);
    double centre = Vectors.sum(response) / response.length;
    int terms = design.terms();
    double[][] means = new double[terms + 1][];
    means[0] = ones(sizes.length);
    CrossProducts.Columns standard =
        (j, from, to, block) -> {
          if (j < terms) {
            standardizer.standardize(j - 1, design.covariates().get(j - 1), from, to, block);
          } else {
            for (int row = from; row < to; row++) {
              block[row - from] = response[row] - centre;
            }
          }
        };
    Parallel.forEach(terms, context, j -> means[j + 1] = meansByArea(standard, j + 1, area, sizes));
    CrossProducts.Columns deviations =
        (j, from, to, block) -> {
          if (j == 0) {
            Arrays.fill(block, 0);
            return;
          }
          standard.fill(j, from, to, block);
          for (int row = from; row < to; row++) {
            block[row - from] -= means[j][area[row]];
          }
        };
    DMatrixRMaj within = CrossProducts.of(area.length, terms + 1, deviations, context);
    double[] psi = Arrays.stream(sizes).mapToDouble(size -> 1.0 / size).toArray();
    return new AreaData(standardizer, centre, means, psi, within);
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

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  int areas() {
    return psi.length;
  }

  int terms() {
    return means.length - 1;
  }

  /** Column {@link #terms} is the response. */
  double[] column(int j) {
    return means[j];
  }

  double[] psi() {
    return psi;
  }

  DMatrixRMaj within() {
    return within;
  }

  Standardizer standardizer() {
    return standardizer;
  }

  /** What was taken off the response. */
  double centre() {
    return centre;
  }

  /** A row of another design with the same covariates, on the standard scale, intercept first. */
  double[] standardRow(Design design, int row) {
    if (design.terms() != terms()) {
      throw new IllegalArgumentException(design.terms() + " terms for a model of " + terms());
    }
    double[] x = new double[terms()];
    x[0] = 1;
    for (int j = 1; j < x.length; j++) {
      x[j] = standardizer.standardized(j - 1, design.covariates().get(j - 1)[row]);
    }
    return x;
  }
}
