package org.smallarea.math.multinomial;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.smallarea.math.RunContext;
import org.smallarea.math.multinomial.cone.Cone;
import org.smallarea.math.multinomial.cone.ConeSampler;
import org.smallarea.math.multinomial.cone.Gammas;
import org.smallarea.math.multinomial.cone.Precision;
import org.smallarea.math.multinomial.posterior.CountTable;
import org.smallarea.math.multinomial.posterior.Posterior;

/** A table of counts with a multinomial-Dirichlet model for it. Immutable. */
public final class MultinomialModel {
  /** The most columns that a table of counts may have. */
  public static final int MOST_CATEGORIES = 30;

  /** Beyond this, rounding in the log likelihood would begin to show. */
  public static final double LARGEST_COUNT = 1e10;

  private final CountTable table;
  private final Optional<Cone> cone;

  private MultinomialModel(CountTable table, Optional<Cone> cone) {
    this.table = table;
    this.cone = cone;
  }

  /**
   * The model with no order.
   *
   * @param counts whole numbers, by area and then category; an area may have none
   */
  public static MultinomialModel of(double[][] counts) {
    int categories = counts.length == 0 ? 0 : counts[0].length;
    if (categories < 2 || categories > MOST_CATEGORIES) {
      throw new IllegalArgumentException(
          "need an area and 2 to " + MOST_CATEGORIES + " categories, not " + categories);
    }
    double[][] copy = new double[counts.length][];
    for (int area = 0; area < counts.length; area++) {
      // Adding 0 turns −0 into 0, which would otherwise sort apart from it.
      copy[area] = Arrays.stream(counts[area]).map(count -> count + 0.0).toArray();
      if (copy[area].length != categories
          || !Arrays.stream(copy[area]).allMatch(MultinomialModel::isCount)) {
        throw new IllegalArgumentException(
            "area "
                + area
                + " does not have "
                + categories
                + " counts: "
                + Arrays.toString(copy[area]));
      }
    }
    return new MultinomialModel(new CountTable(copy), Optional.empty());
  }

  /** The model for the same counts in which every area rises to this category and then falls. */
  public MultinomialModel withMode(int mode) {
    return new MultinomialModel(table, Optional.of(new Cone(categories(), mode)));
  }

  /** The number of columns of counts. */
  public int categories() {
    return table.categories();
  }

  /** Samples μ and τ by Markov chains, and then each area's θ exactly. */
  public MultinomialFit sample(Sampling sampling, RunContext context) {
    SplittableRandom random = new SplittableRandom(sampling.seed());
    Posterior posterior = posterior(Precision.FULL, random, context.part(0, 0.15));
    double chainsEnd = cone.isPresent() ? 0.85 : 0.4;
    CommonDraws common =
        CommonDraws.sample(
            posterior, categories(), sampling, random, context.part(0.15, chainsEnd));
    return new MultinomialFit(
        common,
        AreaDraws.sample(
            table, common, this::dirichlet, sampling, random, context.part(chainsEnd, 1)),
        sampling);
  }

  /** The marginal likelihood alone, from this many importance draws. */
  public Evidence evidence(int draws, long seed, RunContext context) {
    requireDraws(draws);
    SplittableRandom random = new SplittableRandom(seed);
    Posterior posterior = posterior(Precision.FULL, random, context.part(0, 0.2));
    return Evidence.of(posterior.weigh(draws, random, context.part(0.2, 1)));
  }

  MultinomialModel unrestricted() {
    return new MultinomialModel(table, Optional.empty());
  }

  Posterior posterior(Precision precision, SplittableRandom random, RunContext context) {
    return cone.map(order -> Posterior.restricted(table, order, precision, random, context))
        .orElseGet(() -> Posterior.unrestricted(table, random, context));
  }

  static void requireDraws(int draws) {
    if (draws < 2) {
      throw new IllegalArgumentException("need at least 2 draws, not " + draws);
    }
  }

  private AreaDraws.Dirichlet dirichlet() {
    return cone.isPresent() ? new ConeSampler(cone.get())::draw : Gammas::dirichlet;
  }

  private static boolean isCount(double count) {
    return count >= 0 && count <= LARGEST_COUNT && count == Math.rint(count);
  }
}
