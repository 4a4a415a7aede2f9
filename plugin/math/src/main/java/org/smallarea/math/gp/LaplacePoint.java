package org.smallarea.math.gp;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.ModeSearch.Expansion;
import org.smallarea.math.gp.Posterior.Latent;
import org.smallarea.math.gp.Posterior.Sensitivity;
import org.smallarea.math.numerics.Vectors;

/** The Laplace approximation of the binomial model at one set of hyperparameters. */
final class LaplacePoint implements FittedPoint {
  private static final double MODE_TOLERANCE = 1e-8;

  private final Stage stage;
  private final Hyperparameters hyperparameters;
  private final RunContext context;
  private final boolean settled;
  private final Latent mode;
  private final Posterior posterior;
  private final double logMarginal;
  private @Nullable List<Sensitivity> sensitivities;

  LaplacePoint(Stage stage, double[] logs, @Nullable LaplacePoint near, RunContext context) {
    this.stage = stage;
    this.context = context;
    hyperparameters = stage.space().at(logs);
    Profiles data = stage.data();
    ModeSearch.Likelihood likelihood = f -> expand(data.successes()[0], data.trials()[0], f);
    double[] guess = near == null ? pooledGuess(data) : near.mode.values();
    ModeSearch search = new ModeSearch(stage.priorAt(hyperparameters), likelihood, guess, context);
    settled = search.climb(likelihood, MODE_TOLERANCE);
    mode = search.latent();
    posterior = search.factorise();
    logMarginal = search.value() - posterior.halfLogDeterminant();
  }

  /** Each profile's log odds, with twenty answers at the overall rate added to its own. */
  private static double[] pooledGuess(Profiles data) {
    double yes = 20 * Logistic.of(data.logOdds(0));
    double no = 20 * Logistic.of(-data.logOdds(0));
    double[] y = data.successes()[0];
    double[] n = data.trials()[0];
    double[] guess = new double[y.length];
    Arrays.setAll(guess, i -> Math.log((y[i] + yes) / (n[i] - y[i] + no)));
    return guess;
  }

  private static Expansion expand(double[] successes, double[] trials, double[] f) {
    double value = 0;
    double[] gradient = new double[f.length];
    double[] curvature = new double[f.length];
    for (int i = 0; i < f.length; i++) {
      // In terms of the rarer outcome, so that nothing cancels in the tails.
      double odds = Math.exp(-Math.abs(f[i]));
      double rare = odds / (1 + odds);
      double rareCount = f[i] < 0 ? successes[i] : trials[i] - successes[i];
      value -= rareCount * Math.abs(f[i]) + trials[i] * Math.log1p(odds);
      gradient[i] = (f[i] < 0 ? 1 : -1) * (rareCount - trials[i] * rare);
      curvature[i] = trials[i] * rare * (1 - rare);
    }
    return new Expansion(value, gradient, curvature);
  }

  @Override
  public double value() {
    return logMarginal + stage.space().logPrior(hyperparameters);
  }

  @Override
  public double[] gradient() {
    return stage.space().gradient(hyperparameters, sensitivities());
  }

  /**
   * The weights a plus a multiple of the u that moves the mode to the posterior mean: Ku is (K⁻¹ +
   * W)⁻¹s for s = −½ W(1 − 2p) Var f.
   */
  private double[] skewedWeights(double multiple) {
    double[] variances = posterior.variances(context);
    double[] skew = new double[variances.length];
    for (int i = 0; i < skew.length; i++) {
      skew[i] = variances[i] * posterior.curvature()[i] * Math.tanh(mode.values()[i] / 2) / 2;
    }
    double[] weights = mode.weights().clone();
    Vectors.addScaled(weights, multiple, posterior.solve(skew).weights(), 0, weights.length);
    return weights;
  }

  @Override
  public double[][] curvature() {
    return stage.space().curvature(posterior, sensitivities(), context);
  }

  private List<Sensitivity> sensitivities() {
    if (sensitivities == null) {
      // The log determinant also changes through the mode, which adds 2u to the weights.
      double[] pull = skewedWeights(2);
      sensitivities = posterior.sensitivities(stage.space().free(), mode.weights(), pull, context);
    }
    return sensitivities;
  }

  @Override
  public Hyperparameters hyperparameters() {
    return hyperparameters;
  }

  @Override
  public double logLikelihood() {
    return logMarginal;
  }

  @Override
  public boolean settled() {
    return settled;
  }

  @Override
  public double[] modelParameters() {
    return new double[0];
  }

  /** By area code: each effect τ²Σa over its standard deviation, were the other terms known. */
  double[] standardizedAreaEffects() {
    int[] areas = stage.data().features().area();
    double[] pulls = new double[Arrays.stream(areas).max().orElseThrow() + 1];
    double[] information = new double[pulls.length];
    for (int i = 0; i < areas.length; i++) {
      pulls[areas[i]] += mode.weights()[i];
      information[areas[i]] += posterior.curvature()[i];
    }
    double tau = hyperparameters.variance(Term.AREA);
    Arrays.setAll(
        pulls,
        a ->
            tau == 0 || information[a] == 0
                ? Double.NaN
                : pulls[a] * Math.sqrt(1 / information[a] + tau));
    return pulls;
  }

  /** Predicts from the posterior mean. From the mode, rare outcomes come out up to a fifth high. */
  CellModel cellModel() {
    return posterior.cellModel(new double[][] {skewedWeights(1)});
  }
}
