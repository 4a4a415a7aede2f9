package org.smallarea.nodes.multinomial;

import org.smallarea.math.multinomial.Sampling;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.FlagOption;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.Section;

/** The Multinomial-Dirichlet Estimator's own options. */
final class MultinomialOptions {
  static final ChoiceOption<Order> ORDER =
      new ChoiceOption<>(
          About.of(
              Section.MODEL,
              "order",
              "Order of the shares",
              "What is known beforehand about the shape of every area's shares."),
          Order.NONE);

  static final ColumnOption MODE =
      ColumnOption.of(
              About.of(
                  Section.MODEL,
                  "mode",
                  "Category with the largest share",
                  "The count column at which the shares peak in every area. With the first or the"
                      + " last, they only fall or only rise. The Order Restriction Test shows which"
                      + " the data support."),
              ColumnKind.NUMERIC,
              ColumnSource.in(Counts.SAMPLE))
          .when(ORDER.is(Order.UNIMODAL));

  static final IntegerOption CHAINS =
      new IntegerOption(
          About.of(
              Section.SIMULATION,
              "chains",
              "Chains",
              "How many independent Markov chains to run. Their agreement is the check that the"
                  + " sampling has worked."),
          Sampling.STANDARD.chains(),
          1,
          100);

  static final IntegerOption DRAWS =
      new IntegerOption(
          About.of(
              Section.SIMULATION,
              "draws",
              "Draws per chain",
              "How many draws to keep from each chain. Four times as many halve the simulation"
                  + " error."),
          Sampling.STANDARD.draws(),
          10,
          10_000_000);

  static final IntegerOption BURN_IN =
      new IntegerOption(
          About.of(
              Section.ADVANCED,
              "burn-in",
              "Burn-in iterations",
              "How many iterations tune each chain before any is kept. Few are needed, since the"
                  + " chains start from a close approximation to the answer."),
          Sampling.STANDARD.burnIn(),
          0,
          10_000_000);

  static final IntegerOption THIN =
      new IntegerOption(
          About.of(
              Section.ADVANCED,
              "thin",
              "Iterations per kept draw",
              "Above 1, the chains run that many times as long, and the table of draws stays the"
                  + " same size."),
          Sampling.STANDARD.thin(),
          1,
          10_000);

  static final FlagOption AREA_DRAWS =
      new FlagOption(
          About.of(
              Section.OUTPUT,
              "area-draws",
              "Include the areas' draws",
              "Adds a column per area and category to the table of draws, from which to compute"
                  + " errors of sums, differences or ranks."),
          false);

  private MultinomialOptions() {}

  static Sampling sampling(NodeRun run) {
    return Sampling.STANDARD
        .withChains(run.get(CHAINS), run.get(DRAWS))
        .withIterations(run.get(BURN_IN), run.get(THIN))
        .withSeed(run.get(SharedOptions.SEED))
        .withConfidence(run.get(SharedOptions.CONFIDENCE))
        .withAreaDraws(run.get(AREA_DRAWS));
  }

  enum Order implements Choice {
    @Shown(title = "None", description = "The shares may have any shape.")
    NONE,
    @Shown(
        title = "Rise to one peak, then fall",
        description =
            "In every area the shares rise, in the table's order of columns, up to the same"
                + " category and fall after it.")
    UNIMODAL
  }
}
