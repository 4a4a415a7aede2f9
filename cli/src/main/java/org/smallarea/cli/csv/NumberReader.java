package org.smallarea.cli.csv;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.smallarea.cli.csv.Numeral.Form;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.ListText;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.NumberColumn;

/** Collects a column of numbers, and the first cell of each spelling. */
final class NumberReader implements ColumnReader {
  private static final int WORDS_SHOWN = 5;

  /** A cell to show in a message. */
  record Seen(long line, String text) {}

  private final Source source;
  private final CsvColumn column;
  private final Set<String> missingCodes;
  private final CellStore.Values<double[]> values;
  private final Evidence evidence = new Evidence();
  private BitSet inThousands = new BitSet();

  NumberReader(Source source, CsvColumn column, Set<String> missingCodes, CellStore store) {
    this.source = source;
    this.column = column;
    this.missingCodes = missingCodes;
    this.values = store.numbers();
  }

  String name() {
    return column.name();
  }

  Optional<Seen> first(Form form) {
    return Optional.ofNullable(evidence.firstOfForm.get(form));
  }

  Optional<Seen> firstFlagged() {
    return evidence.flagged;
  }

  boolean holdsCounts() {
    return column.is(Reading.COUNTS);
  }

  boolean hasWords() {
    return !evidence.words.isEmpty();
  }

  /** The largest number that is written without a mark. */
  double largestWhole() {
    return evidence.largestWhole;
  }

  /** Whether a number such as 12.340 ends in a zero, which few programs write in a fraction. */
  boolean hasTrailingZero() {
    return evidence.trailingZero;
  }

  /** From now on the mark that is not the decimal one groups thousands. */
  void settle(DecimalMark decimal) {
    inThousands = decimal == DecimalMark.POINT ? evidence.commasInDoubt : evidence.pointsInDoubt;
  }

  @Override
  public NumberColumn rows(int from, int count) {
    double[] taken = values.take(from, count);
    BitSet grouped = inThousands.get(from, from + count);
    for (int row = grouped.nextSetBit(0); row >= 0; row = grouped.nextSetBit(row + 1)) {
      taken[row] = Math.rint(1000 * taken[row]);
    }
    return new NumberColumn(name(), taken);
  }

  /** For messages: {@code "12,5" in the column "y"}. */
  String phrase(Seen seen) {
    return Phrases.quoted(seen.text()) + " in the column " + Phrases.quoted(name());
  }

  InputException notANumber() {
    List<String> words = List.copyOf(evidence.words.keySet());
    Seen first = evidence.words.values().iterator().next();
    String others =
        words.size() == 1
            ? ""
            : " The same holds for " + Phrases.few(words.subList(1, words.size())) + ".";
    return source.fault(
        first.line(),
        """
        %s is not a number.%s Correct it, remove the row if it is not data, or name it with \
        --na if it means a missing value%s.\
        """
            .formatted(
                phrase(first),
                others,
                words.stream().allMatch(word -> word.length() < 20 && !word.contains("'"))
                    ? ": --na '" + ListText.of(words) + "'"
                    : ""));
  }

  @Override
  public BlockCells newBlock(int mostRows) {
    return new Block(mostRows);
  }

  /** What the spellings in some rows show. */
  private static final class Evidence {
    private final Map<Form, Seen> firstOfForm = new EnumMap<>(Form.class);
    private final Map<String, Seen> words = new LinkedHashMap<>(0);
    private final BitSet pointsInDoubt = new BitSet(0);
    private final BitSet commasInDoubt = new BitSet(0);
    private Optional<Seen> flagged = Optional.empty();
    private double largestWhole = Double.NEGATIVE_INFINITY;
    private boolean trailingZero;

    void addWord(Seen seen) {
      if (words.size() < WORDS_SHOWN) {
        words.putIfAbsent(seen.text(), seen);
      }
    }

    void append(Evidence later, int rowsBefore) {
      later.firstOfForm.forEach(firstOfForm::putIfAbsent);
      later.words.values().forEach(this::addWord);
      append(later.pointsInDoubt, pointsInDoubt, rowsBefore);
      append(later.commasInDoubt, commasInDoubt, rowsBefore);
      flagged = flagged.isPresent() ? flagged : later.flagged;
      largestWhole = Math.max(largestWhole, later.largestWhole);
      trailingZero |= later.trailingZero;
    }

    private static void append(BitSet later, BitSet all, int rowsBefore) {
      for (int row = later.nextSetBit(0); row >= 0; row = later.nextSetBit(row + 1)) {
        all.set(rowsBefore + row);
      }
    }
  }

  private final class Block implements BlockCells {
    private final int position = column.position();
    private final Numeral numeral = new Numeral();
    private final Evidence seen = new Evidence();
    private final double[] cells;
    private int size;

    Block(int mostRows) {
      cells = new double[mostRows];
    }

    @Override
    public void add(Row row) {
      int length = row.length(position);
      cells[size] = length == 0 ? Double.NaN : number(row, length);
      size++;
    }

    private double number(Row row, int length) {
      if (!missingCodes.isEmpty() && missingCodes.contains(row.text(position))) {
        return Double.NaN;
      }
      Form form = numeral.parse(row.chars(), row.start(position), length);
      return form == Form.NOT_A_NUMBER ? unusual(row) : noted(form, row);
    }

    private double noted(Form form, Row row) {
      if (form == Form.NEUTRAL) {
        seen.largestWhole = Math.max(seen.largestWhole, numeral.value());
      } else if (form == Form.POINT_IN_DOUBT || form == Form.COMMA_IN_DOUBT) {
        (form == Form.POINT_IN_DOUBT ? seen.pointsInDoubt : seen.commasInDoubt).set(size);
        seen.trailingZero |= row.chars()[row.start(position) + row.length(position) - 1] == '0';
      }
      if (!seen.firstOfForm.containsKey(form)) {
        seen.firstOfForm.put(form, new Seen(row.line(), row.text(position)));
      }
      return numeral.value();
    }

    private double unusual(Row row) {
      String text = row.text(position);
      if (Spellings.isMissingNumber(text)) {
        return Double.NaN;
      }
      Optional<String> value = ValueFlags.valueOf(text);
      if (value.filter(v -> Spellings.isMissingNumber(v) || missingCodes.contains(v)).isPresent()) {
        return Double.NaN;
      }
      Form form =
          value.map(v -> numeral.parse(v.toCharArray(), 0, v.length())).orElse(Form.NOT_A_NUMBER);
      if (form == Form.NOT_A_NUMBER) {
        seen.addWord(new Seen(row.line(), text));
        return Double.NaN;
      }
      seen.flagged = seen.flagged.or(() -> Optional.of(new Seen(row.line(), text)));
      return noted(form, row);
    }

    @Override
    public void commit(int rowsBefore) {
      evidence.append(seen, rowsBefore);
      if (hasWords() && (column.is(Reading.NUMBERS) || holdsCounts())) {
        throw notANumber();
      }
      values.put(rowsBefore, cells, size);
    }
  }
}
