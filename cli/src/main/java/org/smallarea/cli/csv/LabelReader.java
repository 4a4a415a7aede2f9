package org.smallarea.cli.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.smallarea.nodes.missing.KnownCodes;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.spec.MissingCodes;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.TextColumn;

/**
 * Collects a column of text, and decides at its end whether NA and its kin mean a missing cell. The
 * user's own codes are left to the node.
 */
final class LabelReader implements ColumnReader {
  private static final int SPELLINGS_BETWEEN_MEMORY_CHECKS = 1 << 14;

  /** What {@link #settle} needs for a spelling, beside what collecting it took. */
  private static final int BYTES_TO_SETTLE = 80;

  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand )?total[se]?|totaal|sum|summe|(ins)?gesamt|overall):?");

  private record Spelling(String text, boolean quoted, long line) {}

  private final Source source;
  private final CsvColumn column;
  private final MissingCodes stated;
  private final CellStore.Values<int[]> codes;
  private final Dictionary dictionary = new Dictionary();
  private final LabelCache cache = new LabelCache();
  private int[] labelOfSpelling = {};
  private List<String> labels = List.of();

  LabelReader(Source source, CsvColumn column, MissingCodes stated, CellStore store) {
    this.source = source;
    this.column = column;
    this.stated = stated;
    this.codes = store.codes();
  }

  /**
   * Distinct spellings, numbered in order of first appearance. One thread adds, and any may find.
   */
  private static final class Dictionary {
    private final Map<String, Integer> codeOfBare = new ConcurrentHashMap<>();
    private final Map<String, Integer> codeOfQuoted = new ConcurrentHashMap<>();
    private final List<Spelling> spellings = new ArrayList<>();

    @Nullable Integer find(String text, boolean quoted) {
      return (quoted ? codeOfQuoted : codeOfBare).get(text);
    }

    int codeOf(String text, boolean quoted, long line) {
      Integer code = find(text, quoted);
      if (code != null) {
        return code;
      }
      (quoted ? codeOfQuoted : codeOfBare).put(text, spellings.size());
      spellings.add(new Spelling(text, quoted, line));
      return spellings.size() - 1;
    }
  }

  @Override
  public BlockCells newBlock(int mostRows) {
    return new Block(mostRows);
  }

  /** A spelling that the column does not know yet has a code below -1 until the block's turn. */
  private final class Block implements BlockCells {
    private static final int FIRST_NEW = -2;

    private final int position = column.position();
    private final Dictionary fresh = new Dictionary();
    private final int[] cells;
    private int size;

    Block(int mostRows) {
      cells = new int[mostRows];
    }

    @Override
    public void add(Row row) {
      cells[size++] = row.length(position) == 0 ? -1 : codeOf(row);
    }

    private int codeOf(Row row) {
      int recent = cache.codeOf(row, position);
      return recent >= 0 ? recent : lookUp(row);
    }

    private int lookUp(Row row) {
      String text = row.text(position);
      boolean quoted = row.isQuoted(position);
      Integer known = dictionary.find(text, quoted);
      if (known == null) {
        return FIRST_NEW - fresh.codeOf(text, quoted, row.line());
      }
      cache.put(row, position, known);
      return known;
    }

    @Override
    public void commit(int rowsBefore) {
      int[] shared = new int[fresh.spellings.size()];
      Arrays.setAll(shared, i -> sharedCode(fresh.spellings.get(i)));
      for (int row = 0; shared.length > 0 && row < size; row++) {
        cells[row] = cells[row] <= FIRST_NEW ? shared[FIRST_NEW - cells[row]] : cells[row];
      }
      codes.put(rowsBefore, cells, size);
    }
  }

  private int sharedCode(Spelling spelling) {
    int known = dictionary.spellings.size();
    int code = dictionary.codeOf(spelling.text(), spelling.quoted(), spelling.line());
    if (code == known && (known + 1) % SPELLINGS_BETWEEN_MEMORY_CHECKS == 0) {
      Limits.requireMemory(
          (double) BYTES_TO_SETTLE * known,
          source.name()
              + ": The column "
              + Phrases.quoted(column.name())
              + ", with so many labels,",
          "Use fewer rows, or leave the column out of the file");
    }
    return code;
  }

  /** Settles what each spelling stands for, once the last row, at this line, is in. */
  void settle(long lastLine, Consumer<String> warnings) {
    List<Spelling> spellings = dictionary.spellings;
    warnOfTotals(lastLine, warnings);
    boolean literal = column.is(Reading.VERBATIM) || stated.takesLabelsLiterally(column.name());
    Map<String, Integer> codeOfLabel = new LinkedHashMap<>();
    labelOfSpelling = new int[spellings.size()];
    Arrays.setAll(
        labelOfSpelling,
        i -> {
          String label = Spellings.tidy(spellings.get(i).text());
          return label.isBlank() || (!literal && isMissing(spellings.get(i), warnings))
              ? -1
              : codeOfLabel.computeIfAbsent(label, unseen -> codeOfLabel.size());
        });
    labels = List.copyOf(codeOfLabel.keySet());
  }

  List<String> labels() {
    return labels;
  }

  @Override
  public TextColumn rows(int from, int count) {
    int[] cells = codes.take(from, count);
    for (int row = 0; row < count; row++) {
      cells[row] = cells[row] < 0 ? -1 : labelOfSpelling[cells[row]];
    }
    return new TextColumn(column.name(), cells, labels);
  }

  /** A spreadsheet's row of totals would count as one more area. */
  private void warnOfTotals(long lastLine, Consumer<String> warnings) {
    List<Spelling> spellings = dictionary.spellings;
    Spelling newest = spellings.isEmpty() ? null : spellings.get(spellings.size() - 1);
    if (newest != null && newest.line() == lastLine && TOTAL.matcher(newest.text()).matches()) {
      warnings.accept(
          source.at(lastLine)
              + "The last row is labelled "
              + Phrases.quoted(newest.text())
              + ", and was read as data. If it sums up the other rows, remove it.");
    }
  }

  /** R, and this command, put quotation marks around an NA that is text and none around a gap. */
  private boolean isMissing(Spelling spelling, Consumer<String> warnings) {
    if (!KnownCodes.MISSING_LABELS.contains(spelling.text())) {
      return false;
    }
    if (stated.codes(column.name()).contains(spelling.text())) {
      return true;
    }
    boolean mayBeCode =
        spelling.text().equals("NA")
            && KnownCodes.areTwoLetterCodes(
                dictionary.spellings.stream().map(Spelling::text).toList());
    if (spelling.quoted()) {
      return !mayBeCode && dictionary.codeOfBare.isEmpty();
    }
    if (!mayBeCode || !dictionary.codeOfQuoted.isEmpty()) {
      return true;
    }
    String doubt =
        "NA in the column %s may be a missing value, or a code like the others (Namibia's, say). "
            .formatted(Phrases.quoted(column.name()));
    if (stated.codes(column.name()).isEmpty()) {
      throw source.fault(
          spelling.line(), doubt + "Give --na NA if it is missing, or --na \"\" if it is a code.");
    }
    warnings.accept(
        source.at(spelling.line())
            + doubt
            + "It was taken as a label, since --na does not name it.");
    return false;
  }
}
