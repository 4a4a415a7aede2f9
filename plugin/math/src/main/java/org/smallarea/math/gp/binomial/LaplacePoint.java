package org.smallarea.math.gp.binomial;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Hyperparameters;
import org.smallarea.math.gp.Term;
import org.smallarea.math.gp.average.Logistic;
import org.smallarea.math.gp.cells.CellModel;
import org.smallarea.math.gp.kernel.Kernel;
import org.smallarea.math.gp.posterior.Posterior;
import org.smallarea.math.gp.posterior.Posterior.Latent;
import org.smallarea.math.gp.posterior.Posterior.Sensitivity;
import org.smallarea.math.gp.posterior.Prior;
import org.smallarea.math.gp.profile.SampleProfiles;
import org.smallarea.math.gp.search.FittedPoint;
import org.smallarea.math.gp.search.LatentModel;
import org.smallarea.math.gp.search.ModeSearch;
import org.smallarea.math.gp.search.ModeSearch.Expansion;
import org.smallarea.math.gp.search.SearchStage;
import org.smallarea.math.gp.search.WarmStart;
import org.smallarea.math.numerics.Vectors;

/** The Laplace approximation of the binomial model at one set of hyperparameters. */
public final class LaplacePoint implements FittedPoint {
  public static final LatentModel<LaplacePoint> MODEL =
      new LatentModel<>() {
        @Override
        public LaplacePoint at(
            SearchStage stage,
            double[] x,
            @Nullable WarmStart near,
            double precision,
            RunContext context) {
          return new LaplacePoint(stage, x, near, context);
        }

        @Override
        public double tolerance(SearchStage stage) {
          return 1e-3;
        }

        @Override
        public double informationPerTrial(double[] parameters) {
          return Logistic.slope(0);
        }
      };

  private static final double MODE_TOLERANCE = 1e-8;

  /** Beyond so many profiles, the last digits of the mode are not worth their time. */
  private static final int MANY_PROFILES = 600;

  private static final double MODE_TOLERANCE_IF_MANY = 1e-6;

  private final SearchStage stage;
  private final Hyperparameters hyperparameters;
  private final RunContext context;
  private final boolean settled;
  private final Prior prior;
  private final Latent mode;
  private final Posterior posterior;
  private final double logMarginal;
  private @Nullable List<Sensitivity> sensitivities;

  LaplacePoint(SearchStage stage, double[] logs, @Nullable WarmStart near, RunContext context) {
    this.stage = stage;
    this.context = context;
    hyperparameters = stage.space().at(logs);
    SampleProfiles data = stage.data();
    ModeSearch.Likelihood likelihood = f -> expand(data.successes()[0], data.trials()[0], f);
    double[] guess = near == null ? pooledGuess(data) : near.values();
    prior = stage.priorAt(hyperparameters);
    ModeSearch search = new ModeSearch(prior, likelihood, guess, context);
    settled =
        search.climb(
            likelihood, data.size() > MANY_PROFILES ? MODE_TOLERANCE_IF_MANY : MODE_TOLERANCE);
    mode = search.latent();
    posterior = search.factorise();
    logMarginal = search.value() - posterior.halfLogDeterminant();
  }

  /** Each profile's log odds, with twenty answers at the overall rate added to its own. */
  private static double[] pooledGuess(SampleProfiles data) {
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
    Vectors.addScaled(
        weights, multiple, posterior.solve(skew, context).weights(), 0, weights.length);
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

  @Override
  public WarmStart warmStart() {
    return new WarmStart(mode.values(), new double[0]);
  }

  public Prior prior() {
    return prior;
  }

  /** ΣW by area code. */
  double[] informationByArea() {
    return sumByArea(posterior.curvature());
  }

  private double[] sumByArea(double[] values) {
    int[] areas = stage.data().features().area();
    return Vectors.sumByGroup(values, areas, Arrays.stream(areas).max().orElseThrow() + 1);
  }

  /** By area code: each effect τ²Σa over its standard deviation, were the other terms known. */
  public double[] standardizedAreaEffects() {
    double[] pulls = sumByArea(mode.weights());
    double[] information = informationByArea();
    double tau = Kernel.variance(hyperparameters, Term.AREA);
    Arrays.setAll(
        pulls,
        a ->
            tau == 0 || information[a] == 0
                ? Double.NaN
                : pulls[a] * Math.sqrt(1 / information[a] + tau));
    return pulls;
  }

  /** Predicts from the posterior mean. From the mode, rare outcomes come out up to a fifth high. */
  public CellModel cellModel() {
    return posterior.cellModel(new double[][] {skewedWeights(1)}, context);
  }
}
