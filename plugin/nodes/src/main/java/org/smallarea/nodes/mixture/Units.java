package org.smallarea.nodes.mixture;

import static org.smallarea.nodes.mixture.MixtureSettings.AREA;
import static org.smallarea.nodes.mixture.MixtureSettings.AUXILIARIES;
import static org.smallarea.nodes.mixture.MixtureSettings.ESTIMATOR;
import static org.smallarea.nodes.mixture.MixtureSettings.ID;
import static org.smallarea.nodes.mixture.MixtureSettings.RESPONSE;
import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.math.Design;
import org.smallarea.math.mixture.MixtureData;
import org.smallarea.nodes.input.Areas;
import org.smallarea.nodes.input.FixedEffects;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.Limits;
import org.smallarea.nodes.input.Responses;
import org.smallarea.nodes.input.SharedPorts;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.mixture.MixtureChoices.EstimatorChoice;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.nodes.table.WholeColumn;

/** The checked rows of the population table, one per unit. Those with an area are observed. */
final class Units {
  private static final int MOST_AUXILIARIES = 50;

  /** A study sums fourth powers, which must neither overflow nor vanish. */
  private static final double LARGEST_VALUE = 1e60;

  final UsedRows rows;
  final UsedRows observed;
  final Areas areas;

  /** The auxiliaries that were kept, and their values for every unit. */
  final List<String> auxiliaryNames;

  final List<double[]> auxiliaries;

  /** NaN for a unit that is not observed. */
  final double[] response;

  /** {@link MixtureData#UNSAMPLED} for a unit that is not observed. */
  final int[] domain;

  /** The rows must have every auxiliary. */
  Units(NodeRun run, UsedRows rows) {
    this.rows = rows;
    Column area = rows.column(run.column(AREA));
    requireBothOrNeither(run, area, rows.column(run.column(RESPONSE)));
    observed = rows.where(unit -> !area.isMissing(unit));
    if (observed.size() == 0) {
      throw new InputException(
          "No row of the population table has a value of "
              + quoted(run.column(RESPONSE))
              + " and of "
              + quoted(area.name())
              + ", so there is no sample. Join the sample's values onto the population's rows.");
    }
    areas = Areas.of(run, Labels.of(observed, area.name()));
    areas.requireSeveralSampled();
    requireRoom(run);
    double[] values = checkedResponse(run);
    response = new double[rows.size()];
    domain = new int[rows.size()];
    for (int unit = 0, next = 0; unit < domain.length; unit++) {
      boolean seen = !area.isMissing(unit);
      response[unit] = seen ? values[next] : Double.NaN;
      domain[unit] = seen ? areas.ofSample()[next++] : MixtureData.UNSAMPLED;
    }
    requireModerate(run.column(RESPONSE), response);
    run.columns(AUXILIARIES).forEach(name -> requireModerate(name, rows.numbers(name, Values.ANY)));
    auxiliaryNames = informativeAuxiliaries(run);
    auxiliaries = auxiliaryNames.stream().map(name -> rows.numbers(name, Values.ANY)).toList();
    if (run.get(ESTIMATOR) == EstimatorChoice.RATIO) {
      requirePositiveAuxiliary();
    }
    run.get(ID).ifPresent(id -> warnOfRepeats(run, rows.labels(id)));
  }

  int count() {
    return domain.length;
  }

  boolean isObserved(int unit) {
    return domain[unit] != MixtureData.UNSAMPLED;
  }

  MixtureData data() {
    return MixtureData.of(auxiliaries, response, domain);
  }

  /** The areas with exactly one observed unit. */
  List<String> singleUnitAreas() {
    return IntStream.range(0, areas.count())
        .filter(area -> areas.sampleSize(area) == 1)
        .mapToObj(areas::name)
        .toList();
  }

  /** Refuses a job that cannot hold the model's input, and {@code bytes} more. */
  void requireMemory(double bytes, String advice) {
    Limits.requireMemory(
        bytes + 8.0 * count() * (auxiliaries.size() + 5),
        "A population of " + counted(count(), "unit") + " in " + counted(areas.count(), "area"),
        advice);
  }

  /** Every row of the table, once it is known that they can be checked in the memory there is. */
  static UsedRows allRows(NodeRun run) {
    int count = run.table(SharedPorts.POPULATION).rows();
    Limits.requireMemory(
        8.0 * count * (6 + 2 * run.columns(AUXILIARIES).size()),
        "A population of " + counted(count, "unit"),
        "Use fewer rows or auxiliaries");
    return UsedRows.all(run, SharedPorts.POPULATION);
  }

  private void requireBothOrNeither(NodeRun run, Column area, Column values) {
    for (int unit = 0; unit < rows.size(); unit++) {
      if (area.isMissing(unit) != values.isMissing(unit)) {
        boolean hasArea = !area.isMissing(unit);
        throw new InputException(
            "The value of "
                + quoted(run.column(hasArea ? RESPONSE : AREA))
                + " is missing in "
                + rows.place(unit)
                + ", which has a value of "
                + quoted(run.column(hasArea ? AREA : RESPONSE))
                + ". A sampled unit needs both, and any other unit neither. Fill in the one or"
                + " clear the other."
                + (hasArea
                    ? " If the area of every unit is known, the Nested Error EBLUP makes use of"
                        + " that."
                    : ""));
      }
    }
  }

  private void requireRoom(NodeRun run) {
    int chosen = run.columns(AUXILIARIES).size();
    if (chosen > MOST_AUXILIARIES) {
      throw new InputException(
          "There are "
              + Phrases.grouped(chosen)
              + " auxiliaries, and the limit is "
              + MOST_AUXILIARIES
              + ". Choose fewer in "
              + AUXILIARIES.about().phrase()
              + ".");
    }
    long terms = areas.count() * (chosen + 1L);
    if (terms > Limits.MOST_TERMS) {
      throw new InputException(
          "The model would have "
              + Phrases.grouped(terms)
              + " terms, "
              + (chosen + 1)
              + " for each of "
              + counted(areas.count(), "area")
              + ", and the limit is "
              + Phrases.grouped(Limits.MOST_TERMS)
              + ". Merge areas, or choose fewer auxiliaries.");
    }
  }

  private double[] checkedResponse(NodeRun run) {
    String name = run.column(RESPONSE);
    double[] values = Responses.numbersOrYesNo(run, observed, name);
    if (Responses.isYesNo(values)) {
      double[] trials = observed.numbersOrOnes(Optional.empty(), Values.COUNT);
      Responses.requireBothAnswers(name, new Responses.Binomial(values, trials));
    } else if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      throw new InputException(
          "The response "
              + quoted(name)
              + " is "
              + Phrases.exact(values[0])
              + " wherever it is known, so no model can be fitted. Check the column and any filter"
              + " before this node.");
    }
    return values;
  }

  private void requireModerate(String name, double[] values) {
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

  private List<String> informativeAuxiliaries(NodeRun run) {
    List<String> chosen = run.columns(AUXILIARIES);
    Design design =
        Design.withIntercept(
            observed.size(),
            chosen.stream().map(name -> observed.numbers(name, Values.ANY)).toList());
    List<String> terms =
        FixedEffects.withoutRedundant(run, chosen, design, Optional.empty()).terms();
    if (terms.size() == 1) {
      throw new InputException(
          "No auxiliary varies among the units with a response ("
              + Phrases.few(chosen)
              + "), so nothing tells the areas apart. Choose another in "
              + AUXILIARIES.about().phrase()
              + ".");
    }
    return terms.subList(1, terms.size());
  }

  private void requirePositiveAuxiliary() {
    double[] values = auxiliaries.get(0);
    for (int unit = 0; unit < values.length; unit++) {
      if (values[unit] <= 0) {
        throw rows.badValue(
            auxiliaryNames.get(0),
            unit,
            "the ratio estimator needs values above 0. Use the regression estimator instead.");
      }
    }
  }

  /** A join that matched twice repeats units, and each repeat counts towards the sizes. */
  private static void warnOfRepeats(NodeRun run, Column ids) {
    long[] keys =
        IntStream.range(0, ids.size())
            .filter(unit -> !ids.isMissing(unit))
            .mapToLong(unit -> key(ids, unit))
            .sorted()
            .toArray();
    int[] repeats = IntStream.range(1, keys.length).filter(i -> keys[i] == keys[i - 1]).toArray();
    if (repeats.length > 0) {
      int example =
          IntStream.range(0, ids.size())
              .filter(unit -> !ids.isMissing(unit) && key(ids, unit) == keys[repeats[0]])
              .findFirst()
              .orElseThrow();
      run.warn(
          "The column "
              + quoted(ids.name())
              + " repeats an ID in "
              + counted(repeats.length, "row")
              + ", such as "
              + quoted(ids.text(example))
              + ". Every row counts as a unit, so remove any duplicates.");
    }
  }

  private static long key(Column ids, int unit) {
    if (ids instanceof TextColumn text) {
      return text.codes()[unit];
    }
    return ids instanceof WholeColumn whole
        ? whole.values()[unit]
        : Double.doubleToLongBits(((NumberColumn) ids).number(unit));
  }
}
