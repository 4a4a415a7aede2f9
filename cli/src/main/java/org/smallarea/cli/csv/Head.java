package org.smallarea.cli.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A file's first rows as one separator splits them, among which the header is sought. */
final class Head {
  private static final int ROWS = 60;
  private static final int ROWS_WITH_COMMENTS = 2_000;
  private static final int CELLS = 100_000;
  private static final int LEAST_ROWS = 3;

  /** A row that is not blank. */
  record Line(long number, List<String> cells, boolean comment, boolean startsQuoted) {
    static Line of(Row row) {
      return new Line(row.line(), row.texts(), row.looksLikeComment(), row.isQuoted(0));
    }

    int width() {
      return cells.size();
    }

    int filled() {
      return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** As a header, how many columns it accounts for: the one of row names needs no name. */
    int named() {
      return filled() + (cells.get(0).isEmpty() ? 1 : 0);
    }

    boolean holdsData() {
      return 2 * cells.stream().filter(Numeral::isOne).count() > filled();
    }

    int countOf(Set<String> looseNames) {
      Set<String> found = new HashSet<>();
      for (String name : names()) {
        found.add(Spellings.looseName(name));
      }
      found.retainAll(looseNames);
      return found.size();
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
      names.replaceAll(Spellings::tidy);
      return names;
    }
  }

  private final char separator;
  private final List<Line> lines = new ArrayList<>();
  private int rows;
  private int cells;
  private boolean broken;
  private boolean splitsAQuotedCell;

  /** Stops quietly at a broken quotation, which the wrong separator causes too. */
  private Head(Text text, char separator, boolean padded) {
    this.separator = separator;
    try (Reader reader = text.open()) {
      broken = RowParser.visit(reader, 1, separator, padded, this::add).isPresent();
    } catch (IOException e) {
      throw text.source().unreadable(e);
    }
  }

  static Head read(Text text, char separator) {
    Head strict = new Head(text, separator, false);
    if (!RowParser.allowsPadding(separator) || (!strict.broken && !strict.splitsAQuotedCell)) {
      return strict;
    }
    Head lenient = new Head(text, separator, true);
    return lenient.broken ? strict : lenient;
  }

  private boolean add(Row row) {
    lines.add(Line.of(row));
    splitsAQuotedCell = row.splitsAQuotedCell();
    rows += row.looksLikeComment() ? 0 : 1;
    cells += row.size();
    return rows < ROWS && lines.size() < ROWS_WITH_COMMENTS && (cells < CELLS || rows < LEAST_ROWS);
  }

  boolean hasNoRows() {
    return lines.isEmpty();
  }

  /** False if these rows are whole and lack the character, so that it cannot be their separator. */
  boolean mayHold(char character) {
    for (Line line : lines) {
      for (String cell : line.cells()) {
        if (cell.indexOf(character) >= 0) {
          return true;
        }
      }
    }
    return broken;
  }

  boolean isBroken() {
    return broken;
  }

  /** The row with the most of the wanted names, which are in {@link Spellings#looseName} form. */
  Optional<Layout> byNames(Set<String> wanted) {
    int width = commonestWidth();
    Comparator<Line> byLikeness =
        Comparator.comparingInt((Line line) -> line.countOf(wanted))
            .thenComparing(line -> !line.comment())
            .thenComparing(line -> line.width() == width)
            .thenComparingInt(Line::named);
    return lines.stream()
        .filter(line -> !wanted.isEmpty() && line.countOf(wanted) > 0)
        .reduce((one, next) -> byLikeness.compare(next, one) > 0 ? next : one)
        .map(line -> layout(line, line.countOf(wanted)));
  }

  /** The first row that is as full as the table's rows, or the comment above it if it is data. */
  Optional<Layout> byShape() {
    int width = commonestWidth();
    List<Line> table = lines.stream().filter(line -> !line.comment()).toList();
    int full =
        table.stream().filter(line -> line.width() == width).mapToInt(Line::filled).max().orElse(0);
    return table.stream()
        .filter(line -> line.named() >= full)
        .findFirst()
        .flatMap(line -> line.holdsData() ? commentAbove(line) : Optional.of(line))
        .map(line -> layout(line, 0));
  }

  private Optional<Line> commentAbove(Line row) {
    return lines.stream()
        .filter(line -> line.number() == row.number() - 1 && line.width() == row.width())
        .filter(line -> line.comment() && !line.holdsData())
        .findFirst();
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
    List<String> names = header.names();
    if (!onlyEndsDiffer && hasRowNames(header, below)) {
      names.add(0, "");
    }
    int width = onlyEndsDiffer && !below.isEmpty() ? usual : names.size();
    return new Layout(
        separator,
        header.number(),
        names.subList(0, Math.min(width, names.size())),
        width,
        below.stream().filter(line -> line.width() == width).toList(),
        namesFound,
        lines.stream()
            .filter(line -> line.comment() && line.number() < header.number())
            .map(line -> String.join(String.valueOf(separator), line.cells()))
            .toList());
  }

  /** As R's write.table leaves them. Between commas, the extra cell may be half of a number. */
  private boolean hasRowNames(Line header, List<Line> below) {
    return separator != ','
        && !below.isEmpty()
        && below.stream()
            .allMatch(
                line ->
                    line.width() == header.width() + 1
                        && (line.startsQuoted() || line.cells().get(0).matches("\\d+")))
        && below.stream().map(line -> line.cells().get(0)).distinct().count() == below.size()
        && (header.startsQuoted() || below.get(0).cells().get(0).equals("1"));
  }

  /** Whether all rows from a layout's header on have its width, and there are several columns. */
  boolean fitsEvenly(Layout layout) {
    return !broken
        && layout.width() > 1
        && lines.stream()
                .filter(line -> line.number() > layout.headerLine() && !line.comment())
                .count()
            == layout.sample().size();
  }
}
