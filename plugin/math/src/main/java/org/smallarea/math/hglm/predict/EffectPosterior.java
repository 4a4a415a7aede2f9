package org.smallarea.math.hglm.predict;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.smallarea.math.hglm.Family;
import org.smallarea.math.hglm.mode.ModelState;
import org.smallarea.math.hglm.model.EffectLaw;
import org.smallarea.math.hglm.model.Link;
import org.smallarea.math.hglm.model.SortedSample;
import org.smallarea.math.numerics.Vectors;

/**
 * The law of one area's effect given its rows, at the fitted β, λ and φ, on an even grid around the
 * mode. It is skewed when events are rare, so the mean at the mode is not the mean.
 */
record EffectPosterior(double[] effects, double[] logDensities) {
  /** A side ends where the log density has fallen by this much. */
  private static final double NEGLIGIBLE = 20;

  private static final int MOST_PER_SIDE = 2000;

  /** Under the log link the density is less smooth than under the logit, and needs finer steps. */
  private static final double FINER = 0.6;

  /** A product of likelihoods is turned into its logarithm before it can leave the range. */
  private static final double LARGE_PRODUCT = 1e100;

  static EffectPosterior of(ModelState state, int area, double dispersion) {
    SortedSample sample = state.sample;
    double mode = state.effects[area];
    double curvature = sample.sum(area, state.weight) + state.law.curvature(mode) / state.ratio;
    boolean logit = sample.family == Family.BINOMIAL;
    double step =
        Math.min(
                EffectGrid.WIDEST_STEP,
                EffectGrid.STEP_PER_SPREAD * Math.sqrt(dispersion / curvature))
            * (logit ? 1 : FINER);
    DoubleUnaryOperator ofRows = logLikelihood(state, area);
    DoubleUnaryOperator logDensity =
        t -> {
          double ownDeviance = state.law.deviance(mode + t) - state.law.deviance(mode);
          return (ofRows.applyAsDouble(t) - ownDeviance / (2 * state.ratio)) / dispersion;
        };
    double[] below = side(logDensity, -step, 0);
    // Under the log link the variance of the mean weighs the upper side by e^2v.
    double[] above = side(logDensity, step, logit ? 0 : 2);
    double[] effects = new double[below.length + 1 + above.length];
    double[] logDensities = new double[effects.length];
    for (int node = 0; node < effects.length; node++) {
      int k = node - below.length;
      effects[node] = mode + k * step;
      logDensities[node] = k == 0 ? 0 : k < 0 ? below[-k - 1] : above[k - 1];
    }
    return new EffectPosterior(effects, logDensities);
  }

  private static double[] side(DoubleUnaryOperator logDensity, double step, double tilt) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (int k = 1; k <= MOST_PER_SIDE; k++) {
      double value = logDensity.applyAsDouble(k * step);
      if (!(value + tilt * k * step > -NEGLIGIBLE && value < NEGLIGIBLE)) {
        break;
      }
      values.add(value);
    }
    return values.build().toArray();
  }

  /** φ times the rise of the rows' log likelihood, when the effect moves from its mode by t. */
  private static DoubleUnaryOperator logLikelihood(ModelState state, int area) {
    SortedSample sample = state.sample;
    double score = sample.sum(area, state.residual);
    double weight = sample.sum(area, state.weight);
    return switch (sample.family) {
      case GAUSSIAN -> t -> t * (score - weight * t / 2);
      case POISSON -> t -> t * score - weight * (Math.expm1(t) - t);
      case GAMMA -> t -> t * score - weight * (Math.expm1(-t) + t);
      case BINOMIAL -> binomial(state, area);
    };
  }

  /** tΣy − Σ trials·log(1 + p(e^t − 1)), with one logarithm for many rows of a single trial. */
  private static DoubleUnaryOperator binomial(ModelState state, int area) {
    SortedSample sample = state.sample;
    int from = sample.groups.start(area);
    double[] trials = Arrays.copyOfRange(sample.response.sizes(), from, sample.groups.end(area));
    double[] p = new double[trials.length];
    Arrays.setAll(p, j -> (sample.response.value(from + j) - state.residual[from + j]) / trials[j]);
    double successes = sample.sum(area, state.residual) + Vectors.dot(p, trials);
    return t -> {
      sample.context.checkCancelled();
      double rise = Math.expm1(t);
      double sum = 0;
      double product = 1;
      for (int j = 0; j < p.length; j++) {
        if (trials[j] != 1) {
          sum += trials[j] * Math.log1p(p[j] * rise);
          continue;
        }
        product *= 1 + p[j] * rise;
        if (product > LARGE_PRODUCT || product < 1 / LARGE_PRODUCT) {
          sum += Math.log(product);
          product = 1;
        }
      }
      return t * successes - sum - Math.log(product);
    };
  }

  EffectGrid grid(Link link) {
    EffectGrid grid = EffectGrid.of(effects, Arrays.stream(logDensities).map(Math::exp).toArray());
    if (link == Link.LOGIT) {
      return grid;
    }
    double middle = Vectors.dot(grid.probabilities(), effects);
    double[] excess = Arrays.stream(effects).map(v -> Math.expm1(v - middle)).toArray();
    double mean = Vectors.dot(grid.probabilities(), excess);
    Arrays.setAll(excess, node -> Math.pow((excess[node] - mean) / (1 + mean), 2));
    return EffectGrid.at(middle + Math.log1p(mean), Vectors.dot(grid.probabilities(), excess));
  }

  /** λ times the slope of the area's log marginal likelihood, when the effects' law is moved. */
  double shiftScore(EffectLaw law, double lambda, double shift) {
    double[] logWeights = new double[effects.length];
    Arrays.setAll(
        logWeights,
        k ->
            logDensities[k]
                + (law.deviance(effects[k]) - law.deviance(effects[k] - shift)) / (2 * lambda));
    double largest = Arrays.stream(logWeights).max().orElseThrow();
    double total = 0;
    double score = 0;
    for (int k = 0; k < effects.length; k++) {
      double weight = Math.exp(logWeights[k] - largest);
      total += weight;
      score -= weight * law.score(effects[k] - shift);
    }
    return score / total;
  }
}
