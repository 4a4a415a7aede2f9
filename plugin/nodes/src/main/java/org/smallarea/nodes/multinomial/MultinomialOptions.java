package org.smallarea.nodes.multinomial;

import java.util.List;
import java.util.Optional;
import org.smallarea.math.multinomial.Sampling;
import org.smallarea.nodes.options.SharedOptions;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.FlagOption;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.IntegerOption;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.spec.TextOption;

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
                  """
                  The count column at which the shares peak in every area. With the first or the \
                  last, they only fall or only rise. The Order Restriction Test shows which the \
                  data support.\
                  """),
              ColumnKind.NUMERIC,
              ColumnSource.in(CountsOptions.SAMPLE))
          .when(ORDER.is(Order.UNIMODAL).and(CountsOptions.CATEGORY.isChosen().negated()));

  static final TextOption MODE_CATEGORY =
      new TextOption(
          About.of(
                  Section.MODEL,
                  "mode-category",
                  "Value with the largest share",
                  """
                  The value of the category column at which the shares peak in every area. The \
                  Order Restriction Test shows which the data support.\
                  """)
              .when(ORDER.is(Order.UNIMODAL).and(CountsOptions.CATEGORY.isChosen())));

  static final IntegerOption CHAINS =
      new IntegerOption(
          About.of(
              Section.ADVANCED,
              "chains",
              "Chains",
              """
              How many independent Markov chains to run. Their agreement is the check that the \
              sampling has worked.\
              """),
          Sampling.STANDARD.chains(),
          1,
          100);

  static final IntegerOption DRAWS =
      new IntegerOption(
          About.of(
              Section.SIMULATION,
              "draws",
              "Draws per chain",
              """
              How many draws to keep from each chain. Four times as many halve the simulation \
              error.\
              """),
          Sampling.STANDARD.draws(),
          10,
          10_000_000);

  static final IntegerOption BURN_IN =
      new IntegerOption(
          About.of(
              Section.ADVANCED,
              "burn-in",
              "Burn-in iterations",
              """
              How many iterations tune each chain before any is kept. Few are needed, since the \
              chains start from a close approximation to the answer.\
              """),
          Sampling.STANDARD.burnIn(),
          0,
          10_000_000);

  static final IntegerOption THIN =
      new IntegerOption(
          About.of(
              Section.ADVANCED,
              "thin",
              "Iterations per kept draw",
              """
              Above 1, the chains run that many times as long, and the table of draws stays the \
              same size.\
              """),
          Sampling.STANDARD.thin(),
          1,
          10_000);

  static final FlagOption AREA_DRAWS =
      new FlagOption(
          About.of(
              Section.OUTPUT,
              "area-draws",
              "Include the areas' draws",
              """
              Adds a column per area and category to the table of draws, from which to compute \
              errors of sums, differences or ranks.\
              """),
          false);

  private MultinomialOptions() {}

  static boolean isOrdered(Configuration configuration) {
    return configuration.get(ORDER) == Order.UNIMODAL;
  }

  /** Refuses a peak that is not among the count columns, or is not given. */
  static void check(Configuration configuration) {
    if (configuration.get(CountsOptions.CATEGORY).isEmpty()) {
      mode(configuration, configuration.columns(CountsOptions.COLUMNS));
    } else if (isOrdered(configuration) && configuration.get(MODE_CATEGORY).isBlank()) {
      throw new InputException(
          "Set %s to the category at which the shares peak."
              .formatted(MODE_CATEGORY.about().phrase()));
    }
  }

  /** The category at which the shares peak; empty without an order. */
  static Optional<String> mode(Configuration configuration, List<String> categories) {
    if (!isOrdered(configuration)) {
      return Optional.empty();
    }
    Optional<String> column = configuration.get(MODE);
    String given = column.orElse(configuration.get(MODE_CATEGORY).strip());
    Optional<String> found =
        categories.stream()
            .filter(name -> name.equals(given) || name.strip().equals(given))
            .findFirst();
    if (found.isEmpty()) {
      throw new InputException(
          "%s is %s, which is not a %s. Choose among %s."
              .formatted(
                  (column.isPresent() ? MODE.about() : MODE_CATEGORY.about()).phrase(),
                  Phrases.quoted(given),
                  column.isPresent() ? "count column" : "category in the sample",
                  Phrases.few(categories)));
    }
    return found;
  }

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
            """
            In every area the shares rise, in the order of the categories, up to the same category \
            and fall after it.\
            """)
    UNIMODAL
  }
}
