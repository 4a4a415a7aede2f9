package org.smallarea.nodes.direct;

import static org.smallarea.nodes.options.SharedPorts.SAMPLE;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.Choice;
import org.smallarea.nodes.spec.ChoiceOption;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnOption;
import org.smallarea.nodes.spec.ColumnSource;
import org.smallarea.nodes.spec.ColumnsOption;
import org.smallarea.nodes.spec.Configuration;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.NumberOption;
import org.smallarea.nodes.spec.OptionalNumberOption;
import org.smallarea.nodes.spec.Range;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.spec.TextOption;

/** The options for a survey that publishes replicate weights in place of its design. */
final class ReplicateOptions {
  /** How the replicates were made, which sets the scale of their variance. */
  enum ReplicateMethod implements Choice {
    @Shown(title = "Not chosen", description = "The survey's documentation names the method.")
    UNSET,
    @Shown(
        title = "Balanced repeated replication",
        description = "Half-samples, with or without Fay's factor.")
    BRR,
    @Shown(title = "Jackknife (JK1)", description = "One unit left out in turn, with no strata.")
    JK1,
    @Shown(
        title = "Stratified jackknife (JKn)",
        description = "One unit of a stratum left out in turn. It needs the replicate factors.")
    JKN,
    @Shown(title = "Paired jackknife (JK2)", description = "One replicate for each pair of units.")
    JK2,
    @Shown(title = "Bootstrap", description = "Units drawn again with replacement.")
    BOOTSTRAP,
    @Shown(
        title = "Successive differences",
        description = "As in the American Community Survey and the Current Population Survey.")
    SDR;

    double scale(int replicates, double fay) {
      return switch (this) {
        case BRR -> 1 / (replicates * (1 - fay) * (1 - fay));
        case JK1 -> (replicates - 1.0) / replicates;
        case JKN, JK2 -> 1;
        case BOOTSTRAP -> 1 / (replicates - 1.0);
        case SDR -> 4.0 / replicates;
        case UNSET -> throw new IllegalStateException("the options were not checked");
      };
    }
  }

  /** What the replicates' deviations are measured from. */
  enum ReplicateCentre implements Choice {
    @Shown(
        title = "The estimate",
        description = "As the US Census Bureau does, and R's survey with mse = TRUE.")
    ESTIMATE,
    @Shown(title = "The replicates' mean", description = "As R's survey does by default.")
    MEAN
  }

  static final ColumnsOption WEIGHTS =
      ColumnsOption.of(
          About.of(
              Section.SAMPLE_DESIGN,
              "replicate-weights",
              "Replicate weight columns",
              """
              Two or more columns of full weights, from which the errors are found. They take the \
              place of the stratum, cluster and correction columns.\
              """),
          ColumnKind.NUMERIC,
          ColumnSource.in(SAMPLE));

  static final ChoiceOption<ReplicateMethod> METHOD =
      new ChoiceOption<>(
          about("replicate-method", "Replication method", "How the replicate weights were made."),
          ReplicateMethod.UNSET);

  static final NumberOption FAY =
      new NumberOption(
          About.of(
                  Section.SAMPLE_DESIGN,
                  "fay",
                  "Fay's factor",
                  """
                  What the weights of the left-out half were multiplied by, such as 0.5. It is 0 \
                  for plain half-samples, and always under 1.\
                  """)
              .when(WEIGHTS.isChosen().and(METHOD.is(ReplicateMethod.BRR))),
          0.0,
          new Range(0, 1, true));

  static final ChoiceOption<ReplicateCentre> CENTRE =
      new ChoiceOption<>(
          about(
              "replicate-centre",
              "Centre of the replicates",
              "What the replicates' estimates are compared with."),
          ReplicateCentre.ESTIMATE);

  static final TextOption FACTORS =
      new TextOption(
          about(
              "replicate-factors",
              "Replicate factors",
              """
              A number for each replicate, in table order and with commas between them, that \
              multiplies its squared deviation. For the stratified jackknife it is (n - 1)/n, for \
              the n units of the replicate's stratum. Without them, all are 1.\
              """));

  static final OptionalNumberOption SCALE =
      new OptionalNumberOption(
          about(
              "replicate-scale",
              "Scale of the variance",
              """
              What the sum of squared deviations is multiplied by, if the survey publishes its own \
              figure. Without it, the method's is used.\
              """),
          Range.between(0, Double.POSITIVE_INFINITY));

  private ReplicateOptions() {}

  private static About about(String key, String title, String description) {
    return About.of(Section.SAMPLE_DESIGN, key, title, description).when(WEIGHTS.isChosen());
  }

  static boolean areChosen(Configuration configuration) {
    return !configuration.get(WEIGHTS).isEmpty();
  }

  static void check(Configuration configuration) {
    if (!areChosen(configuration)) {
      return;
    }
    String weights = WEIGHTS.about().phrase();
    if (configuration.get(WEIGHTS).size() < 2) {
      throw new InputException("Choose at least 2 columns for %s, or none.".formatted(weights));
    }
    if (configuration.get(DirectOptions.WEIGHT).isEmpty()) {
      throw new InputException(
          "%s need the survey's main weight too. Choose it as %s."
              .formatted(weights, DirectOptions.WEIGHT.about().phrase()));
    }
    String main = configuration.column(DirectOptions.WEIGHT);
    if (configuration.get(WEIGHTS).contains(main)) {
      throw new InputException(
          "The main weight %s is no replicate. Remove it from %s."
              .formatted(quoted(main), weights));
    }
    for (ColumnOption other :
        List.of(DirectOptions.STRATUM, DirectOptions.PSU, DirectOptions.FPC)) {
      if (configuration.get(other).isPresent()) {
        throw new InputException(
            "%s stand for the whole design, so %s cannot be used with them. Clear one of the two."
                .formatted(weights, other.about().phrase()));
      }
    }
    if (configuration.get(METHOD) == ReplicateMethod.UNSET) {
      throw new InputException(
          """
          Set %s to brr, jk1, jkn, jk2, bootstrap or sdr, as the survey's documentation says. The \
          errors depend on it, and it cannot be told from the weights.\
          """
              .formatted(METHOD.about().phrase()));
    }
    if (configuration.get(FAY) == 1) {
      throw new InputException(FAY.about().phrase() + " must be under 1.");
    }
    factors(configuration);
  }

  static double scale(Configuration configuration) {
    int replicates = configuration.get(WEIGHTS).size();
    return configuration
        .get(SCALE)
        .orElseGet(() -> configuration.get(METHOD).scale(replicates, configuration.get(FAY)));
  }

  static double[] factors(Configuration configuration) {
    int replicates = configuration.get(WEIGHTS).size();
    String text = configuration.get(FACTORS).strip();
    if (text.isEmpty() && configuration.get(METHOD) == ReplicateMethod.JKN) {
      throw new InputException(
          """
          The stratified jackknife needs %s: for each replicate, (n - 1)/n, where n units were \
          drawn from its stratum.\
          """
              .formatted(FACTORS.about().phrase()));
    }
    if (text.isEmpty()) {
      return Vectors.filled(replicates, 1);
    }
    NumberOption one = new NumberOption(FACTORS.about(), 1.0, Range.atLeast(0));
    double[] factors = Stream.of(text.split("\\s*,\\s*|\\s+")).mapToDouble(one::parse).toArray();
    Arrays.stream(factors).forEach(one::check);
    if (factors.length != replicates || Arrays.stream(factors).allMatch(factor -> factor == 0)) {
      throw new InputException(
          "%s must be %s, one for each replicate and not all zero, but there are %s."
              .formatted(FACTORS.about().phrase(), counted(replicates, "number"), factors.length));
    }
    return factors;
  }
}
