package org.smallarea.math.gp;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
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
  public Latent solve(double[] b) {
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
  public List<Sensitivity> sensitivities(List<Term> terms, double[] weights, RunContext context) {
    double[][] inverted = inverse(context);
    return Parallel.map(terms.size(), context, k -> sensitivity(terms.get(k), weights, inverted));
  }

  private Sensitivity sensitivity(Term term, double[] weights, double[][] inverted) {
    double[] row = new double[roots.length];
    double[] shift = new double[roots.length];
    // Summed by column first: the JIT vectorises that, but not a running total.
    double[] belowDiagonal = new double[roots.length];
    double diagonal = 0;
    for (int i = 0; i < roots.length; i++) {
      prior.kernel().derivatives(term, prior.points(), i, prior.correlations()[i], row);
      shift[i] = Vectors.dot(row, weights, 0, i + 1);
      Vectors.addScaled(shift, weights[i], row, 0, i);
      addProducts(belowDiagonal, i, roots[i], row, inverted[i]);
      diagonal += curvature[i] * row[i] * inverted[i][i];
    }
    return new Sensitivity(shift, diagonal + 2 * Vectors.dot(belowDiagonal, roots));
  }

  private static void addProducts(double[] sums, int n, double factor, double[] a, double[] b) {
    for (int j = 0; j < n; j++) {
      sums[j] += factor * a[j] * b[j];
    }
  }

  @Override
  public CellModel cellModel(double[][] weights) {
    return new ExactCells(prior.kernel(), prior.points(), roots, factor, weights);
  }
}
