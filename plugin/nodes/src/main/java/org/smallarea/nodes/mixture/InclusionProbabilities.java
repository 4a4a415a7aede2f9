package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.mixture.MixtureOptions.INCLUSION;
import static org.smallarea.nodes.mixture.MixtureOptions.WEIGHTING;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.mixture.MixtureChoices.WeightingChoice;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/**
 * Reads each unit's chance of being sampled, and warns of those that pseudo weights handle badly.
 */
final class InclusionProbabilities {
  private static final double NEARLY_CERTAIN = 0.9;

  /** By chance alone the design weights seldom miss the population's size by this factor. */
  private static final double WEIGHT_TOTAL_FACTOR = 2;

  private static final String USE_UNIT_WEIGHTS = "set " + WEIGHTING.about().phrase() + " to unit";

  private InclusionProbabilities() {}

  static double[] of(NodeRun run, MixtureInput units) {
    double[] values =
        run.get(INCLUSION).map(name -> read(run, units, name)).orElseGet(() -> equal(units));
    if (run.get(WEIGHTING) == WeightingChoice.PSEUDO) {
      warnOf(
          run,
          units,
          unit -> !units.isObserved(unit) && values[unit] > NEARLY_CERTAIN,
          """
          Units that were not sampled despite an inclusion probability above %s get very large \
          weights, which can make the areas' estimates unstable and their errors too small\
          """
              .formatted(NEARLY_CERTAIN));
      warnOf(
          run,
          units,
          unit -> values[unit] == 1,
          """
          Units that were certain to be sampled have no counterpart outside the sample, so \
          pseudo-likelihood weights under-represent them, which can bias the estimates\
          """);
    }
    return values;
  }

  private static double[] equal(MixtureInput units) {
    double[] values = new double[units.count()];
    Arrays.fill(values, (double) units.observed.size() / units.count());
    return values;
  }

  private static double[] read(NodeRun run, MixtureInput units, String name) {
    double[] values = units.rows.numbers(name, Values.PROBABILITY);
    boolean pseudo = run.get(WEIGHTING) == WeightingChoice.PSEUDO;
    double weights = 0;
    for (int unit = 0; unit < values.length; unit++) {
      boolean sampled = units.isObserved(unit);
      if (Double.isNaN(values[unit]) && (sampled || pseudo)) {
        // Skipping such rows would drop the whole unsampled population of a common kind of file.
        throw new InputException(
            "The value of "
                + quoted(name)
                + " is missing in "
                + units.rows.place(unit)
                + (sampled
                    ? ", which is in the sample. Fill it in."
                    : ", and pseudo-likelihood weighting needs it for every unit. Fill it in, or %s."
                        .formatted(USE_UNIT_WEIGHTS)));
      }
      if (!sampled && values[unit] == 1) {
        throw units.rows.badValue(
            name,
            unit,
            """
            the unit has no response, and one that is certain to be sampled must have. Correct the \
            probability, or fill in the response and area.\
            """);
      }
      weights += sampled ? 1 / values[unit] : 0;
    }
    double ratio = weights / units.count();
    if (Double.isInfinite(weights * weights)) {
      throw new InputException(
          """
          The column %s has inclusion probabilities too near 0 to compute with. Correct them.\
          """
              .formatted(quoted(name)));
    }
    if (ratio > WEIGHT_TOTAL_FACTOR || ratio < 1 / WEIGHT_TOTAL_FACTOR) {
      run.warn(
          """
          By %s the sample stands for about %s units, but the table has %s. Check that the column \
          holds inclusion probabilities, and the table the whole population.\
          """
              .formatted(quoted(name), Phrases.rounded(weights), Phrases.grouped(units.count())));
    }
    return values;
  }

  private static void warnOf(
      NodeRun run, MixtureInput units, IntPredicate affected, String problem) {
    int[] found = IntStream.range(0, units.count()).filter(affected).toArray();
    if (found.length > 0) {
      run.warn(
          problem
              + " ("
              + counted(found.length, "unit")
              + ", the first in row "
              + (units.rows.tableRow(found[0]) + 1)
              + "). To avoid this, "
              + USE_UNIT_WEIGHTS
              + ".");
    }
  }
}
