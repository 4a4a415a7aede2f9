package org.smallarea.math.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.math.numerics.dense.Cholesky;

/**
 * A fitted grouped item-response model: y ~ Binomial(n, σ(discrimination·θ − difficulty)) with the
 * trait θ ~ N(0, K) (Dasanaike, Montgomery, Moy and Olivella 2021), by a variational bound.
 *
 * <p>Only the priors set the trait's location and scale, so it is reported with mean 0 and variance
 * 1 over the sample's trials, and the items to match. Its errors take the items as known; those of
 * an area's item probabilities include the items' uncertainty. All are approximate.
 */
public final class IrtGp {
  /** Up to this many profiles, converging to rounding error takes no time worth saving. */
  private static final int FEW_PROFILES = 100;

  static final Fitter.Model<BoundPoint> MODEL =
      new Fitter.Model<>() {
        @Override
        public BoundPoint at(
            Stage stage,
            double[] x,
            @Nullable BoundPoint near,
            double precision,
            RunContext context) {
          return new BoundPoint(stage, x, near, precision, context);
        }

        @Override
        public double tolerance(Stage stage) {
          return stage.data().size() <= FEW_PROFILES ? 1e-15 : 1e-3;
        }
      };

  private final GpSummary summary;
  private final Encoder encoder;
  private final Items items;
  private final double[][] itemCovariance;
  private final CellModel cellModel;
  private final double centre;
  private final double scale;

  /**
   * A population's predictions. An area whose counts add up to 0 has NaN.
   *
   * @param cells each cell's trait
   * @param areas each area's mean trait
   * @param items for each item, each area's share of yeses
   * @param omitted as in {@link BinomialGp.Prediction}
   */
  public record Prediction(
      Marginals cells, Marginals areas, List<Marginals> items, double[] omitted) {}

  private IrtGp(Profiles data, Fitter.Result<BoundPoint> fit, int anchor, RunContext context) {
    summary = fit.summary();
    encoder = fit.encoder();
    BoundPoint point = fit.maximum().point();
    Items fitted = new Items(point.modelParameters());
    double sign = fitted.discrimination(anchor) < 0 ? -1 : 1;
    items = sign < 0 ? fitted.mirrored() : fitted;
    double[] traits = Arrays.stream(point.traits().values()).map(v -> sign * v).toArray();

    // The likelihood's own curvature replaces the bound's, which is too large.
    double[][] information = ItemInformation.ofAnswers(data, items, traits);
    Posterior posterior =
        point.prior().condition(ItemInformation.aboutTraits(items, information), context);
    ItemInformation joint = ItemInformation.of(items, traits, information, posterior, context);
    itemCovariance = Cholesky.inPlace(joint.precision(), context).inverse(context);
    double[][] weights = new double[1 + joint.weights().length][];
    weights[0] = Arrays.stream(point.traits().weights()).map(a -> sign * a).toArray();
    System.arraycopy(joint.weights(), 0, weights, 1, joint.weights().length);
    cellModel = posterior.cellModel(weights);

    double[] trials = data.weights();
    double total = Vectors.sum(trials);
    centre = Vectors.dot(trials, traits) / total;
    double squares = Vectors.dot(trials, posterior.variances(context));
    for (int i = 0; i < traits.length; i++) {
      squares += trials[i] * (traits[i] - centre) * (traits[i] - centre);
    }
    scale = Math.sqrt(squares / total);
  }

  /**
   * Fits the model to two or more items.
   *
   * @param anchor the item whose discrimination is made positive
   */
  public static IrtGp fit(
      Features sample, List<Answers> items, int anchor, GpOptions options, RunContext context) {
    if (items.size() < 2 || anchor < 0 || anchor >= items.size()) {
      throw new IllegalArgumentException("needs two items or more, with the anchor among them");
    }
    Profiles data = Profiles.of(sample, items);
    HyperparameterSpace space = HyperparameterSpace.of(options, data.features(), true);
    double[] start = Items.starting(data).values();
    return new IrtGp(
        data, new Fitter<>(MODEL, data, space).fit(start, options, context), anchor, context);
  }

  /** The hyperparameters, and how the fit went. */
  public GpSummary summary() {
    return summary;
  }

  /** The mean of the trait on the kernel's scale, which the reported trait has taken off. */
  public double traitCentre() {
    return centre;
  }

  /** The standard deviation of the trait on the kernel's scale. */
  public double traitScale() {
    return scale;
  }

  /** By how much each item's log odds rise with one standard deviation of the trait. */
  public Marginals discriminations() {
    return combinations(scale, 0);
  }

  /** Minus each item's log odds at the mean trait. */
  public Marginals difficulties() {
    return combinations(-centre, 1);
  }

  /** a·discrimination + b·difficulty for each item, from the kernel's scale. */
  Marginals combinations(double a, double b) {
    double[] values = new double[items.count()];
    double[] errors = new double[items.count()];
    for (int item = 0; item < values.length; item++) {
      int k = 2 * item;
      values[item] = a * items.discrimination(item) + b * items.difficulty(item);
      errors[item] =
          Math.sqrt(
              a * a * itemCovariance[k][k]
                  + 2 * a * b * itemCovariance[k][k + 1]
                  + b * b * itemCovariance[k + 1][k + 1]);
    }
    return new Marginals(values, errors);
  }

  /** Predicts the trait of each cell and area, and each area's share of yes to each item. */
  public Prediction predict(Population population, RunContext context) {
    List<Quantity> quantities = new ArrayList<>(List.of(Quantity.LATENT));
    for (int item = 0; item < items.count(); item++) {
      quantities.add(new ItemProbability(items, item, itemCovariance));
    }
    Poststratifier.Result result =
        Poststratifier.run(cellModel, encoder, population, quantities, context);
    return new Prediction(
        result.latent().standardized(centre, scale),
        result.areas().get(0).standardized(centre, scale),
        result.areas().subList(1, quantities.size()),
        result.omitted());
  }

  /** Each predicted cell's probability of a yes to an item, with an error given the items. */
  public Marginals cellProbabilities(Prediction prediction, int item, RunContext context) {
    Marginals unstandardized = prediction.cells().standardized(-centre / scale, 1 / scale);
    return new ItemProbability(items, item, itemCovariance).ofCells(unstandardized, context);
  }
}
