package org.smallarea.cli.csv;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.smallarea.cli.csv.Head.Line;

/** Finds the notes under a table. A last row that may be data, whole or cut off, is not a note. */
final class TableNotes {
  private static final Pattern HEADING =
      Pattern.compile(
          "(?iu)((data |special )?(sources?|notes?|footnotes?|values?|symbols?( legend)?|legend"
              + "|quellen?|anmerkungen|fuentes?|notas?|fonte|bron|källa|kilde|lähde|champ"
              + "|last updated?)(\\(s\\))?\\h*:|©|copyright\\h|_{4}|-{4})");

  private static final Pattern PROSE =
      Pattern.compile(
          "(?s)([*†‡¹²³]+\\)?\\h*|[(\\[]\\w{1,2}[)\\]]\\h*|\\w\\)\\h+)\\p{L}.*\\h.*"
              + "|.*\\h\\p{Ll}+\\h.*(\\p{Ll}{3}|\\d)[.)]|.*\\p{L}:\\h.*|(\\S+\\h+){7}.*");

  private TableNotes() {}

  /**
   * The first of the notes among a file's last rows, which are not comments.
   *
   * @param openLine the line after the file's last line end, which may have been cut off
   */
  static Optional<Line> first(List<Line> lastRows, Layout layout, long openLine) {
    int afterData = lastRows.size();
    while (afterData > 0 && !isData(lastRows.get(afterData - 1), layout)) {
      afterData--;
    }
    return IntStream.range(afterData, lastRows.size())
        .filter(i -> opensNotes(lastRows.get(i), isSetOff(lastRows, i), openLine, layout))
        .mapToObj(lastRows::get)
        .findFirst();
  }

  private static boolean isData(Line line, Layout layout) {
    if (line.width() != layout.width() || isHeading(line)) {
      return false;
    }
    int filled = line.filled();
    boolean anyNumeric = false;
    for (int column = 0; column < line.width(); column++) {
      if (layout.holdsNumbers(column)) {
        anyNumeric = true;
        if ((column > 0 || filled > 1)
            && ValueFlags.isNumberWithOrWithout(line.cells().get(column))) {
          return true;
        }
      }
    }
    return !anyNumeric && filled > 1;
  }

  private static boolean opensNotes(Line line, boolean setOff, long openLine, Layout layout) {
    String first = line.cells().get(0);
    if (isHeading(line)) {
      return true;
    }
    if (line.width() != layout.width()) {
      boolean hasNumber = line.cells().stream().anyMatch(Numeral::isOne);
      boolean phraseOrRule =
          first.contains(" ") || first.chars().noneMatch(Character::isLetterOrDigit);
      boolean alone = line.width() == 1 && line.number() != openLine;
      return isProse(first) || (!hasNumber && (setOff || (alone && phraseOrRule)));
    }
    // A spreadsheet pads a note with empty cells, like an area that has no values.
    return layout.width() > 1
        && (line.filled() == 1
            ? isProse(first) || (setOff && !first.isEmpty() && !Numeral.isOne(first))
            : setOff && isProse(first));
  }

  private static boolean isHeading(Line line) {
    return HEADING.matcher(line.cells().get(0)).lookingAt();
  }

  private static boolean isProse(String cell) {
    return cell.length() > 300 || PROSE.matcher(cell).matches();
  }

  /** Whether a blank line stands above this row, and none between the two rows before. */
  private static boolean isSetOff(List<Line> lines, int i) {
    return i > 1 && hasGapAbove(lines, i) && !hasGapAbove(lines, i - 1);
  }

  private static boolean hasGapAbove(List<Line> lines, int i) {
    Line above = lines.get(i - 1);
    long breaks =
        above.cells().stream().mapToLong(cell -> Math.max(0, cell.lines().count() - 1)).sum();
    return lines.get(i).number() > above.number() + breaks + 1;
  }
}
