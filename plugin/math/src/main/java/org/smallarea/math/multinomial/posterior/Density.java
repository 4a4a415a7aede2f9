package org.smallarea.math.multinomial.posterior;

import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.multinomial.cone.Cone;
import org.smallarea.math.multinomial.cone.ConeProbability;
import org.smallarea.math.multinomial.cone.LogGamma;

/**
 * The joint density of the counts, log τ and the coordinates u of μ, with every constant, so that
 * its integral is the marginal likelihood. It has work space, and serves one thread.
 */
final class Density {
  /** The bound on |log τ|, which cuts 3e-11 from the prior. */
  static final double LOG_TAU_LIMIT = 25;

  /** Smaller shares have no posterior weight, and their gradients overflow. */
  private static final double LEAST_SHARE = 1e-100;

  private static final int ROWS_BETWEEN_CHECKS = 256;

  private final CountTable table;
  private final Model model;
  private final RunContext context;
  private final @Nullable ConeProbability coneProbability;
  private final double logConstant;
  private final double[] logRatios;
  private final double[] profile;
  private final double[] shapes;
  private final double[] areaShapes;
  private final double[] byShape;

  Density(Model model, RunContext context) {
    this.table = model.table();
    this.model = model;
    this.context = context;
    coneProbability =
        model.cone().map(cone -> new ConeProbability(cone, model.precision())).orElse(null);
    int categories = table.categories();
    // The uniform density on the simplex is (K − 1)!, and on the cone that over its share.
    double logPrior = LogGamma.value(categories) - model.cone().map(Cone::logShare).orElse(0.0);
    logConstant = table.logCoefficients() + logPrior;
    logRatios = new double[categories];
    profile = new double[categories];
    shapes = new double[categories];
    areaShapes = new double[categories];
    byShape = new double[categories];
  }

  double log(double logTau, double[] u) {
    return evaluate(model.coordinatesAt().apply(logTau), logTau, u, false);
  }

  /** The log density; where it is finite, also sets its gradient by u. */
  double log(double logTau, double[] u, double[] gradient) {
    Coordinates coordinates = model.coordinatesAt().apply(logTau);
    double log = evaluate(coordinates, logTau, u, true);
    double sum = 0;
    for (int j = 0; j < shapes.length; j++) {
      byShape[j] = byShape[j] * shapes[j] + 1;
      sum += byShape[j];
    }
    for (int j = 0; j < shapes.length; j++) {
      byShape[j] -= profile[j] * sum;
    }
    coordinates.pullBack(u, byShape, gradient);
    return log;
  }

  /** μ at the point last evaluated. */
  double[] lastProfile() {
    return profile.clone();
  }

  private double evaluate(
      Coordinates coordinates, double logTau, double[] u, boolean differentiate) {
    context.checkCancelled();
    coordinates.toLogRatios(u, logRatios);
    double sum = 0;
    for (int j = 0; j < profile.length; j++) {
      profile[j] = Math.exp(logRatios[j]);
      sum += profile[j];
    }
    double tau = Math.exp(logTau);
    // The prior of τ is 1 / (1 + τ)². The Jacobian of log τ and the log ratios is τ Π μ.
    double log = logConstant + logTau - 2 * LogGamma.log1p(tau) + coordinates.logJacobian(u);
    log -= profile.length * Math.log(sum) + table.totals().logRising(tau);
    for (int j = 0; j < profile.length; j++) {
      profile[j] /= sum;
      if (!(profile[j] > LEAST_SHARE)) {
        return Double.NEGATIVE_INFINITY;
      }
      shapes[j] = tau * profile[j];
      log += logRatios[j] + table.column(j).logRising(shapes[j]);
      byShape[j] = differentiate ? table.column(j).logRisingSlope(shapes[j]) : 0;
    }
    return coneProbability == null ? log : log + logOrderFactor(coneProbability, differentiate);
  }

  /** Σ log C(α + n) − log C(α) over the areas. */
  private double logOrderFactor(ConeProbability probability, boolean differentiate) {
    int sampled = table.totals().occurrences();
    double log =
        -sampled
            * (differentiate
                ? probability.log(shapes, -sampled, byShape)
                : probability.log(shapes));
    int done = 0;
    for (CountTable.Row row : table.distinctRows()) {
      if (++done % ROWS_BETWEEN_CHECKS == 0) {
        context.checkCancelled();
      }
      for (int j = 0; j < shapes.length; j++) {
        areaShapes[j] = shapes[j] + row.counts()[j];
      }
      log +=
          row.areas()
              * (differentiate
                  ? probability.log(areaShapes, row.areas(), byShape)
                  : probability.log(areaShapes));
    }
    return log;
  }
}
