package org.smallarea.cli.csv;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Where in a text its table is, and how it is split.
 *
 * @param names the header's cells, of which some may be empty
 * @param width how many cells each row must have
 * @param sample the first rows below the header
 * @param namesFound how many of the columns that were asked for the header has
 * @param comments the lines above the header that start with #
 */
record Layout(
    char separator,
    long headerLine,
    List<String> names,
    int width,
    List<Head.Line> sample,
    int namesFound,
    List<String> comments) {
  static final Comparator<Layout> BY_FIT =
      Comparator.comparingInt(Layout::namesFound).thenComparingInt(layout -> layout.sample.size());

  /** Commas come late, since they also stand in numbers and in names. */
  private static final String SEPARATORS = "\t;,|";

  /** The names that were asked for tell the header from a title, and the separator from text. */
  static Layout detect(Text text, Collection<String> wantedNames) {
    Set<String> wanted = wantedNames.stream().map(Spellings::looseName).collect(Collectors.toSet());
    List<Head> heads = new ArrayList<>(List.of(Head.read(text, SEPARATORS.charAt(0))));
    for (char separator : SEPARATORS.substring(1).toCharArray()) {
      if (heads.get(0).mayHold(separator)) {
        heads.add(Head.read(text, separator));
      }
    }
    if (heads.stream().anyMatch(head -> head.hasNoRows() && !head.isBroken())) {
      throw text.source().fault("The file is empty. Export the table again.");
    }
    List<Head> split = heads.stream().filter(head -> head.commonestWidth() > 1).toList();
    Optional<Layout> named =
        best(heads.stream().flatMap(head -> head.byNames(wanted).stream()).toList());
    Optional<Layout> found =
        named
            .or(() -> betweenSpaces(text, wanted, split.isEmpty()))
            .or(() -> best(split.stream().flatMap(head -> head.byShape().stream()).toList()))
            .or(() -> heads.get(0).byShape().filter(column -> column.isOneName(split.isEmpty())));
    if (found.isEmpty() && heads.stream().allMatch(Head::hasNoRows)) {
      throw RowParser.brokenQuotation(text.source(), 1);
    }
    return found.orElseThrow(
        () ->
            text.source()
                .fault(
                    "No header was found. Put a row above the data with a name for every column."));
  }

  /** Spaces also stand inside names, so every row has to bear them out. */
  private static Optional<Layout> betweenSpaces(Text text, Set<String> wanted, boolean byShape) {
    Head head = Head.read(text, ' ');
    return head.byNames(wanted)
        .or(() -> byShape ? head.byShape() : Optional.empty())
        .filter(head::fitsEvenly);
  }

  private static Optional<Layout> best(List<Layout> layouts) {
    return layouts.stream().reduce((one, next) -> BY_FIT.compare(next, one) > 0 ? next : one);
  }

  /** Whether this is a single column, although its decimal commas may look like separators. */
  private boolean isOneName(boolean nothingSplits) {
    return nothingSplits
        || (names.get(0).chars().noneMatch(c -> SEPARATORS.indexOf(c) >= 0)
            && sample.stream().allMatch(row -> Numeral.isOne(row.cells().get(0))));
  }

  List<String> sampleOf(int column) {
    return sample.stream().map(row -> row.cells().get(column)).toList();
  }

  /** Whether most of the column's first cells that hold a value are numbers. */
  boolean holdsNumbers(int column) {
    List<String> cells =
        sampleOf(column).stream().filter(cell -> !Spellings.isMissingNumber(cell)).toList();
    return 2 * cells.stream().filter(ValueFlags::isNumberWithOrWithout).count() > cells.size();
  }

  /** This layout with its first row taken as part of the header. */
  Layout withoutFirstRow() {
    return new Layout(
        separator,
        sample.get(0).number(),
        names,
        width,
        sample.subList(1, sample.size()),
        namesFound,
        comments);
  }

  String joined(List<String> cells) {
    return String.join(String.valueOf(separator), cells);
  }
}
