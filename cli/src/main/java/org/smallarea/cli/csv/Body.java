package org.smallarea.cli.csv;

import java.util.function.Consumer;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** The rows below the header, each checked to be a row of this table. */
final class Body {
  private final Text text;
  private final Layout layout;
  private final int lastName;
  private int rows;
  private long lastLine;

  Body(Text text, Layout layout) {
    this.text = text;
    this.layout = layout;
    int last = layout.names().size() - 1;
    while (last > 0 && layout.names().get(last).isEmpty()) {
      last--;
    }
    this.lastName = last;
  }

  /** No fewer than there are rows. */
  long mostRows() {
    return text.lines() - layout.headerLine();
  }

  /** Passes on each row, and gives their number. */
  int forEach(Consumer<Row> action) {
    rows = 0;
    Rows.visit(
        text,
        layout.separator(),
        layout.padded(),
        row -> {
          if (row.line() > layout.headerLine() && !isComment(row)) {
            check(row);
            action.accept(row);
            rows++;
            lastLine = row.line();
          }
          return true;
        });
    return rows;
  }

  /** The line of the row that was passed on last. */
  long lastLine() {
    return lastLine;
  }

  private boolean isComment(Row row) {
    return row.looksLikeComment()
        && (row.size() != layout.width() || (row.size() == 1 && !row.text(0).equals("#N/A")));
  }

  private void check(Row row) {
    if (row.spansLines() && row.texts().stream().anyMatch(this::holdsAWholeRow)) {
      throw fault(
          row,
          "A quotation mark opens a cell that takes in the rows below it. Close it, or remove it.");
    }
    if (row.size() != layout.width() || !row.isBlankFrom(layout.names().size())) {
      throw ragged(row);
    }
    if (rows == mostRows()) {
      throw fault(row, "The file grew while it was being read. Run the command again.");
    }
    if (repeatsTheHeader(row)) {
      throw fault(
          row,
          "The header is repeated here, as when files are joined. Remove this line. If the files"
              + " were chains, add a column that tells them apart.");
    }
  }

  private boolean holdsAWholeRow(String cell) {
    return cell.lines()
        .skip(1)
        .anyMatch(
            line ->
                line.chars().filter(c -> c == layout.separator()).count() >= layout.width() - 1);
  }

  private boolean repeatsTheHeader(Row row) {
    String name = layout.names().get(lastName);
    return row.length(lastName) == name.length()
        && row.chars()[row.start(lastName)] == name.charAt(0)
        && row.texts().subList(0, layout.names().size()).equals(layout.names())
        && !Numeral.isOne(name);
  }

  private InputException ragged(Row row) {
    int columns = row.size() == layout.width() ? layout.names().size() : layout.width();
    String advice =
        row.size() < columns
            ? "Add the cells that it lacks, or remove it if it is a note."
            : "Put quotation marks around any cell that holds the separator.";
    if (row.size() == columns + 1 && layout.sample().isEmpty()) {
      advice += " If the rows start with R's row names, add a name for that column.";
    }
    return fault(
        row,
        "The row "
            + Phrases.quoted(String.join(String.valueOf(layout.separator()), row.texts()))
            + " has "
            + Phrases.counted(row.size(), "cell")
            + ", but the table has "
            + Phrases.counted(columns, "column")
            + ". "
            + advice);
  }

  private InputException fault(Row row, String sentences) {
    return text.source().fault(row.line(), sentences);
  }
}
