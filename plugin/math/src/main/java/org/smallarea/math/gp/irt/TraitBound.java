package org.smallarea.math.gp.irt;

import org.smallarea.math.gp.profile.SampleProfiles;
import org.smallarea.math.gp.search.ModeSearch.Expansion;

/**
 * The quadratic lower bound on the items' log likelihood (Jaakkola and Jordan 2000), made tight for
 * traits with these means and variances. With μ the log odds, κ = y − n/2, ξ² = E[μ²] and the
 * Pólya-Gamma mean ω = n·tanh(ξ/2)/(2ξ), an answer contributes κμ − ½ω(μ² − ξ²) − n·log 2cosh(ξ/2).
 */
final class TraitBound {
  private final SampleProfiles data;
  private final ItemParameters items;
  private final double[] means;
  private final double[] variances;
  private final double[][] omega;
  private final double[] precision;
  private final double[] pull;
  private final double[] curvature;
  private double tightValue;

  TraitBound(SampleProfiles data, ItemParameters items, double[] means, double[] variances) {
    this.data = data;
    this.items = items;
    this.means = means;
    this.variances = variances;
    omega = new double[items.count()][means.length];
    precision = new double[means.length];
    pull = new double[means.length];
    curvature = new double[means.length];
    for (int item = 0; item < omega.length; item++) {
      add(item);
    }
  }

  private void add(int item) {
    double slope = items.discrimination(item);
    double[] trials = data.trials()[item];
    for (int i = 0; i < means.length; i++) {
      if (trials[i] > 0) {
        double mu = items.logOdds(item, means[i]);
        double square = mu * mu + slope * slope * variances[i];
        double xi = Math.sqrt(square);
        double odds = Math.exp(-xi);
        boolean nearZero = xi < 1e-3;
        double weight =
            trials[i] * (nearZero ? 0.25 - square / 48 : (1 - odds) / ((1 + odds) * 2 * xi));
        double information = trials[i] * odds / ((1 + odds) * (1 + odds));
        double fromMean = nearZero ? 0 : mu * mu / square;
        omega[item][i] = weight;
        tightValue += kappa(item, i) * mu - trials[i] * (xi / 2 + Math.log(1 + odds));
        precision[i] += weight * slope * slope;
        pull[i] += slope * (kappa(item, i) - weight * mu);
        curvature[i] += slope * slope * (weight + fromMean * (information - weight));
      }
    }
  }

  private double kappa(int item, int profile) {
    return data.successes()[item][profile] - data.trials()[item][profile] / 2;
  }

  /** The expected bound as a function of the means, when it is kept tight as they move. */
  Expansion expansion() {
    return new Expansion(tightValue, pull, curvature);
  }

  /** Minus the second derivative of the bound in each trait: Σ ω·discrimination². */
  double[] precision() {
    return precision;
  }

  /** The bound at other traits. */
  double valueAt(double[] traits) {
    double value = tightValue;
    for (int i = 0; i < traits.length; i++) {
      double move = traits[i] - means[i];
      value += move * pull[i] - precision[i] * (move * move - variances[i]) / 2;
    }
    return value;
  }

  /** The derivatives of the expected bound by the item parameters, for other traits. */
  double[] itemGradient(double[] otherMeans, double[] otherVariances) {
    double[] gradient = new double[items.values().length];
    for (int item = 0; item < omega.length; item++) {
      double slope = items.discrimination(item);
      for (int i = 0; i < means.length; i++) {
        double residual = kappa(item, i) - omega[item][i] * items.logOdds(item, otherMeans[i]);
        gradient[2 * item] += residual * otherMeans[i] - omega[item][i] * slope * otherVariances[i];
        gradient[2 * item + 1] -= residual;
      }
    }
    return gradient;
  }

  /** To second order, how far this bound lies below one that is tight elsewhere, at that place. */
  double shortfall(TraitBound tighter) {
    double sum = 0;
    for (int item = 0; item < omega.length; item++) {
      for (int i = 0; i < means.length; i++) {
        double change = tighter.meanSquare(item, i) - meanSquare(item, i);
        sum += Math.abs((tighter.omega[item][i] - omega[item][i]) * change) / 4;
      }
    }
    return sum;
  }

  private double meanSquare(int item, int profile) {
    double mu = items.logOdds(item, means[profile]);
    return mu * mu + items.discrimination(item) * items.discrimination(item) * variances[profile];
  }
}
