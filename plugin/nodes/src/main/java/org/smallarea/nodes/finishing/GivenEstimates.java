package org.smallarea.nodes.finishing;

import static org.smallarea.nodes.spec.Phrases.counted;
import static org.smallarea.nodes.spec.Phrases.few;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.smallarea.nodes.input.Labels;
import org.smallarea.nodes.input.UsedRows;
import org.smallarea.nodes.input.Values;
import org.smallarea.nodes.output.Estimates;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.About;
import org.smallarea.nodes.spec.ColumnKind;
import org.smallarea.nodes.spec.ColumnUse;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Section;
import org.smallarea.nodes.spec.TextOption;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.TextColumn;

/** The rows of an {@code estimates} table for one quantity: one per area, so row i is area i. */
final class GivenEstimates {
  static final InputPort PORT =
      InputPort.of(
              "estimates",
              "Estimates",
              "Any estimator's first output. It needs the columns area and estimate, and se, lower"
                  + " and upper for errors and intervals.")
          .withColumns(
              new ColumnUse("area", ColumnKind.LABEL, true),
              new ColumnUse("estimate", ColumnKind.NUMERIC, true),
              new ColumnUse("quantity", ColumnKind.LABEL, false),
              new ColumnUse("n", ColumnKind.NUMERIC, false),
              new ColumnUse("se", ColumnKind.NUMERIC, false),
              new ColumnUse("lower", ColumnKind.NUMERIC, false),
              new ColumnUse("upper", ColumnKind.NUMERIC, false),
              new ColumnUse("note", ColumnKind.LABEL, false));

  static final TextOption QUANTITY =
      new TextOption(
          About.of(
              Section.DATA,
              "quantity",
              "Quantity, if there are several",
              "Which quantity to use where the estimates hold several, such as mean or the name of"
                  + " a category."));

  /** Mostly for matching an area's name in two tables. */
  private static final double BYTES_PER_AREA = 700;

  private final UsedRows rows;
  private final String quantity;
  private final Labels areas;

  private GivenEstimates(UsedRows rows, String quantity) {
    Limits.requireMemory(
        BYTES_PER_AREA * rows.size(),
        "A table of " + counted(rows.size(), "area"),
        "Split it into regions");
    this.rows = rows;
    this.quantity = quantity;
    this.areas = onePerRow(rows, "area", "area");
  }

  static GivenEstimates read(NodeRun run) {
    UsedRows rows = UsedRows.all(run, PORT).completeIn(run, List.of("area"));
    String wanted = run.get(QUANTITY).strip();
    List<String> present = quantities(rows);
    if (present.isEmpty()) {
      return new GivenEstimates(rows, wanted.isEmpty() ? Estimates.MEAN : wanted);
    }
    if (wanted.isEmpty() && present.size() > 1) {
      throw new InputException(
          "There are several quantities in "
              + PORT.phrase()
              + ": "
              + few(present)
              + ". Name one in "
              + QUANTITY.about().phrase()
              + ".");
    }
    String quantity =
        find(present, wanted.isEmpty() ? present.get(0) : wanted)
            .orElseThrow(
                () ->
                    new InputException(
                        QUANTITY.about().phrase()
                            + " is "
                            + quoted(wanted)
                            + ", but "
                            + PORT.phrase()
                            + " has only "
                            + few(present)
                            + ". Name one of those."));
    return new GivenEstimates(rowsOf(rows, quantity), quantity);
  }

  /** Another table's rows for the same quantity, if that table is an estimator's output too. */
  UsedRows sameQuantity(NodeRun run, UsedRows other) {
    List<String> present = quantities(other);
    Optional<String> same = find(present, quantity);
    if (same.isPresent()) {
      return rowsOf(other, same.get());
    }
    String mismatch =
        "The estimates are of "
            + quoted(quantity)
            + ", but "
            + other.port().phrase()
            + " has "
            + few(present)
            + ".";
    if (present.size() > 1) {
      throw new InputException(mismatch + " Filter it to the one that corresponds.");
    }
    if (present.size() == 1) {
      run.warn(mismatch + " Check that they are the same thing.");
    }
    return other;
  }

  /** The labels of a table that must not repeat one; {@code what} is {@code area} or the like. */
  static Labels onePerRow(UsedRows rows, String column, String what) {
    Labels labels = Labels.of(rows, column);
    for (int row = 0; row < rows.size(); row++) {
      if (labels.codes()[row] != row) {
        throw rows.repeated(what, labels.levels().get(labels.codes()[row]), row);
      }
    }
    return labels;
  }

  static List<String> quantities(UsedRows rows) {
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

  private static UsedRows rowsOf(UsedRows rows, String quantity) {
    Labels labels = Labels.of(rows, "quantity");
    int level = labels.levels().indexOf(quantity);
    return rows.where(row -> labels.codes()[row] == level);
  }

  UsedRows rows() {
    return rows;
  }

  String quantity() {
    return quantity;
  }

  Labels areas() {
    return areas;
  }

  double[] estimates() {
    return numbers("estimate", Values.ANY);
  }

  /** An error of zero counts as missing, as everywhere. */
  double[] errors() {
    return Arrays.stream(numbers("se", Values.NOT_NEGATIVE))
        .map(se -> se > 0 ? se : Double.NaN)
        .toArray();
  }

  /** An area sampled in full has no standard error, so only its note tells that it is exact. */
  double[] errorsOrZeroIfExact() {
    double[] errors = errors();
    Column notes = notes();
    for (int row = 0; row < errors.length; row++) {
      if (Double.isNaN(errors[row]) && notes.text(row).contains(Note.CENSUS.text())) {
        errors[row] = 0;
      }
    }
    return errors;
  }

  /** All NaN if the table lacks the column. */
  double[] numbers(String column, Values allowed) {
    return rows.has(column)
        ? rows.numbers(column, allowed)
        : DoubleStream.generate(() -> Double.NaN).limit(rows.size()).toArray();
  }

  Column notes() {
    return rows.has("note")
        ? rows.column("note")
        : TextColumn.of("note", Collections.nCopies(rows.size(), ""));
  }
}
