package org.smallarea.math.gp.lowrank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Term;
import org.smallarea.math.gp.posterior.Posterior.Sensitivity;
import org.smallarea.math.gp.profile.Blocks;
import org.smallarea.math.gp.profile.Points;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Products;

/**
 * The low-rank objective's derivatives by the length scales, with the pivots held in place.
 *
 * <p>The surface's correlations are Q = C M⁻¹ Cᵀ = FFᵀ off the diagonal, where C holds those with
 * the pivots, M = LᵀL those among them, and F = CL⁻¹ the features. With P = CM⁻¹, and G the matrix
 * sym(pull·aᵀ) − R with its diagonal g removed, a derivative is Σ (GP)∘∂C − ½ Σ (PᵀGP)∘∂M.
 */
final class LengthSensitivities {
  private final LowRankPosterior posterior;
  private final LowRankPrior prior;
  private final Basis basis;
  private final List<Term> terms;
  private final double[] weights;
  private final double[] pull;
  private final double[] diagonal;

  /** The basis column of the first pivot. */
  private final int offset;

  private final int rank;

  /** The pivots' rows of A⁻¹. */
  private final double[][] inverse;

  /** L⁻¹. */
  private final double[][] toPivots;

  private final double[] featureWeights;
  private final double[] featurePull;

  /** Pᵀa. */
  private final double[] pivotWeights;

  private final double[][] shifts;

  /** A block's share, for each term, of Σ (GP)∘∂C and of ∂Cᵀa. */
  private record Partial(double[] derivatives, double[][] onPivots) {}

  LengthSensitivities(
      LowRankPosterior posterior,
      double[][] inverse,
      List<Term> terms,
      double[] weights,
      double[] pull,
      RunContext context) {
    this.posterior = posterior;
    this.terms = terms;
    this.weights = weights;
    this.pull = pull;
    prior = posterior.prior();
    basis = prior.basis();
    rank = basis.pivots().rank();
    offset = basis.offset();
    this.inverse = Arrays.copyOfRange(inverse, offset, basis.width());
    toPivots = basis.pivots().factor().inverseFactor(context);
    diagonal = posterior.diagonalOfR(context);
    Arrays.setAll(diagonal, i -> pull[i] * weights[i] - diagonal[i]);
    featureWeights = Arrays.copyOfRange(basis.project(weights, context), offset, basis.width());
    featurePull = Arrays.copyOfRange(basis.project(pull, context), offset, basis.width());
    pivotWeights =
        Arrays.stream(toPivots).mapToDouble(r -> Vectors.dot(r, featureWeights)).toArray();
    shifts = new double[terms.size()][weights.length];
  }

  /** The shifts leave out the change of the omitted diagonal; they only guide the search. */
  List<Sensitivity> compute(RunContext context) {
    List<Partial> partials =
        new ArrayList<>(
            Parallel.map(
                Blocks.count(weights.length),
                context,
                block -> ofBlock(block * Blocks.SIZE, context.withThreads(1))));
    partials.add(amongPivots(context));
    return Parallel.map(
        terms.size(),
        context,
        k -> {
          double derivative = 0;
          double[] onPivots = new double[rank];
          for (Partial partial : partials) {
            derivative += partial.derivatives()[k];
            Vectors.addScaled(onPivots, 1, partial.onPivots()[k], 0, rank);
          }
          // ∂Q·a = ∂C·Pᵀa + P(∂Cᵀa − ∂M·Pᵀa), of which the blocks have added the first part.
          double[] coefficients = new double[basis.width()];
          for (int m = 0; m < rank; m++) {
            for (int l = 0; l <= m; l++) {
              coefficients[offset + l] += toPivots[m][l] * onPivots[m];
            }
          }
          Vectors.addScaled(
              shifts[k], 1, basis.expand(coefficients, context.withThreads(1)), 0, weights.length);
          return new Sensitivity(shifts[k], derivative);
        });
  }

  private Partial ofBlock(int from, RunContext context) {
    int n = Math.min(Blocks.SIZE, weights.length - from);
    double[][] pulled = Products.multiply(toPivots, timesFeatures(from, n, context), n, context);
    Points cells = basis.sample().slice(from, from + n);
    double[] own = Arrays.copyOfRange(weights, from, from + n);
    Partial partial = new Partial(new double[terms.size()], new double[terms.size()][rank]);
    double[][] shifted = new double[terms.size()][n];
    double[] correlations = new double[n];
    double[] row = new double[n];
    for (int m = 0; m < rank; m++) {
      prior.kernel().correlations(basis.pivots().points(), m, cells, n, correlations);
      for (int k = 0; k < shifted.length; k++) {
        prior
            .kernel()
            .lengthDerivatives(
                terms.get(k), basis.pivots().points(), m, cells, n, correlations, row);
        partial.derivatives()[k] += Vectors.dot(row, pulled[m]);
        partial.onPivots()[k][m] = Vectors.dot(row, own);
        Vectors.addScaled(shifted[k], pivotWeights[m], row, 0, n);
      }
    }
    for (int k = 0; k < shifted.length; k++) {
      System.arraycopy(shifted[k], 0, shifts[k], from, n);
    }
    return partial;
  }

  /** Some profiles' rows of GF, transposed. A row of RΦ is w(φ − cm)ᵀA⁻¹. */
  private double[][] timesFeatures(int from, int n, RunContext context) {
    double[][] product = Products.multiply(inverse, posterior.centredColumns(from, n), n, context);
    double deviation = Math.sqrt(prior.kernel().surface);
    for (int cell = 0; cell < n; cell++) {
      int i = from + cell;
      double[] features = basis.rows()[i];
      double weight = posterior.dampedCurvature(i) / deviation;
      for (int m = 0; m < rank; m++) {
        product[m][cell] =
            (pull[i] * featureWeights[m] + weights[i] * featurePull[m]) / 2
                - weight * product[m][cell]
                - diagonal[i] * features[offset + m];
      }
    }
    return product;
  }

  /** −½ Σ (PᵀGP)∘∂M and −∂M·Pᵀa. */
  private Partial amongPivots(RunContext context) {
    double[][] half = Products.multiply(toPivots, betweenFeatures(context), rank, context);
    double[][] between = Products.multiply(toPivots, Products.transposed(half), rank, context);
    Points pivots = basis.pivots().points();
    Partial partial = new Partial(new double[terms.size()], new double[terms.size()][rank]);
    double[] correlations = new double[rank];
    double[] row = new double[rank];
    for (int m = 0; m < rank; m++) {
      prior.kernel().correlations(pivots, m, pivots, rank, correlations);
      for (int k = 0; k < terms.size(); k++) {
        prior.kernel().lengthDerivatives(terms.get(k), pivots, m, pivots, rank, correlations, row);
        partial.derivatives()[k] -= Vectors.dot(row, between[m]) / 2;
        partial.onPivots()[k][m] = -Vectors.dot(row, pivotWeights);
      }
    }
    return partial;
  }

  /** FᵀGF, using ΦᵀRΦ = I − A⁻¹. */
  private double[][] betweenFeatures(RunContext context) {
    double[][] gram = Products.triangle(basis.width());
    Products.addGram(gram, basis.rows(), diagonal, context);
    double[][] between = new double[rank][rank];
    for (int m = 0; m < rank; m++) {
      for (int l = 0; l <= m; l++) {
        between[m][l] =
            (featurePull[m] * featureWeights[l] + featureWeights[m] * featurePull[l]) / 2
                - ((m == l ? 1 : 0) - inverse[m][offset + l]) / prior.kernel().surface
                - gram[offset + m][offset + l];
        between[l][m] = between[m][l];
      }
    }
    return between;
  }
}
