package org.smallarea.nodes.estimates;

import static org.smallarea.nodes.spec.Phrases.countedFew;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;

/** One row of a table of estimates, with NaN for what it lacks. */
public record GivenRow(
    GivenEstimates part,
    int area,
    double n,
    double estimate,
    double se,
    double lower,
    double upper,
    boolean exact,
    boolean statesZeroError,
    String note) {

  public static final Comparator<GivenRow> TABLE_ORDER =
      Comparator.comparingInt(GivenRow::tableRow);

  /** The part's rows, in its order. */
  public static List<GivenRow> of(GivenEstimates part) {
    double[] n = part.sampleSizes();
    double[] estimates = part.estimates();
    double[] errors = part.errors();
    double[] lower = part.lower();
    double[] upper = part.upper();
    BitSet exact = part.exact();
    double[] stated = part.numbers("se", Values.NOT_NEGATIVE);
    Column notes = part.notes();
    return IntStream.range(0, part.size())
        .mapToObj(
            i ->
                new GivenRow(
                    part,
                    i,
                    n[i],
                    estimates[i],
                    errors[i],
                    lower[i],
                    upper[i],
                    exact.get(i),
                    stated[i] == 0,
                    notes.text(i)))
        .toList();
  }

  public int tableRow() {
    return part.rows().tableRow(area);
  }

  /** For messages, with the subgroup. */
  public String name() {
    return part.name(area);
  }

  /** The area's name, without the subgroup's. */
  public String areaName() {
    return part.areas().levels().get(area);
  }

  public boolean hasEstimate() {
    return !Double.isNaN(estimate);
  }

  public boolean hasInterval() {
    return hasEstimate() && !Double.isNaN(lower) && !Double.isNaN(upper);
  }

  /** Refuses ends that do not hold the estimate, as after scaling one column and not the others. */
  public GivenRow requireOrderedInterval() {
    if (hasInterval() && (lower > estimate || upper < estimate)) {
      throw part.rows()
          .badValue(
              "estimate",
              area,
              "its interval is from %s to %s. Check that the three columns are in the same units."
                  .formatted(Phrases.exact(lower), Phrases.exact(upper)));
    }
    return this;
  }

  /** Names these rows, if there are any, after a {@code sentence} that has no full stop. */
  public static void warnOf(NodeRun run, String sentence, Stream<GivenRow> rows) {
    List<String> names = rows.map(GivenRow::name).distinct().toList();
    if (!names.isEmpty()) {
      run.warn(sentence + " (" + countedFew(names, "area") + ").");
    }
  }
}
