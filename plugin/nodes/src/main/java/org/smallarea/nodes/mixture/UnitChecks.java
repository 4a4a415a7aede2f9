package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.mixture.MixtureOptions.AREA;
import static org.smallarea.nodes.mixture.MixtureOptions.AUXILIARIES;
import static org.smallarea.nodes.mixture.MixtureOptions.RESPONSE;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.Optional;
import org.smallarea.nodes.areas.Areas;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;

/** What the mixture nodes refuse in a population table. */
final class UnitChecks {
  private static final int MOST_AUXILIARIES = 50;

  /** A study sums fourth powers, which must neither overflow nor vanish. */
  private static final double LARGEST_VALUE = 1e60;

  private UnitChecks() {}

  static void requireBothOrNeither(NodeRun run, UsedRows rows, Column area, Column values) {
    for (int unit = 0; unit < rows.size(); unit++) {
      if (area.isMissing(unit) != values.isMissing(unit)) {
        boolean hasArea = !area.isMissing(unit);
        throw new InputException(
            """
            The value of %s is missing in %s, which has a value of %s. A sampled unit needs both, \
            and any other unit neither. Fill in the one or clear the other.%s\
            """
                .formatted(
                    quoted(run.column(hasArea ? RESPONSE : AREA)),
                    rows.place(unit),
                    quoted(run.column(hasArea ? AREA : RESPONSE)),
                    hasArea
                        ? " If the area of every unit is known, the Nested Error EBLUP makes use of"
                            + " that."
                        : ""));
      }
    }
  }

  static void requireRoom(NodeRun run, Areas areas) {
    int chosen = run.columns(AUXILIARIES).size();
    if (chosen > MOST_AUXILIARIES) {
      throw new InputException(
          "There are %s auxiliaries, and the limit is %s. Choose fewer in %s."
              .formatted(Phrases.grouped(chosen), MOST_AUXILIARIES, AUXILIARIES.about().phrase()));
    }
    long terms = areas.count() * (chosen + 1L);
    if (terms > Limits.MOST_TERMS) {
      throw new InputException(
          """
          The model would have %s terms, %s for each of %s, and the limit is %s. Merge areas, or \
          choose fewer auxiliaries.\
          """
              .formatted(
                  Phrases.grouped(terms),
                  chosen + 1,
                  counted(areas.count(), "area"),
                  Phrases.grouped(Limits.MOST_TERMS)));
    }
  }

  static double[] varyingResponse(NodeRun run, UsedRows observed) {
    String name = run.column(RESPONSE);
    double[] values = Responses.numbersOrYesNo(run, observed, name);
    if (Responses.isYesNo(values)) {
      double[] trials = observed.numbersOrOnes(Optional.empty(), Values.COUNT);
      Responses.requireBothAnswers(name, new Responses.Binomial(values, trials));
    } else if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      throw new InputException(
          """
          The response %s is %s wherever it is known, so no model can be fitted. Check the column \
          and any filter before this node.\
          """
              .formatted(quoted(name), Phrases.exact(values[0])));
    }
    return values;
  }

  static void requireModerate(UsedRows rows, String name, double[] values) {
    double largest = Arrays.stream(values).map(Math::abs).filter(size -> size > 0).max().orElse(1);
    if (largest < 1 / LARGEST_VALUE) {
      throw new InputException(
          "The values of " + quoted(name) + " are all too near 0 to compute with. Rescale them.");
    }
    for (int unit = 0; unit < values.length; unit++) {
      if (Math.abs(values[unit]) > LARGEST_VALUE) {
        throw rows.badValue(
            name,
            unit,
            "that is too large to compute with. Correct the row, or rescale the column.");
      }
    }
  }

  static void requirePositiveAuxiliary(UsedRows rows, String name, double[] values) {
    for (int unit = 0; unit < values.length; unit++) {
      if (values[unit] <= 0) {
        throw rows.badValue(
            name,
            unit,
            "the ratio estimator needs values above 0. Use the regression estimator instead.");
      }
    }
  }
}
