package org.smallarea.math.gp.irt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Hyperparameters;
import org.smallarea.math.gp.Term;
import org.smallarea.math.gp.average.Logistic;
import org.smallarea.math.gp.posterior.Posterior;
import org.smallarea.math.gp.posterior.Posterior.Latent;
import org.smallarea.math.gp.posterior.Posterior.Sensitivity;
import org.smallarea.math.gp.posterior.Prior;
import org.smallarea.math.gp.search.FittedPoint;
import org.smallarea.math.gp.search.LatentModel;
import org.smallarea.math.gp.search.ModeSearch;
import org.smallarea.math.gp.search.SearchStage;
import org.smallarea.math.gp.search.WarmStart;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Products;

/**
 * The IRT model's lower bound at one set of hyperparameters and items, with the traits integrated
 * out and the {@link TraitBound} tightened. This has the same stationary points as Pólya-Gamma ECM,
 * but lets a quasi-Newton search cross the ridge along which ECM creeps.
 */
public final class BoundPoint implements FittedPoint {
  /** Up to this many profiles, converging to rounding error takes no time worth saving. */
  private static final int FEW_PROFILES = 100;

  public static final LatentModel<BoundPoint> MODEL =
      new LatentModel<>() {
        @Override
        public BoundPoint at(
            SearchStage stage,
            double[] x,
            @Nullable WarmStart near,
            double precision,
            RunContext context) {
          return new BoundPoint(stage, x, near, precision, context);
        }

        @Override
        public double tolerance(SearchStage stage) {
          return stage.data().size() <= FEW_PROFILES ? 1e-15 : 1e-3;
        }

        @Override
        public double informationPerTrial(double[] parameters) {
          ItemParameters items = new ItemParameters(parameters);
          return IntStream.range(0, items.count())
              .mapToDouble(item -> Logistic.slope(0) * Math.pow(items.discrimination(item), 2))
              .average()
              .orElseThrow();
        }
      };

  private static final int MAX_ROUNDS = 100;

  private final SearchStage stage;
  private final Hyperparameters hyperparameters;
  private final ItemParameters items;
  private final Prior prior;
  private final RunContext context;
  private final Round round;
  private @Nullable List<Sensitivity> sensitivities;

  /** The traits' Gaussian posterior under one bound, and what tightening it would gain. */
  private record Round(
      TraitBound bound, Posterior posterior, Latent traits, double[] variances, double shortfall) {}

  BoundPoint(
      SearchStage stage,
      double[] x,
      @Nullable WarmStart near,
      double precision,
      RunContext context) {
    this.stage = stage;
    this.context = context;
    hyperparameters = stage.space().at(x);
    items = new ItemParameters(Arrays.copyOfRange(x, stage.space().free().size(), x.length));
    prior = stage.priorAt(hyperparameters);
    double[] zeros = new double[stage.data().size()];
    double[] variances = near == null ? zeros : near.variances();
    double[] guess = near == null ? zeros : near.values();
    ModeSearch search = new ModeSearch(prior, likelihood(variances), guess, context);
    double tolerance = Math.min(1e-3, Math.sqrt(precision / guess.length));
    Round latest = tighten(search, variances, tolerance);
    for (int rounds = 1; rounds < MAX_ROUNDS && latest.shortfall() > precision; rounds++) {
      latest = tighten(search, latest.variances(), tolerance);
    }
    round = latest;
  }

  private ModeSearch.Likelihood likelihood(double[] variances) {
    return means -> new TraitBound(stage.data(), items, means, variances).expansion();
  }

  /** Finds the best means for these variances, which is cheap, and then the variances anew. */
  private Round tighten(ModeSearch search, double[] variances, double tolerance) {
    search.climb(likelihood(variances), tolerance);
    double[] means = search.latent().values();
    TraitBound bound = new TraitBound(stage.data(), items, means, variances);
    Posterior posterior = prior.condition(bound.precision(), context);
    double[] b = new double[means.length];
    Arrays.setAll(b, i -> bound.expansion().gradient()[i] + bound.precision()[i] * means[i]);
    Latent traits = posterior.solve(b, context);
    double[] next = posterior.variances(context);
    double shortfall = bound.shortfall(new TraitBound(stage.data(), items, traits.values(), next));
    return new Round(bound, posterior, traits, next, shortfall);
  }

  @Override
  public double logLikelihood() {
    Latent traits = round.traits();
    return round.bound().valueAt(traits.values())
        - Vectors.dot(traits.weights(), traits.values()) / 2
        - round.posterior().halfLogDeterminant()
        + items.logPrior();
  }

  @Override
  public double value() {
    return logLikelihood() + stage.space().logPrior(hyperparameters);
  }

  @Override
  public double[] gradient() {
    double[] ofKernel = stage.space().gradient(hyperparameters, sensitivities());
    double[] ofItems = round.bound().itemGradient(round.traits().values(), round.variances());
    double[] gradient = Arrays.copyOf(ofKernel, ofKernel.length + ofItems.length);
    for (int k = 0; k < ofItems.length; k++) {
      gradient[ofKernel.length + k] =
          ofItems[k] - ItemParameters.priorPrecision(k) * items.values()[k];
    }
    return gradient;
  }

  @Override
  public double[][] curvature() {
    double[] traits = round.traits().values();
    double[][] information = ItemInformation.ofAnswers(stage.data(), items, traits);
    Posterior posterior = prior.condition(ItemInformation.aboutTraits(items, information), context);
    double[][] ofKernel = stage.space().curvature(round.posterior(), sensitivities(), context);
    double[][] ofItems =
        ItemInformation.of(items, traits, information, posterior, context).precision();
    for (int item = 0; item < items.count(); item++) {
      ofItems[2 * item][2 * item] += Vectors.dot(information[item], round.variances());
    }
    int offset = ofKernel.length;
    double[][] curvature = Products.triangle(offset + ofItems.length);
    System.arraycopy(ofKernel, 0, curvature, 0, offset);
    for (int k = 0; k < ofItems.length; k++) {
      System.arraycopy(ofItems[k], 0, curvature[offset + k], offset, k + 1);
    }
    return curvature;
  }

  private List<Sensitivity> sensitivities() {
    if (sensitivities == null) {
      List<Term> free = stage.space().free();
      double[] weights = round.traits().weights();
      sensitivities =
          free.isEmpty()
              ? List.of()
              : round.posterior().sensitivities(free, weights, weights, context);
    }
    return sensitivities;
  }

  @Override
  public Hyperparameters hyperparameters() {
    return hyperparameters;
  }

  @Override
  public double[] modelParameters() {
    return items.values();
  }

  @Override
  public boolean settled() {
    return round.shortfall() < 0.01;
  }

  @Override
  public WarmStart warmStart() {
    return new WarmStart(round.traits().values(), round.variances());
  }

  public Prior prior() {
    return prior;
  }

  Latent traits() {
    return round.traits();
  }
}
