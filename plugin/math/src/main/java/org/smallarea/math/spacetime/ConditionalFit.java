package org.smallarea.math.spacetime;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.smallarea.math.RunContext;
import org.smallarea.math.arealevel.AreaDesign;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;
import org.smallarea.math.numerics.dense.Products;
import org.smallarea.math.spacetime.ScaledPanel.Observations;

/**
 * Generalised least squares for given covariances. With Z = [y X], area i has dᵢ = 1ᵀAᵢ⁻¹1 and the
 * row Bᵢ = 1ᵀAᵢ⁻¹Zᵢ. The spatial effects have the covariance S = τ²(K + τ² diag d)⁻¹ given β, and
 * ZᵀV⁻¹Z = ΣZᵢᵀAᵢ⁻¹Zᵢ − BᵀSB. This holds when any variance is zero.
 */
final class ConditionalFit {
  private static final double VANISHING = 1e-8;

  private final SpaceTimeModel model;
  private final Covariances covariances;
  private final double[][] withinArea;
  private final double[] information;
  private final AreaDesign areaSums;
  private final Optional<SpatialField.Informed> field;
  private final Cholesky normal;
  private final double[] coefficients;
  private final double logLikelihood;

  ConditionalFit(SpaceTimeModel model, Covariances covariances, RunContext context) {
    this.model = model;
    this.covariances = covariances;
    Observations observed = model.data().observations();
    withinArea = covariances.withinArea(model.data().panel().times());
    SeriesInverse inverses = new SeriesInverse(model, withinArea);
    information = new double[observed.starts().length - 1];
    double[] rowWeights = new double[observed.rows().length];
    double[][] products = productsWithinAreas(inverses, rowWeights, context);
    areaSums = observed.columns().sums(observed.starts(), rowWeights);

    double[] added = new double[information.length];
    Vectors.addScaled(added, covariances.spatialVariance(), information, 0, added.length);
    field = model.field().map(of -> of.given(added, covariances.spatialCorrelation(), context));
    for (int j = 0; field.isPresent() && j < products.length; j++) {
      context.checkCancelled();
      double[] shared = areaSums.transposeTimes(spatialEffectsOfColumn(j));
      Vectors.addScaled(products[j], -1, shared, 0, j + 1);
    }

    double[][] ofDesign = new double[products.length - 1][];
    double[] withResponse = new double[ofDesign.length];
    for (int j = 0; j < ofDesign.length; j++) {
      ofDesign[j] = Arrays.copyOfRange(products[j + 1], 1, j + 2);
      withResponse[j] = products[j + 1][0];
    }
    normal = Cholesky.inPlace(ofDesign, context);
    coefficients = normal.solve(withResponse);
    double squares = products[0][0] - Vectors.dot(coefficients, withResponse);
    double logDeterminant =
        inverses.logDeterminants()
            + field.map(SpatialField.Informed::logDeterminantRatio).orElse(0.0);
    logLikelihood = -(rowWeights.length * Math.log(2 * Math.PI) + logDeterminant + squares) / 2;
    if (!Double.isFinite(logLikelihood)) {
      throw new ArithmeticException("the log-likelihood is " + logLikelihood);
    }
  }

  /** The lower triangle of ΣZᵢᵀAᵢ⁻¹Zᵢ. Also fills in Aᵢ⁻¹1 by row, and d. */
  private double[][] productsWithinAreas(
      SeriesInverse inverses, double[] rowWeights, RunContext context) {
    Observations observed = model.data().observations();
    AreaDesign z = observed.columns();
    double[][] dense = z.dense().toArray(double[][]::new);
    double[][] solved = new double[dense.length][rowWeights.length];
    double[][] products = Products.triangle(z.terms());
    for (int area = 0; area < information.length; area++) {
      context.checkCancelled();
      int start = observed.starts()[area];
      int size = observed.starts()[area + 1] - start;
      double[][] inverse = inverses.of(area);
      for (int t = 0; t < size; t++) {
        double[] row = inverse[t];
        double total = 0;
        for (int u = 0; u < size; u++) {
          total += row[u];
        }
        rowWeights[start + t] = total;
        information[area] += total;
        for (int j = 0; j < dense.length; j++) {
          double[] column = dense[j];
          double sum = 0;
          for (int u = 0; u < size; u++) {
            sum += row[u] * column[start + u];
          }
          solved[j][start + t] = sum;
        }
        for (int u = 0; z.shares().width() > 0 && u < size; u++) {
          z.shares().addOuterTo(products, dense.length, start + t, start + u, row[u]);
        }
      }
    }
    for (int j = 0; j < dense.length; j++) {
      context.checkCancelled();
      double[] column = z.transposeTimes(solved[j]);
      for (int k = j; k < column.length; k++) {
        products[k][j] = column[k];
      }
    }
    return products;
  }

  /** Z times this is y − Xβ. */
  double[] residualContrast() {
    double[] contrast = new double[areaSums.terms()];
    contrast[0] = 1;
    for (int j = 0; j < coefficients.length; j++) {
      contrast[j + 1] = -coefficients[j];
    }
    return contrast;
  }

  /** SBc: the spatial effects that the response Zc would give. */
  double[] spatialEffects(double[] contrast) {
    return field.map(of -> scaled(of.solve(areaSums.times(contrast)))).orElseGet(this::noEffects);
  }

  /** Column j of F = SB. */
  double[] spatialEffectsOfColumn(int j) {
    return field.map(of -> scaled(of.solve(areaSums.column(j)))).orElseGet(this::noEffects);
  }

  /** The diagonal of S. */
  double[] spatialVariances(RunContext context) {
    return field.map(of -> scaled(of.variances(context))).orElseGet(this::noEffects);
  }

  private double[] noEffects() {
    return new double[information.length];
  }

  private double[] scaled(double[] values) {
    double factor = covariances.spatialVariance();
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
    return values;
  }

  /** Each area's mean residual over its standard deviation without space; NaN if unsampled. */
  double[] areaScores() {
    double[] scores = areaSums.times(residualContrast());
    Arrays.setAll(scores, i -> scores[i] / Math.sqrt(information[i]));
    return scores;
  }

  /** Up to a constant. */
  double restrictedLogLikelihood() {
    return logLikelihood - normal.halfLogDeterminant();
  }

  /** The ordinary one, in the response's own units. */
  double logLikelihood() {
    ScaledPanel data = model.data();
    return logLikelihood - data.observations().rows().length * Math.log(data.unit());
  }

  List<VarianceParameter> vanishingVariances() {
    return model.structure().parameters().stream()
        .filter(parameter -> parameter.isVariance() && covariances.get(parameter) < VANISHING)
        .toList();
  }

  SpaceTimeModel model() {
    return model;
  }

  Covariances covariances() {
    return covariances;
  }

  /** G. */
  double[][] withinArea() {
    return withinArea;
  }

  double[] coefficients() {
    return coefficients;
  }

  /** C = (XᵀV⁻¹X)⁻¹. */
  double[][] coefficientCovariance(RunContext context) {
    return normal.inverse(context);
  }
}
