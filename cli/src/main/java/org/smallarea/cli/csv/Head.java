package org.smallarea.cli.csv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.smallarea.nodes.spec.InputException;

/** A file's first rows as one separator splits them, among which the header is sought. */
final class Head {
  private static final int ROWS = 60;
  private static final int ROWS_WITH_COMMENTS = 2_000;
  private static final int CELLS = 100_000;
  private static final int LEAST_ROWS = 3;

  /** A row that is not blank. */
  record Line(long number, List<String> cells, boolean comment) {
    int width() {
      return cells.size();
    }

    int filled() {
      return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** The width without the empty cells at the end. */
    int usedWidth() {
      int used = width();
      while (used > 0 && cells.get(used - 1).isEmpty()) {
        used--;
      }
      return used;
    }

    /** The cells as column names. NumPy writes a header as a comment. */
    List<String> names() {
      List<String> names = new ArrayList<>(cells);
      if (comment && cells.get(0).startsWith("# ")) {
        names.set(0, cells.get(0).substring(2));
      }
      names.replaceAll(Cells::tidy);
      return names;
    }
  }

  private final Text text;
  private final char separator;
  private final List<Line> lines = new ArrayList<>();
  private int rows;
  private int cells;
  private boolean padded;

  private Head(Text text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  /** Stops quietly at a broken quotation, which the wrong separator causes too. */
  static Head read(Text text, char separator) {
    Head strict = new Head(text, separator);
    if (strict.collect() && !strict.splitsAQuotedCell()) {
      return strict;
    }
    Head lenient = new Head(text, separator);
    lenient.padded = separator != '\t';
    return lenient.padded && lenient.collect() ? lenient : strict;
  }

  private boolean collect() {
    try {
      Rows.visit(text, separator, padded, this::add);
      return true;
    } catch (InputException brokenQuotation) {
      return false;
    }
  }

  private boolean add(Row row) {
    lines.add(new Line(row.line(), row.texts(), row.looksLikeComment()));
    rows += row.looksLikeComment() ? 0 : 1;
    cells += row.size();
    return rows < ROWS && lines.size() < ROWS_WITH_COMMENTS && (cells < CELLS || rows < LEAST_ROWS);
  }

  private boolean splitsAQuotedCell() {
    return lines.stream()
        .anyMatch(line -> line.cells().stream().anyMatch(cell -> cell.startsWith("\"")));
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  /** The row with the most of the wanted names, which are in {@link Cells#looseName} form. */
  Optional<Layout> byNames(Set<String> wanted) {
    Optional<Layout> best = Optional.empty();
    for (Line line : lines) {
      int found = wanted.isEmpty() ? 0 : countIn(line, wanted);
      if (found > 0) {
        Layout layout = layout(line, found);
        if (best.isEmpty() || Layout.BY_FIT.compare(layout, best.get()) > 0) {
          best = Optional.of(layout);
        }
      }
    }
    return best;
  }

  private static int countIn(Line line, Set<String> wanted) {
    return (int)
        line.names().stream().map(Cells::looseName).filter(wanted::contains).distinct().count();
  }

  /** The first row that is as full as the table's rows, unless it holds data itself. */
  Optional<Layout> byShape() {
    int width = commonestWidth();
    int full =
        lines.stream().filter(line -> line.width() == width).mapToInt(Line::filled).max().orElse(0);
    return lines.stream()
        .filter(line -> !line.comment() || (width > 1 && line.width() == width))
        .filter(line -> line.filled() + (line.cells().get(0).isEmpty() ? 1 : 0) >= full)
        .findFirst()
        .filter(line -> 2 * line.cells().stream().filter(Numeral::isOne).count() <= line.filled())
        .map(line -> layout(line, 0));
  }

  int commonestWidth() {
    Map<Integer, Integer> countOfWidth = new HashMap<>();
    lines.stream()
        .filter(line -> !line.comment())
        .forEach(line -> countOfWidth.merge(line.width(), 1, Integer::sum));
    return countOfWidth.entrySet().stream()
        .max(
            Map.Entry.<Integer, Integer>comparingByValue()
                .thenComparing(Map.Entry::getKey, Comparator.naturalOrder()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  private Layout layout(Line header, int namesFound) {
    List<Line> below =
        lines.stream().filter(line -> line.number() > header.number() && !line.comment()).toList();
    // The header or the rows, but not both, may end in a separator.
    int usual = commonestWidth();
    boolean onlyEndsDiffer =
        usual >= header.usedWidth()
            && below.stream()
                .allMatch(line -> line.width() != usual || line.usedWidth() <= header.width());
    int width = onlyEndsDiffer && !below.isEmpty() ? usual : header.width();
    List<List<String>> sample =
        below.stream().filter(line -> line.width() == width).map(Line::cells).toList();
    List<String> names = header.names().subList(0, Math.min(width, header.width()));
    return new Layout(separator, padded, header.number(), names, width, sample, namesFound);
  }
}
