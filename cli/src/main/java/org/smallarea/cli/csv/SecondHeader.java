package org.smallarea.cli.csv;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.smallarea.nodes.spec.Phrases;

/** Finds rows of descriptions or units between the header and the data. */
final class SecondHeader {
  /** Survey tools write a row of questions and a row of identifiers. */
  private static final int MOST_ROWS = 2;

  private SecondHeader() {}

  /** The layout whose header takes in such rows. Each is named in a warning. */
  static Layout skip(
      Source source,
      Layout found,
      IntFunction<Set<String>> missingCodes,
      Consumer<String> warnings) {
    Layout layout = found;
    for (int skipped = 0; skipped < MOST_ROWS && layout.sample().size() > 1; skipped++) {
      Head.Line first = layout.sample().get(0);
      Layout rest = layout.withoutFirstRow();
      if (!describes(first.cells(), rest, missingCodes)) {
        break;
      }
      warnings.accept(
          source.at(first.number())
              + "The row "
              + Phrases.quoted(layout.joined(first.cells()))
              + " has words where the rows below have numbers, so it was skipped as a second"
              + " header.");
      layout = rest;
    }
    return layout;
  }

  private static boolean describes(
      List<String> cells, Layout rest, IntFunction<Set<String>> missingCodes) {
    if (cells.stream().anyMatch(ValueFlags::isNumberWithOrWithout)
        || cells.subList(0, rest.names().size()).equals(rest.names())) {
      return false;
    }
    int[] filled = IntStream.range(0, cells.size()).filter(c -> !cells.get(c).isEmpty()).toArray();
    if (holdsUnits(cells, rest, missingCodes)) {
      return true;
    }
    List<String> overNumbers =
        IntStream.of(filled).filter(rest::holdsNumbers).mapToObj(cells::get).toList();
    boolean dataLike =
        IntStream.of(filled)
            .anyMatch(
                c ->
                    rest.sampleOf(c).contains(cells.get(c))
                        || (rest.holdsNumbers(c)
                            && (!isDescription(cells.get(c))
                                || missingCodes.apply(c).contains(cells.get(c)))));
    if (dataLike || overNumbers.isEmpty()) {
      return false;
    }
    // One word, as in "Ash,suppressed,suppressed", may well be a first area without values.
    return overNumbers.size() == filled.length
        || overNumbers.stream().distinct().count() > 1
        || overNumbers.get(0).matches("(?s)[(\\[%].*")
        || IntStream.of(filled).anyMatch(c -> standsOverCodes(cells.get(c), rest, c));
  }

  /** Such as {@code -,kg,-,%}: no label, so it cannot be an area's row. */
  private static boolean holdsUnits(
      List<String> cells, Layout rest, IntFunction<Set<String>> missingCodes) {
    int[] filled =
        IntStream.range(0, cells.size()).filter(c -> !cells.get(c).matches("[-–]?")).toArray();
    return filled.length < cells.size()
        && IntStream.of(filled)
            .allMatch(
                c ->
                    rest.holdsNumbers(c)
                        && cells.get(c).matches("[(\\[]?[\\p{L}\\p{Sc}%‰°].*")
                        && !Spellings.isMissingNumber(cells.get(c))
                        && !missingCodes.apply(c).contains(cells.get(c))
                        && !rest.sampleOf(c).contains(cells.get(c)));
  }

  private static boolean isDescription(String cell) {
    return !Spellings.isMissingNumber(cell)
        && !cell.startsWith("#")
        && (cell.contains("%") || cell.chars().filter(Character::isLetter).count() > 1);
  }

  /** Whether the cell has no digit, in a column of labels that all have one or are named for it. */
  private static boolean standsOverCodes(String cell, Layout rest, int column) {
    return !rest.holdsNumbers(column)
        && !hasDigit(cell)
        && (rest.sampleOf(column).stream().allMatch(SecondHeader::hasDigit)
            || (column < rest.names().size()
                && Spellings.looseName(cell)
                    .contains(Spellings.looseName(rest.names().get(column)))));
  }

  private static boolean hasDigit(String cell) {
    return cell.chars().anyMatch(Character::isDigit);
  }
}
