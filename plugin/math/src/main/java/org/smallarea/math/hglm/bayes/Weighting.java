package org.smallarea.math.hglm.bayes;

import java.util.Optional;
import org.smallarea.math.RunContext;
import org.smallarea.math.bayes.Clusters;
import org.smallarea.math.bayes.Residuals;
import org.smallarea.math.bayes.ScaledWeights;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.model.UnitSample;
import org.smallarea.math.numerics.Vectors;

/**
 * What the survey's weights and clusters multiply the likelihood by. A row's factor is w* over its
 * area's design effect. All of an area's part of the h-likelihood is also multiplied by cᵢ, which
 * for a Gaussian response gives You and Rao's (2002) pseudo-EBLUP.
 *
 * @param sample with each row multiplied by both
 * @param scaled w* and c; absent without weights
 * @param ofAreas c
 * @param effectiveRows n, the sum of the rows' factors
 */
record Weighting(
    UnitSample sample,
    Optional<ScaledWeights> scaled,
    double[] ofAreas,
    double effectiveRows,
    Optional<Clusters> clusters) {

  /** Stands for a weight of 0, which the rows' derivatives would divide by. */
  private static final double LEAST_FACTOR = 1e-30;

  static Weighting of(SurveySample survey, RunContext context) {
    UnitSample units = survey.units();
    int[] area = units.area();
    Optional<ScaledWeights> scaled =
        survey.weights().map(w -> ScaledWeights.of(w, units.units(), area, units.areas()));
    Optional<Clusters> clusters =
        survey
            .clusters()
            .map(code -> Clusters.of(residuals(units, context), area, units.areas(), code));
    double[] ofRows =
        scaled.map(ScaledWeights::ofRows).orElseGet(() -> Vectors.filled(units.rows(), 1));
    double[] ofAreas =
        scaled.map(ScaledWeights::ofAreas).orElseGet(() -> Vectors.filled(units.areas(), 1));
    double[] designEffects =
        clusters
            .map(found -> found.designEffects(ofRows))
            .orElseGet(() -> Vectors.filled(units.areas(), 1));
    double[] factors = new double[units.rows()];
    double effectiveRows = 0;
    for (int row = 0; row < factors.length; row++) {
      double own = ofRows[row] / designEffects[area[row]];
      effectiveRows += own;
      factors[row] = Math.max(LEAST_FACTOR, own) * ofAreas[area[row]];
    }
    return new Weighting(units.times(factors), scaled, ofAreas, effectiveRows, clusters);
  }

  private static Residuals residuals(UnitSample units, RunContext context) {
    return units.family() == Family.BINOMIAL
        ? Residuals.ofTrials(units.design(), units.response(), units.size(), context)
        : Residuals.ofRows(units.design(), units.response(), units.size(), context);
  }
}
