package org.smallarea.math.spacetime;

import org.smallarea.math.RunContext;
import org.smallarea.math.arealevel.AreaDesign;
import org.smallarea.math.arealevel.Moments;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.spacetime.ScaledPanel.Observations;

/**
 * The best linear predictor of every row, for given covariances. Let m = xᵀβ + τs be the part of a
 * row that other areas inform, and Q the covariance of its estimate over one area's rows. Row t
 * gives the area's observed residuals the weights kₜ = A⁻¹Gₜ. With lₜ = eₜ − kₜ,
 *
 * <pre>μₜ = mₜ + kₜᵀ(y − m)        Cov(t, u) = Gₜᵤ − Gₜᵀkᵤ + lₜᵀQlᵤ</pre>
 */
final class Predictor {
  private final ScaledPanel data;
  private final AreaPanel panel;
  private final Observations observed;
  private final AreaDesign design;
  private final double[][] withinArea;
  private final SeriesInverse inverses;
  private final double[][] coefficientCovariance;

  /** m by row. */
  private final double[] shared;

  /** Q is xₜᵀCxᵤ − crossing[t] − crossing[u] + common, where crossing = xᵀCFᵢ for F = SB. */
  private final double[] crossing;

  /** Sᵢᵢ + FᵢᵀCFᵢ by area. */
  private final double[] common;

  /** k, Q and Ql of the area at hand, by its rows. */
  private final double[][] weights;

  private final double[][] sharedCovariance;
  private final double[][] contrasted;

  private Predictor(ConditionalFit fit, RunContext context) {
    data = fit.model().data();
    panel = data.panel();
    observed = data.observations();
    design = data.design();
    withinArea = fit.withinArea();
    inverses = new SeriesInverse(fit.model(), withinArea);
    coefficientCovariance = fit.coefficientCovariance(context);
    shared = design.times(fit.coefficients());
    crossing = new double[panel.rows()];
    common = fit.spatialVariances(context);
    if (fit.model().field().isPresent()) {
      addSpatialTerms(fit, context);
    }
    int longest = fit.model().longestSeries();
    weights = new double[longest][longest];
    sharedCovariance = new double[longest][longest];
    contrasted = new double[longest][longest];
  }

  static SpaceTimeFit.Unknowns predict(ConditionalFit fit, RunContext context) {
    Predictor predictor = new Predictor(fit, context.silent());
    int rows = predictor.panel.rows();
    Moments values = new Moments(new double[rows], new double[rows]);
    Moments changes = new Moments(new double[rows], new double[rows]);
    for (int area = 0; area < predictor.panel.areas(); area++) {
      context.checkCancelled();
      predictor.prepare(area);
      predictor.fill(area, values, changes);
    }
    return new SpaceTimeFit.Unknowns(
        values,
        changes,
        predictor.data.originalCoefficients(
            fit.coefficients(), predictor.coefficientCovariance, context),
        Moments.exactly(fit.covariances().reported(predictor.data.unit())));
  }

  /** A term at a time, with two solves each: a matrix product per area would cost terms². */
  private void addSpatialTerms(ConditionalFit fit, RunContext context) {
    double[] effects = fit.spatialEffects(fit.residualContrast());
    for (int area = 0; area < effects.length; area++) {
      for (int row = panel.starts()[area]; row < panel.starts()[area + 1]; row++) {
        shared[row] += effects[area];
      }
    }
    for (int j = 0; j < design.terms(); j++) {
      context.checkCancelled();
      double[] contrast = new double[design.terms() + 1];
      System.arraycopy(coefficientCovariance[j], 0, contrast, 1, design.terms());
      double[] ofCovariance = fit.spatialEffects(contrast);
      double[] ofTerm = fit.spatialEffectsOfColumn(j + 1);
      for (int area = 0; area < common.length; area++) {
        common[area] += ofTerm[area] * ofCovariance[area];
      }
      double[] column = design.column(j);
      for (int area = 0; area < common.length; area++) {
        Vectors.addScaled(
            crossing, ofCovariance[area], column, panel.starts()[area], panel.starts()[area + 1]);
      }
    }
  }

  private void prepare(int area) {
    int first = panel.starts()[area];
    int rows = panel.starts()[area + 1] - first;
    int start = observed.starts()[area];
    int size = observed.starts()[area + 1] - start;
    double[][] inverse = inverses.of(area);
    for (int t = 0; t < rows; t++) {
      double[] effects = withinArea[panel.period()[first + t]];
      for (int a = 0; a < size; a++) {
        double sum = 0;
        for (int b = 0; b < size; b++) {
          sum += inverse[a][b] * effects[observed.period()[start + b]];
        }
        weights[t][a] = sum;
      }
      for (int u = 0; u <= t; u++) {
        sharedCovariance[t][u] =
            design.between(first + t, coefficientCovariance, first + u)
                - crossing[first + t]
                - crossing[first + u]
                + common[area];
        sharedCovariance[u][t] = sharedCovariance[t][u];
      }
    }
    for (int t = 0; t < rows; t++) {
      System.arraycopy(sharedCovariance[t], 0, contrasted[t], 0, rows);
      for (int a = 0; a < size; a++) {
        double[] ofObserved = sharedCovariance[observed.rows()[start + a] - first];
        Vectors.addScaled(contrasted[t], -weights[t][a], ofObserved, 0, rows);
      }
    }
  }

  private void fill(int area, Moments values, Moments changes) {
    int first = panel.starts()[area];
    int start = observed.starts()[area];
    for (int row = first; row < panel.starts()[area + 1]; row++) {
      double mean = shared[row];
      for (int o = start; o < observed.starts()[area + 1]; o++) {
        mean +=
            weights[row - first][o - start] * (observed.response()[o] - shared[observed.rows()[o]]);
      }
      values.means()[row] = data.original(row, mean);
      values.variances()[row] = Math.max(0, covariance(area, row, row));
    }
    for (int row = first; row < panel.starts()[area + 1]; row++) {
      int baseline = panel.baseline()[row];
      if (baseline >= 0) {
        changes.means()[row] = values.means()[row] - values.means()[baseline];
        double both = values.variances()[row] + values.variances()[baseline];
        changes.variances()[row] = Math.max(0, both - 2 * covariance(area, row, baseline));
      }
    }
  }

  /** In the response's own units. */
  private double covariance(int area, int row, int other) {
    int first = panel.starts()[area];
    int start = observed.starts()[area];
    double[] effects = withinArea[panel.period()[row]];
    double[] ofRow = contrasted[row - first];
    double sum = effects[panel.period()[other]] + ofRow[other - first];
    for (int o = start; o < observed.starts()[area + 1]; o++) {
      sum -=
          weights[other - first][o - start]
              * (effects[observed.period()[o]] + ofRow[observed.rows()[o] - first]);
    }
    return sum * data.unit() * data.unit();
  }
}
