package org.smallarea.math.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.average.CellFunction;
import org.smallarea.math.gp.average.CellShares;
import org.smallarea.math.gp.average.Poststratifier;
import org.smallarea.math.gp.cells.CellMarginals;
import org.smallarea.math.gp.cells.CellPosterior;
import org.smallarea.math.gp.cells.DistinctCells;
import org.smallarea.math.gp.irt.IrtFit;
import org.smallarea.math.gp.irt.ItemParameters;
import org.smallarea.math.gp.profile.SampleProfiles;
import org.smallarea.math.numerics.Vectors;

/**
 * A fitted grouped item-response model: y ~ Binomial(n, σ(discrimination·θ − difficulty)) with the
 * trait θ ~ N(0, K) (Dasanaike, Montgomery, Moy and Olivella 2021), by a variational bound.
 *
 * <p>Only the priors set the trait's location and scale, so it is reported with mean 0 and variance
 * 1 over the sample's trials, and the items to match. Its errors take the items as known; those of
 * an area's item probabilities include the items' uncertainty. All are approximate.
 */
public final class IrtGp {
  private final IrtFit fit;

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

  private IrtGp(IrtFit fit) {
    this.fit = fit;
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
    return new IrtGp(
        IrtFit.of(SampleProfiles.of(sample, items, context), anchor, options, context));
  }

  /** The hyperparameters, and how the fit went. */
  public GpSummary summary() {
    return fit.summary();
  }

  /** The mean of the trait on the kernel's scale, which the reported trait has taken off. */
  public double traitCentre() {
    return fit.centre();
  }

  /** The standard deviation of the trait on the kernel's scale. */
  public double traitScale() {
    return fit.scale();
  }

  /** By how much each item's log odds rise with one standard deviation of the trait. */
  public Marginals discriminations() {
    return combinations(fit.scale(), 0);
  }

  /** Minus each item's log odds at the mean trait. */
  public Marginals difficulties() {
    return combinations(-fit.centre(), 1);
  }

  /** a·discrimination + b·difficulty for each item, from the kernel's scale. */
  Marginals combinations(double a, double b) {
    ItemParameters items = fit.items();
    double[][] itemCovariance = fit.itemCovariance();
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
    List<CellFunction> functions = new ArrayList<>(List.of(CellFunction.LATENT));
    for (int item = 0; item < fit.items().count(); item++) {
      functions.add(fit.probability(item));
    }
    DistinctCells cells =
        DistinctCells.of(population.cells(), population.areas(), fit.encoder(), context);
    List<CellShares> areas =
        CellShares.byGroup(
            cells, population.counts(), population.cells().area(), population.areas());
    CellPosterior posterior = new CellPosterior(fit.cells(), cells, context.part(0, 0.6));
    List<Marginals> averages =
        Poststratifier.averages(posterior, areas, functions, context.part(0.6, 1)).stream()
            .map(Marginals::of)
            .toList();
    CellMarginals latent = posterior.marginals();
    Marginals ofRows =
        new Marginals(
            Vectors.take(latent.means(), cells.cellOfRow()),
            Arrays.stream(cells.cellOfRow()).mapToDouble(latent::deviation).toArray());
    return new Prediction(
        ofRows.standardized(fit.centre(), fit.scale()),
        averages.get(0).standardized(fit.centre(), fit.scale()),
        averages.subList(1, averages.size()),
        areas.stream().mapToDouble(area -> area.average(latent.omitted())).toArray());
  }

  /** Each predicted cell's probability of a yes to an item, with an error given the items. */
  public Marginals cellProbabilities(Prediction prediction, int item, RunContext context) {
    Marginals traits =
        prediction.cells().standardized(-fit.centre() / fit.scale(), 1 / fit.scale());
    return Marginals.of(
        fit.probability(item).ofCells(traits.values(), traits.standardErrors(), context));
  }
}
