package org.smallarea.math.gp.lowrank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Term;
import org.smallarea.math.gp.cells.CellModel;
import org.smallarea.math.gp.posterior.Posterior;
import org.smallarea.math.gp.profile.Blocks;
import org.smallarea.math.numerics.Parallel;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;
import org.smallarea.math.numerics.dense.Products;

/**
 * Integrates out the profiles' and the areas' effects, whose blocks are diagonal, and factorises
 * only the precision A of the coefficients u. With d a profile's own variance and τ² the areas':
 *
 * <pre>
 * λ = 1/(1 + dW)         for each profile, and w = λW
 * c = τ²/(1 + τ² Σw)     for each area, and m = Σ wφ
 * A = I + Σ wφφᵀ − Σ c mmᵀ
 * Var f = λ²((φ − cm)ᵀA⁻¹(φ − cm) + c) + λd
 * </pre>
 */
final class LowRankPosterior implements Posterior {
  private final LowRankPrior prior;
  private final Basis basis;
  private final double[] curvature;
  private final double[] damping;
  private final double[] damped;
  private final double[] areaCurvature;
  private final double[] areaVariance;

  /** Each area's m, before the columns are scaled. */
  private final double[][] areaSums;

  private final Cholesky factor;
  private double @Nullable [] variances;

  LowRankPosterior(LowRankPrior prior, double[] curvature, RunContext context) {
    this.prior = prior;
    this.curvature = curvature;
    basis = prior.basis();
    damping = new double[curvature.length];
    damped = new double[curvature.length];
    areaSums = new double[basis.areas()][basis.width()];
    for (int i = 0; i < curvature.length; i++) {
      damping[i] = 1 / (1 + prior.own()[i] * curvature[i]);
      damped[i] = damping[i] * curvature[i];
      Vectors.addScaled(areaSums[basis.areaOf(i)], damped[i], basis.rows()[i], 0, basis.width());
    }
    areaCurvature = prior.sumByArea(damped);
    double tau = prior.kernel().area;
    areaVariance = Arrays.stream(areaCurvature).map(sum -> tau / (1 + tau * sum)).toArray();
    factor = Cholesky.inPlace(precision(context), context);
  }

  private double[][] precision(RunContext context) {
    double[][] precision = Products.triangle(basis.width());
    Products.addGram(precision, basis.rows(), damped, context);
    Products.addGram(
        precision, areaSums, Arrays.stream(areaVariance).map(c -> -c).toArray(), context);
    double[] scales = prior.scales();
    for (int m = 0; m < scales.length; m++) {
      for (int k = 0; k <= m; k++) {
        precision[m][k] *= scales[m] * scales[k];
      }
      precision[m][m] += 1;
    }
    return precision;
  }

  @Override
  public Latent solve(double[] b, RunContext context) {
    double[] pull = new double[b.length];
    Arrays.setAll(pull, i -> damping[i] * b[i]);
    double[] shared = prior.expand(factor.solve(prior.project(lessAreas(pull), context)), context);
    double[] weights = new double[b.length];
    Arrays.setAll(weights, i -> pull[i] - damped[i] * shared[i]);
    double[] areaPull = prior.sumByArea(weights);
    double[] values = new double[b.length];
    for (int i = 0; i < b.length; i++) {
      double effect = areaVariance[basis.areaOf(i)] * areaPull[basis.areaOf(i)];
      weights[i] -= damped[i] * effect;
      values[i] = shared[i] + effect + prior.own()[i] * weights[i];
    }
    return new Latent(weights, values);
  }

  /** What is left of each profile's pull once its area's effect has taken its share. */
  private double[] lessAreas(double[] pull) {
    double[] areaPull = prior.sumByArea(pull);
    double[] rest = new double[pull.length];
    for (int i = 0; i < pull.length; i++) {
      rest[i] = pull[i] - damped[i] * areaVariance[basis.areaOf(i)] * areaPull[basis.areaOf(i)];
    }
    return rest;
  }

  @Override
  public double[][] timesR(double[][] vectors, RunContext context) {
    return Parallel.map(
            vectors.length,
            context,
            k -> {
              double[] b = new double[curvature.length];
              Arrays.setAll(b, i -> curvature[i] * vectors[k][i]);
              return solve(b, context.withThreads(1)).weights();
            })
        .toArray(double[][]::new);
  }

  @Override
  public double[] curvature() {
    return curvature;
  }

  @Override
  public double halfLogDeterminant() {
    double sum = 0;
    for (double lambda : damping) {
      sum -= Math.log(lambda);
    }
    for (double ofArea : areaCurvature) {
      sum += Math.log1p(prior.kernel().area * ofArea);
    }
    return sum / 2 + factor.halfLogDeterminant();
  }

  @Override
  public double[] variances(RunContext context) {
    if (variances == null) {
      double[] result = quadraticForms(damping.length, this::centredRow, context);
      for (int i = 0; i < result.length; i++) {
        double shared = result[i] + areaVariance[basis.areaOf(i)];
        result[i] = damping[i] * (damping[i] * shared + prior.own()[i]);
      }
      variances = result;
    }
    return variances;
  }

  private double[] centredRow(int profile) {
    double[] row = basis.rows()[profile].clone();
    int area = basis.areaOf(profile);
    Vectors.addScaled(row, -areaVariance[area], areaSums[area], 0, row.length);
    return row;
  }

  /** Some profiles' φ − cm, by column and then profile. */
  double[][] centredColumns(int from, int count) {
    return scaledColumns(this::centredRow, from, count);
  }

  private double[][] scaledColumns(IntFunction<double[]> rows, int from, int count) {
    double[] scales = prior.scales();
    double[][] columns = new double[scales.length][count];
    for (int i = 0; i < count; i++) {
      double[] row = rows.apply(from + i);
      for (int m = 0; m < scales.length; m++) {
        columns[m][i] = row[m] * scales[m];
      }
    }
    return columns;
  }

  /** xᵀA⁻¹x for each of some unscaled rows x. */
  private double[] quadraticForms(int count, IntFunction<double[]> rows, RunContext context) {
    double[] forms = new double[count];
    Blocks.forEach(
        count,
        context,
        (from, to, oneThread) -> {
          double[][] columns = scaledColumns(rows, from, to - from);
          factor.whiten(columns, oneThread);
          System.arraycopy(Products.columnSquares(columns, to - from), 0, forms, from, to - from);
        });
    return forms;
  }

  LowRankPrior prior() {
    return prior;
  }

  double dampedCurvature(int profile) {
    return damped[profile];
  }

  /** W − W²·Var f. */
  double[] diagonalOfR(RunContext context) {
    double[] diagonal = variances(context).clone();
    Arrays.setAll(diagonal, i -> curvature[i] * (1 - curvature[i] * diagonal[i]));
    return diagonal;
  }

  @Override
  public List<Sensitivity> sensitivities(
      List<Term> terms, double[] weights, double[] pull, RunContext context) {
    double[] coefficients = prior.project(weights, context);
    double[][] inverse = factor.inverse(context);
    double[] diagonal = diagonalOfR(context);
    List<Term> lengths = terms.stream().filter(Term::isLength).toList();
    List<Sensitivity> ofLengths =
        lengths.isEmpty()
            ? List.of()
            : new LengthSensitivities(this, inverse, lengths, weights, pull, context)
                .compute(context);
    List<Sensitivity> all = new ArrayList<>();
    for (Term term : terms) {
      context.checkCancelled();
      if (term.isLength()) {
        all.add(ofLengths.get(lengths.indexOf(term)));
      } else if (term.equals(Term.AREA)) {
        all.add(ofAreas(weights, pull, context));
      } else {
        double[] shift = new double[weights.length];
        double trace =
            addColumns(term, coefficients, inverse, shift, context)
                + addOwn(term, weights, diagonal, shift);
        all.add(Sensitivity.of(shift, trace, pull));
      }
    }
    return all;
  }

  /** Adds the shift of a term's columns and returns their trace, by φᵀRφ = 1 − (A⁻¹)ₘₘ. */
  private double addColumns(
      Term term, double[] coefficients, double[][] inverse, double[] shift, RunContext context) {
    double trace = 0;
    double[] ofTerm = new double[coefficients.length];
    for (int m = 0; m < ofTerm.length; m++) {
      if (basis.termOf(m).equals(term)) {
        ofTerm[m] = coefficients[m];
        trace += 2 * (1 - inverse[m][m]);
      }
    }
    Vectors.addScaled(shift, 2, prior.expand(ofTerm, context), 0, shift.length);
    return trace;
  }

  /** Likewise for a term's part in the profiles' own effects. */
  private double addOwn(Term term, double[] weights, double[] diagonalOfR, double[] shift) {
    double nugget = term.equals(Term.NUGGET) ? prior.kernel().nugget : 0;
    double surface = term.equals(Term.SQUARED_EXPONENTIAL) ? prior.kernel().surface : 0;
    double trace = 0;
    for (int i = 0; i < shift.length; i++) {
      double own = 2 * (nugget + surface * basis.omitted(i));
      shift[i] += own * weights[i];
      trace += own * diagonalOfR[i];
    }
    return trace;
  }

  /** Uses τ²zᵀRz = 1 − Var v/τ² for an area's indicator z, with Var v = c + c²mᵀA⁻¹m. */
  private Sensitivity ofAreas(double[] weights, double[] pull, RunContext context) {
    double tau = prior.kernel().area;
    double[] forms = quadraticForms(areaSums.length, area -> areaSums[area], context);
    double trace = 0;
    for (int area = 0; area < forms.length; area++) {
      double c = areaVariance[area];
      trace += 2 * c * (areaCurvature[area] - c * forms[area] / tau);
    }
    double[] sums = prior.sumByArea(weights);
    double[] shift = new double[weights.length];
    Arrays.setAll(shift, i -> 2 * tau * sums[basis.areaOf(i)]);
    return Sensitivity.of(shift, trace, pull);
  }

  @Override
  public CellModel cellModel(double[][] weights, RunContext context) {
    return new LowRankCells(prior, factor, damping, areaVariance, areaSums, weights, context);
  }
}
