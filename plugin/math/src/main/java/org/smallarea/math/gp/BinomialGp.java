package org.smallarea.math.gp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;

/**
 * A fitted binomial Gaussian-process regression: y ~ Binomial(n, σ(f)) with f ~ N(0, K), by the
 * Laplace approximation (Rasmussen and Williams 2006, chapters 3 and 5). Errors take the
 * hyperparameters and the population counts as known.
 */
public final class BinomialGp {
  static final Fitter.Model<LaplacePoint> MODEL =
      new Fitter.Model<>() {
        @Override
        public LaplacePoint at(
            Stage stage,
            double[] x,
            @Nullable LaplacePoint near,
            double precision,
            RunContext context) {
          return new LaplacePoint(stage, x, near, context);
        }

        @Override
        public double tolerance(Stage stage) {
          return 1e-3;
        }
      };

  private final Profiles data;
  private final GpSummary summary;
  private final Encoder encoder;
  private final CellModel cellModel;
  private final double[] areaEffects;

  /**
   * A population's predictions.
   *
   * @param logOdds of each cell
   * @param cells each cell's probability: the posterior mean of σ(f), not σ at the mean
   * @param areas each area's share; NaN where the counts add up to 0
   * @param unitVariances each area's average E[p(1 − p)]: the variance of one predicted unit's
   *     answer
   * @param omitted for each area, the share of the squared-exponential term that the low-rank path
   *     could not span and treats as independent between cells; 0 on the exact path
   */
  public record Prediction(
      Marginals logOdds,
      Marginals cells,
      Marginals areas,
      double[] unitVariances,
      double[] omitted) {}

  private BinomialGp(Profiles data, Fitter.Result<LaplacePoint> fit) {
    this.data = data;
    summary = fit.summary();
    encoder = fit.encoder();
    cellModel = fit.maximum().point().cellModel();
    areaEffects = fit.maximum().point().standardizedAreaEffects();
  }

  /** Fits the model to one question's answers. */
  public static BinomialGp fit(
      Features sample, Answers answers, GpOptions options, RunContext context) {
    Profiles data = Profiles.of(sample, List.of(answers));
    HyperparameterSpace space = HyperparameterSpace.of(options, data.features(), false);
    return new BinomialGp(
        data, new Fitter<>(MODEL, data, space).fit(new double[0], options, context));
  }

  /** The hyperparameters, and how the fit went. */
  public GpSummary summary() {
    return summary;
  }

  /**
   * For checking the model: the areas' effects by code, scaled to be roughly standard normal. NaN
   * for an unsampled area, and for all if the kernel has no area term.
   */
  public double[] standardizedAreaEffects() {
    return areaEffects.clone();
  }

  /** Predicts each area's expected share. */
  public Prediction predict(Population population, RunContext context) {
    Quantity probability = Logistic::average;
    Poststratifier.Result result =
        Poststratifier.run(cellModel, encoder, population, List.of(probability), context);
    Marginals cells = probability.ofCells(result.latent(), context);
    return new Prediction(
        result.latent(), cells, result.areas().get(0), result.slopes()[0], result.omitted());
  }

  /**
   * Predicts each area's share among its actual units, of which the sample is a part. The counts
   * must be numbers of units. An area that was sampled in full has an error of 0.
   */
  public Prediction predictActual(Population population, RunContext context) {
    FinitePopulation units = new FinitePopulation(population, data);
    Prediction rest = predict(units.unsampled(), context);
    Marginals areas = units.shares(rest.areas(), rest.unitVariances());
    return new Prediction(
        rest.logOdds(), rest.cells(), areas, rest.unitVariances(), rest.omitted());
  }
}
