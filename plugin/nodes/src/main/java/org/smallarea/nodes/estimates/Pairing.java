package org.smallarea.nodes.estimates;

import static org.smallarea.nodes.spec.Phrases.countedFew;
import static org.smallarea.nodes.spec.Phrases.few;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallarea.nodes.input.LabelMatch;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;

/** Pairs the labels of a table with one row per label with those of another. */
public final class Pairing {
  private final Labels from;
  private final Labels to;
  private final String what;
  private final Optional<Subgroup> subgroup;
  private final int[] forward;
  private final int[] backward;

  /**
   * {@code what} is {@code area} or {@code group}. Tables with nothing in common are refused,
   * unless these are only one subgroup's rows.
   */
  public Pairing(Labels from, Labels to, String what, Optional<Subgroup> subgroup) {
    this.from = from;
    this.to = to;
    this.what = what;
    this.subgroup = subgroup;
    forward = LabelMatch.of(from, to);
    backward = new int[to.count()];
    Arrays.fill(backward, -1);
    for (int level = 0; level < forward.length; level++) {
      if (forward[level] >= 0) {
        requireUnpaired(level);
        backward[forward[level]] = level;
      }
    }
    if (subgroup.isEmpty() && Arrays.stream(forward).allMatch(level -> level < 0)) {
      throw from.nothingInCommon(to, what);
    }
  }

  /** The labels of a table that must not repeat one; {@code what} is {@code area} or the like. */
  public static Labels onePerRow(UsedRows rows, String column, String what) {
    Labels labels = Labels.of(rows, column);
    for (int row = 0; row < rows.size(); row++) {
      if (labels.codes()[row] != row) {
        throw rows.repeated(what, labels.levels().get(labels.codes()[row]), row);
      }
    }
    return labels;
  }

  private void requireUnpaired(int level) {
    int earlier = backward[forward[level]];
    if (earlier >= 0) {
      throw new InputException(
          "In %s, %s are the same %s, which must have one row. Combine or filter its rows."
              .formatted(
                  from.phrase(),
                  few(List.of(from.levels().get(earlier), from.levels().get(level))),
                  what));
    }
  }

  /** For each level of the second table, the first table's value; NaN if it has none. */
  public double[] inSecondOrder(double[] ofFirst) {
    return take(ofFirst, backward);
  }

  /** For each level of the first table, the second table's value; NaN if it has none. */
  public double[] inFirstOrder(double[] ofSecond) {
    return take(ofSecond, forward);
  }

  /** The first table's level for each of the second's, or -1. Do not change the array. */
  public int[] firstOfSecond() {
    return backward;
  }

  public boolean isPaired(int levelOfFirst) {
    return forward[levelOfFirst] >= 0;
  }

  /**
   * Warns of labels that only the first table has; {@code outcome} is {@code are left out} or the
   * like.
   */
  public void warnOfFirstOnly(NodeRun run, String outcome) {
    warn(run, from, to, forward, outcome);
  }

  public void warnOfSecondOnly(NodeRun run, String outcome) {
    warn(run, to, from, backward, outcome);
  }

  private void warn(NodeRun run, Labels own, Labels other, int[] partners, String outcome) {
    List<String> alone =
        IntStream.range(0, partners.length)
            .filter(level -> partners[level] < 0)
            .mapToObj(own.levels()::get)
            .toList();
    if (!alone.isEmpty()) {
      run.warn(
          "Values in %s that are not in %s%s %s (%s)."
              .formatted(
                  own.phrase(),
                  other.phrase(),
                  subgroup.map(level -> " for " + quoted(level.name())).orElse(""),
                  outcome,
                  countedFew(alone, what)));
    }
  }

  private static double[] take(double[] values, int[] positions) {
    return Arrays.stream(positions).mapToDouble(i -> i < 0 ? Double.NaN : values[i]).toArray();
  }
}
