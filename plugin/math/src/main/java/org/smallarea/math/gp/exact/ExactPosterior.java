package org.smallarea.math.gp.exact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Term;
import org.smallarea.math.gp.cells.CellModel;
import org.smallarea.math.gp.posterior.Posterior;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;
import org.smallarea.math.numerics.dense.Products;

/** Works through B = I + W^½ K W^½, whose eigenvalues are at least 1 even where K is singular. */
final class ExactPosterior implements Posterior {
  /** Keeps W invertible. A profile with this curvature carries no information to speak of. */
  private static final double LEAST_CURVATURE = 1e-10;

  private final ExactPrior prior;
  private final double[] curvature;
  private final double[] roots;
  private final Cholesky factor;
  private double @Nullable [][] inverse;

  ExactPosterior(ExactPrior prior, double[] curvature, RunContext context) {
    this.prior = prior;
    this.curvature = Arrays.stream(curvature).map(w -> Math.max(w, LEAST_CURVATURE)).toArray();
    roots = Arrays.stream(this.curvature).map(Math::sqrt).toArray();
    double[][] b = Products.triangle(roots.length);
    for (int i = 0; i < roots.length; i++) {
      scale(prior.covariances()[i], roots[i], roots, b[i]);
      b[i][i] += 1;
    }
    factor = Cholesky.inPlace(b, context);
  }

  private static void scale(double[] row, double factor, double[] factors, double[] out) {
    for (int j = 0; j < row.length; j++) {
      out[j] = row[j] * factor * factors[j];
    }
  }

  /** Uses a = W^½ B⁻¹ W^-½ b, which unlike b − RKb does not cancel when counts are large. */
  @Override
  public Latent solve(double[] b, RunContext context) {
    double[] scaled = new double[b.length];
    Arrays.setAll(scaled, i -> b[i] / roots[i]);
    double[] weights = factor.solve(scaled);
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= roots[i];
    }
    return new Latent(weights, prior.times(weights));
  }

  @Override
  public double[] curvature() {
    return curvature;
  }

  @Override
  public double halfLogDeterminant() {
    return factor.halfLogDeterminant();
  }

  @Override
  public double[] variances(RunContext context) {
    double[][] inverted = inverse(context);
    double[] variances = new double[roots.length];
    Arrays.setAll(variances, i -> Math.max(0, 1 - inverted[i][i]) / curvature[i]);
    return variances;
  }

  private double[][] inverse(RunContext context) {
    if (inverse == null) {
      inverse = factor.inverse(context);
    }
    return inverse;
  }

  @Override
  public double[][] timesR(double[][] vectors, RunContext context) {
    double[][] scaled = new double[vectors.length][roots.length];
    for (int k = 0; k < vectors.length; k++) {
      scale(vectors[k], 1, roots, scaled[k]);
    }
    double[][] products = Products.multiply(scaled, inverse(context), roots.length, context);
    for (double[] product : products) {
      scale(product, 1, roots, product);
    }
    return products;
  }

  /** Each thread reads the matrices once for all its terms, which are summed independently. */
  @Override
  public List<Sensitivity> sensitivities(
      List<Term> terms, double[] weights, double[] pull, RunContext context) {
    double[][] inverted = inverse(context);
    int size = roots.length;
    double[][] shifts = new double[terms.size()][size];
    // Summed by column first: the JIT vectorises that, but not a running total.
    double[][] traces = new double[terms.size()][size];
    int tasks = Math.min(terms.size(), context.threads());
    Parallel.forEach(
        tasks,
        context,
        task -> {
          double[] row = new double[size];
          for (int i = 0; i < size; i++) {
            context.checkCancelled();
            for (int k = task; k < shifts.length; k += tasks) {
              prior
                  .kernel()
                  .derivatives(terms.get(k), prior.points(), i, prior.correlations()[i], row);
              shifts[k][i] = Vectors.dot(row, weights, 0, i + 1);
              Vectors.addScaled(shifts[k], weights[i], row, 0, i);
              addProducts(traces[k], i, 2 * roots[i], row, inverted[i]);
              traces[k][i] = roots[i] * row[i] * inverted[i][i];
            }
          }
        });
    return IntStream.range(0, shifts.length)
        .mapToObj(k -> Sensitivity.of(shifts[k], Vectors.dot(traces[k], roots), pull))
        .toList();
  }

  private static void addProducts(double[] sums, int n, double factor, double[] a, double[] b) {
    for (int j = 0; j < n; j++) {
      sums[j] += factor * a[j] * b[j];
    }
  }

  /** R in full. */
  double[][] matrixR(RunContext context) {
    double[][] inverted = inverse(context);
    double[][] r = new double[roots.length][roots.length];
    for (int i = 0; i < r.length; i++) {
      scale(inverted[i], roots[i], roots, r[i]);
    }
    return r;
  }

  /** Overwrites each column x with one whose squared length is xᵀRx. */
  void whiten(double[][] columns, RunContext context) {
    Products.scaleRows(columns, roots);
    factor.whiten(columns, context);
  }

  @Override
  public CellModel cellModel(double[][] weights, RunContext context) {
    return new ExactCells(prior.kernel(), prior.points(), this, weights);
  }
}
