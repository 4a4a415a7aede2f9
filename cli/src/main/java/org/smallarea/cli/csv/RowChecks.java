package org.smallarea.cli.csv;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;

/** Checks that a row below the header is a row of this table. */
final class RowChecks {
  private final Text text;
  private final Layout layout;
  private final Set<Integer> usedColumns;
  private final boolean chains;
  private final int lastName;

  /**
   * @param chains whether a repeated header starts a sampler's next chain
   */
  RowChecks(Text text, Layout layout, Set<Integer> usedColumns, boolean chains) {
    this.text = text;
    this.layout = layout;
    this.usedColumns = usedColumns;
    this.chains = chains;
    int last = layout.names().size() - 1;
    while (last > 0 && layout.names().get(last).isEmpty()) {
      last--;
    }
    this.lastName = last;
  }

  Source source() {
    return text.source();
  }

  Layout layout() {
    return layout;
  }

  boolean isComment(Row row) {
    if (!row.looksLikeComment()) {
      return false;
    }
    // Stan lists a number per parameter in a comment, which can be as wide as the table.
    return row.size() != layout.width()
        || (row.size() == 1 ? !Spellings.isMissingNumber(row.text(0)) : chains);
  }

  boolean startsNextChain(Row row) {
    return chains && row.size() >= layout.names().size() && repeatsTheHeader(row);
  }

  void check(Row row, List<String> warnings) {
    if (row.brokenCell() >= 0 && takesInRows(row)) {
      String sentences =
          "A quotation mark opens a cell that takes in the rows below it. Close it, or remove it.";
      if (usedColumns.contains(row.brokenCell()) || row.size() != layout.width()) {
        throw fault(row, sentences);
      }
      warnings.add(
          source().at(row.line())
              + "The lines of a quoted cell look like rows of the table, but were read as one"
              + " cell. If they are rows, remove the quotation marks.");
    }
    if (row.size() != layout.width() || !row.isBlankFrom(layout.names().size())) {
      throw ragged(row);
    }
    if (repeatsTheHeader(row)) {
      throw fault(row, "The header is repeated here, as when files are joined. Remove this line.");
    }
  }

  /** Whether the lines would be rows of the table without the cell's quotation marks. */
  private boolean takesInRows(Row row) {
    List<String> cells = row.texts();
    cells.set(row.brokenCell(), row.brokenText());
    Pattern separator = Pattern.compile(Pattern.quote(String.valueOf(layout.separator())));
    List<String[]> lines =
        layout.joined(cells).lines().map(line -> separator.split(line, -1)).toList();
    if (layout.width() == 1 || lines.stream().anyMatch(line -> line.length != layout.width())) {
      return false;
    }
    int[] numeric = IntStream.range(0, layout.width()).filter(layout::holdsNumbers).toArray();
    int withNumbers = 0;
    for (String[] line : lines) {
      List<String> values = IntStream.of(numeric).mapToObj(column -> line[column].strip()).toList();
      if (!values.stream()
          .allMatch(cell -> Numeral.isOne(cell) || Spellings.isMissingNumber(cell))) {
        return false;
      }
      withNumbers += values.stream().anyMatch(Numeral::isOne) ? 1 : 0;
    }
    return numeric.length == 0 || withNumbers > 1;
  }

  private boolean repeatsTheHeader(Row row) {
    String name = layout.names().get(lastName);
    return row.length(lastName) == name.length()
        && !name.isEmpty()
        && row.chars()[row.start(lastName)] == name.charAt(0)
        && row.texts().subList(0, layout.names().size()).equals(layout.names())
        && !Numeral.isOne(name);
  }

  private InputException ragged(Row row) {
    int columns = row.size() == layout.width() ? layout.names().size() : layout.width();
    String advice;
    if (row.size() >= columns) {
      advice = "Put quotation marks around any cell that holds the separator.";
    } else if (row.line() == text.lines()) {
      advice = "If the file was cut off, get it again. If the line is a note, remove it.";
    } else {
      advice = "Add the cells that it lacks, or remove it if it is a note.";
    }
    if (row.size() == columns + 1 && layout.sample().isEmpty()) {
      advice += " If the rows start with R's row names, add a name for that column.";
    }
    return fault(
        row,
        "The row %s has %s, but the table has %s. %s"
            .formatted(
                Phrases.quoted(layout.joined(row.texts())),
                Phrases.counted(row.size(), "cell"),
                Phrases.counted(columns, "column"),
                advice));
  }

  private InputException fault(Row row, String sentences) {
    return source().fault(row.line(), sentences);
  }
}
