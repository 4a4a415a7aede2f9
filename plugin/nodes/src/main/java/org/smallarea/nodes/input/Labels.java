package org.smallarea.nodes.input;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.run.NodeRun;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.InputPort;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.TextColumn;

/**
 * A column's distinct values, its levels, in order of first appearance. Outer spaces never tell two
 * levels apart.
 */
public final class Labels {
  /** R writes 5e+05 and Java 1.0E7, but 1E2, with neither sign nor point, is a code. */
  private static final Pattern DECIMAL =
      Pattern.compile(
          "[+-]?(\\d+\\.?\\d*|\\.\\d+|\\d(\\.\\d+)?[eE][+-]\\d{1,3}|\\d\\.\\d+[eE]\\d{1,2})");

  /** How a spreadsheet saves a code of twelve digits or more. */
  private static final Pattern SHORTENED = Pattern.compile("\\d[.,]\\d{1,5}E\\+[12]\\d");

  private static final int LEVELS_PER_CHECK = 5_000;

  /** For matching a level with another table's. */
  private static final double BYTES_PER_LEVEL = 300;

  private final InputPort port;
  private final Column column;
  private final int[] codes;
  private int[] firstRows = new int[16];
  private int count;

  private Labels(InputPort port, Column column) {
    this.port = port;
    this.column = column;
    this.codes = new int[column.size()];
    Map<String, Integer> codeOfText = new HashMap<>();
    // Making and hashing a string per row would cost more than many a fit.
    if (column instanceof TextColumn text && text.dictionary().size() <= codes.length) {
      numberByDictionary(text, codeOfText);
    } else {
      numberByIdentity(codeOfText);
    }
  }

  private void numberByDictionary(TextColumn text, Map<String, Integer> codeOfText) {
    int[] cells = text.codes();
    int[] levelOfCell = new int[text.dictionary().size()];
    Arrays.fill(levelOfCell, -1);
    for (int row = 0; row < cells.length; row++) {
      int cell = cells[row];
      if (cell >= 0 && levelOfCell[cell] < 0) {
        levelOfCell[cell] = levelOfNewCell(row, codeOfText);
      }
      codes[row] = cell < 0 ? -1 : levelOfCell[cell];
    }
  }

  private void numberByIdentity(Map<String, Integer> codeOfText) {
    Numbering cells = new Numbering();
    int[] codeOfCell = new int[16];
    for (int row = 0; row < codes.length; row++) {
      if (column.isMissing(row)) {
        codes[row] = -1;
        continue;
      }
      int seen = cells.size();
      int cell = cells.numberOf(column.identity(row));
      if (cell == seen) {
        codeOfCell = cell < codeOfCell.length ? codeOfCell : Arrays.copyOf(codeOfCell, 2 * cell);
        codeOfCell[cell] = levelOfNewCell(row, codeOfText);
      }
      codes[row] = codeOfCell[cell];
    }
  }

  /** Distinct numbers are distinct levels, but distinct texts may differ only in outer spaces. */
  private int levelOfNewCell(int row, Map<String, Integer> codeOfText) {
    return column instanceof TextColumn
        ? codeOfText.computeIfAbsent(column.text(row).strip(), unseen -> addLevel(row))
        : addLevel(row);
  }

  private int addLevel(int row) {
    firstRows = count < firstRows.length ? firstRows : Arrays.copyOf(firstRows, 2 * count);
    firstRows[count++] = row;
    if (count % LEVELS_PER_CHECK == 0) {
      requireRoom();
    }
    return count - 1;
  }

  /** An identifier chosen as the area would fill the memory before a node could count its areas. */
  private void requireRoom() {
    Limits.requireMemory(
        BYTES_PER_LEVEL * count,
        "Working with " + Phrases.grouped(count) + " or more different values in " + phrase(),
        "Check that it is the right column");
  }

  public static Labels of(InputPort port, Column column) {
    return new Labels(port, column);
  }

  public static Labels of(UsedRows rows, String column) {
    return new Labels(rows.port(), rows.labels(column));
  }

  /** The form in which 7, 7.0 and 007, or Kern and KERN, are equal. */
  public static String looseForm(String label) {
    return asNumber(label)
        .map(number -> number.stripTrailingZeros().toPlainString())
        .orElseGet(() -> caselessForm(label));
  }

  static String caselessForm(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFC)
        .replace('\u00a0', ' ')
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  public static Optional<BigDecimal> asNumber(String label) {
    String stripped = label.strip();
    return DECIMAL.matcher(stripped).matches()
        ? Optional.of(new BigDecimal(stripped))
        : Optional.empty();
  }

  /** Sorted order: numbers by value, then words, so that it is the same for any column type. */
  public static Comparator<String> sortedOrder() {
    return Comparator.comparing(
            (String label) -> asNumber(label).orElse(null),
            Comparator.nullsLast(Comparator.<BigDecimal>naturalOrder()))
        .thenComparing(Labels::caselessForm)
        .thenComparing(Comparator.naturalOrder());
  }

  /** Each level's place in {@link #sortedOrder}. */
  public int[] sortedRanks() {
    List<Integer> order =
        IntStream.range(0, count())
            .boxed()
            .sorted(Comparator.comparing(levels()::get, sortedOrder()))
            .toList();
    int[] rank = new int[order.size()];
    IntStream.range(0, rank.length).forEach(position -> rank[order.get(position)] = position);
    return rank;
  }

  /** The levels, in the other's spelling where it has them. */
  public List<String> spelledAs(Labels other) {
    int[] match = LabelMatch.of(this, other);
    return IntStream.range(0, match.length)
        .mapToObj(
            level -> match[level] < 0 ? levels().get(level) : other.levels().get(match[level]))
        .toList();
  }

  /** A view that spells a level only when asked, since most are never named in a message. */
  public List<String> levels() {
    return new AbstractList<>() {
      @Override
      public String get(int level) {
        return column.text(firstRows[Objects.checkIndex(level, count)]).strip();
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  public int count() {
    return count;
  }

  /** Each row's level; -1 for a missing cell. Do not change the array. */
  public int[] codes() {
    return codes;
  }

  /** A cell per level, in the column's own type and spelling. */
  public Column levelColumn() {
    return column.take(Arrays.copyOf(firstRows, count));
  }

  /** For messages: {@code "county" of the sample table}. */
  public String phrase() {
    return Phrases.quoted(column.name()) + " of " + port.phrase();
  }

  /** The refusal of two tables that share no level; {@code what} is {@code area} or the like. */
  public InputException nothingInCommon(Labels other, String what) {
    return new InputException(
        """
        The two tables have no %s in common: %s has %s, while %s has %s. Use the same names or \
        codes in both.\
        """
            .formatted(
                what,
                phrase(),
                Phrases.few(levels()),
                other.phrase(),
                Phrases.few(other.levels())));
  }

  /** Warns of levels that are kept apart although they differ only in case or number format. */
  public Labels warnOfLookalikes(NodeRun run) {
    if (column instanceof TextColumn) {
      levels().stream()
          .filter(level -> level.contains("E+") && SHORTENED.matcher(level).matches())
          .findFirst()
          .ifPresent(
              level ->
                  run.warn(
                      """
                      %s in %s looks like a long code that a spreadsheet has shortened, so \
                      different codes may have become one. Export the column as text.\
                      """
                          .formatted(Phrases.quoted(level), phrase())));
      levelsByLooseForm().values().stream()
          .filter(alike -> alike.size() > 1)
          .findFirst()
          .ifPresent(
              alike ->
                  run.warn(
                      """
                      In %s, %s are treated as different. If they are the same, spell them \
                      alike.\
                      """
                          .formatted(phrase(), Phrases.few(named(alike)))));
    }
    return this;
  }

  Map<String, List<Integer>> levelsByLooseForm() {
    requireRoom();
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int level = 0; level < count(); level++) {
      groups
          .computeIfAbsent(looseForm(levels().get(level)), unseen -> new ArrayList<>())
          .add(level);
    }
    return groups;
  }

  List<String> named(List<Integer> someLevels) {
    return someLevels.stream().map(levels()::get).toList();
  }
}
