package org.smallarea.nodes.estimates;

import static org.smallarea.nodes.spec.Phrases.few;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.output.Aggregation;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.TextColumn;

/**
 * The rows for one quantity of a table that may be an estimator's output.
 *
 * @param quantitiesOfTable empty if the table does not name any
 */
public record QuantityRows(UsedRows rows, String quantity, List<String> quantitiesOfTable) {
  private static final Set<String> TRUE = Set.of("true", "yes", "1");
  private static final Set<String> FALSE = Set.of("false", "no", "0");

  /** The quantity that the node's {@code quantity} option names, or else the table's only one. */
  public static QuantityRows chosen(NodeRun run, UsedRows all) {
    List<String> present = quantitiesIn(all);
    String wanted = run.get(EstimatesInput.QUANTITY).strip();
    String option = EstimatesInput.QUANTITY.about().phrase();
    if (present.isEmpty()) {
      return new QuantityRows(all, wanted.isEmpty() ? "mean" : wanted, present);
    }
    if (wanted.isEmpty() && present.size() > 1) {
      throw new InputException(
          "There are several quantities in %s: %s. Name one in %s."
              .formatted(all.port().phrase(), few(present), option));
    }
    return find(present, wanted.isEmpty() ? present.get(0) : wanted)
        .map(quantity -> of(all, quantity, present))
        .orElseThrow(
            () ->
                new InputException(
                    "%s is %s, but %s has only %s. Name one of those."
                        .formatted(option, quoted(wanted), all.port().phrase(), few(present))));
  }

  /** The chosen quantity, or if none is chosen all of them. */
  static List<QuantityRows> each(NodeRun run, UsedRows all) {
    List<String> present = quantitiesIn(all);
    if (present.isEmpty() || !run.get(EstimatesInput.QUANTITY).isBlank()) {
      return List.of(chosen(run, all));
    }
    UsedRows named = all.completeIn(run, List.of("quantity"));
    return present.stream().map(quantity -> of(named, quantity, present)).toList();
  }

  /** Another table's rows for this quantity; all its rows if it does not name quantities. */
  public static UsedRows matching(NodeRun run, String quantity, UsedRows other) {
    List<String> present = quantitiesIn(other);
    Optional<String> same = find(present, quantity);
    if (same.isPresent()) {
      return of(other, same.get(), present).rows();
    }
    String mismatch =
        "The estimates are of %s, but %s has %s."
            .formatted(quoted(quantity), other.port().phrase(), few(present));
    if (present.size() > 1) {
      throw new InputException(mismatch + " Filter it to the one that corresponds.");
    }
    if (present.size() == 1) {
      run.warn(mismatch + " Check that they are the same thing.");
    }
    return other;
  }

  private static List<String> quantitiesIn(UsedRows rows) {
    boolean isEstimatesTable = rows.has("quantity") && rows.has("area");
    return isEstimatesTable ? Labels.of(rows, "quantity").levels() : List.of();
  }

  private static Optional<String> find(List<String> names, String wanted) {
    return names.contains(wanted)
        ? Optional.of(wanted)
        : names.stream()
            .filter(name -> Labels.looseForm(name).equals(Labels.looseForm(wanted)))
            .findFirst();
  }

  private static QuantityRows of(UsedRows all, String quantity, List<String> present) {
    Labels labels = Labels.of(all, "quantity");
    int level = labels.levels().indexOf(quantity);
    return new QuantityRows(all.where(row -> labels.codes()[row] == level), quantity, present);
  }

  /** Those of these rows that pass the test. */
  public QuantityRows where(IntPredicate keep) {
    return new QuantityRows(rows.where(keep), quantity, quantitiesOfTable);
  }

  /** The rows whose area was counted in full, given their errors with NaN for missing ones. */
  public BitSet exact(double[] errors) {
    Column flags = texts("exact");
    Column notes = texts("note");
    BitSet exact = new BitSet();
    for (int row = 0; row < rows.size(); row++) {
      String flag = flags.text(row).strip().toLowerCase(Locale.ROOT);
      if (!flag.isEmpty() && !TRUE.contains(flag) && !FALSE.contains(flag)) {
        throw rows.badValue("exact", row, "must be true or false. Correct or remove the column.");
      }
      exact.set(
          row,
          flag.isEmpty() ? OlderTables.isExact(errors[row], notes.text(row)) : TRUE.contains(flag));
    }
    return exact;
  }

  /** How the quantity combines over areas. The estimates matter only if the table does not say. */
  public Aggregation aggregation(double[] estimates) {
    List<String> stated =
        rows.has("aggregation")
            ? Labels.of(rows, "aggregation").levels().stream()
                .map(Labels::looseForm)
                .distinct()
                .toList()
            : List.of();
    if (stated.isEmpty()) {
      return OlderTables.aggregation(quantity, quantitiesOfTable, estimates);
    }
    return Stream.of(Aggregation.values())
        .filter(kind -> stated.equals(List.of(kind.key())))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    """
                    The column "aggregation" of %s has %s for %s. It must be one of mean, sum and \
                    none, and the same in all rows of a quantity.\
                    """
                        .formatted(rows.port().phrase(), few(stated), quoted(quantity))));
  }

  /** All missing if the table lacks the column. */
  Column texts(String column) {
    return rows.has(column)
        ? rows.column(column)
        : TextColumn.of(column, Collections.nCopies(rows.size(), ""));
  }
}
