package org.smallarea.cli.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.smallarea.cli.csv.NumberCells.Seen;
import org.smallarea.cli.csv.Numeral.Form;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

/**
 * A file whose encoding and header are known. Its rows are read on request, and only the wanted
 * columns are kept. Whatever cannot be read for certain is an {@link InputException}.
 */
public final class CsvFile {
  private static final Pattern CODE = Pattern.compile("0\\d+");
  private static final int MOST_ROWS = Integer.MAX_VALUE - 8;

  /**
   * The columns to read.
   *
   * @param named those asked for by name; a name that the file lacks is passed over
   * @param others how to read the rest, if at all
   */
  public record Request(Map<String, Reading> named, Optional<Reading> others) {}

  /** A column, with the type that its reading and its first cells suggest. */
  private record Field(int position, String name, Optional<Reading> reading, boolean numeric) {}

  private final Source source;
  private final ReadOptions options;
  private final Consumer<String> warnings;
  private final Layout layout;
  private final Body body;
  private final List<Field> fields = new ArrayList<>();

  public CsvFile(Source source, Request request, ReadOptions options, Consumer<String> warnings) {
    this.source = source;
    this.options = options;
    this.warnings = warnings;
    Text text = Text.of(source, options.encoding(), warnings);
    this.layout = Layout.detect(text, request.named().keySet());
    this.body = new Body(text, layout);
    Header.resolve(source, layout, request.named().keySet(), request.others().isPresent())
        .forEach(
            (position, name) -> {
              Optional<Reading> reading =
                  Optional.ofNullable(request.named().get(name)).or(request::others);
              boolean numeric = looksNumeric(position, reading.orElse(Reading.INFERRED));
              fields.add(new Field(position, name, reading, numeric));
            });
  }

  private boolean looksNumeric(int position, Reading reading) {
    if (reading != Reading.NUMBERS_OR_WORDS && reading != Reading.INFERRED) {
      return reading == Reading.NUMBERS;
    }
    List<String> cells =
        layout.sampleOf(position).stream()
            .filter(cell -> !Cells.isMissingNumber(cell) && !statedMissing().contains(cell))
            .toList();
    if (reading == Reading.INFERRED && cells.stream().anyMatch(CODE.asMatchPredicate())) {
      return false;
    }
    return cells.isEmpty() || cells.stream().anyMatch(Numeral::isOne);
  }

  private Set<String> statedMissing() {
    return options.missingTexts().orElse(Set.of());
  }

  /** All named columns, with the types that the first rows suggest. */
  public Schema likelySchema() {
    return new Schema(
        fields.stream()
            .map(
                field ->
                    new Schema.Field(
                        field.name(), field.numeric() ? ColumnType.NUMBER : ColumnType.TEXT))
            .toList());
  }

  /** The requested columns, in the file's order. */
  public Table read() {
    List<Field> wanted = fields.stream().filter(field -> field.reading().isPresent()).toList();
    requireMemory(wanted);
    Map<String, Column> columns = new HashMap<>();
    Map<String, InputException> withWords = new HashMap<>();
    int rows = read(wanted, columns, withWords);
    if (!withWords.isEmpty()) {
      List<Field> again =
          wanted.stream()
              .filter(field -> withWords.containsKey(field.name()))
              .map(field -> new Field(field.position(), field.name(), field.reading(), false))
              .toList();
      read(again, columns, new HashMap<>());
      for (Field field : again) {
        if (columns.get(field.name()) instanceof TextColumn text && isMostlyNumbers(text)) {
          throw withWords.get(field.name());
        }
      }
    }
    return new Table(rows, wanted.stream().map(field -> columns.get(field.name())).toList());
  }

  /** Then the words are slips, and reading the column as text would hide them. */
  private static boolean isMostlyNumbers(TextColumn column) {
    long numbers = column.dictionary().stream().filter(Numeral::isOne).count();
    return numbers > 2 && 2 * numbers > column.dictionary().size();
  }

  private void requireMemory(List<Field> wanted) {
    if (body.mostRows() > MOST_ROWS) {
      throw source.fault("The file has more than " + Phrases.grouped(MOST_ROWS) + " rows.");
    }
    // One column more, for the copy that cuts each to its final length.
    long bytesPerRow =
        Double.BYTES
            + wanted.stream().mapToLong(f -> f.numeric() ? Double.BYTES : Integer.BYTES).sum();
    Limits.requireMemory(
        (double) bytesPerRow * body.mostRows(),
        source.name()
            + ": Reading "
            + Phrases.counted(body.mostRows(), "row")
            + " of "
            + Phrases.counted(wanted.size(), "column"),
        "Use fewer rows or columns");
  }

  /** One pass. A column that may hold words and does goes to {@code withWords} instead. */
  private int read(
      List<Field> wanted, Map<String, Column> columns, Map<String, InputException> withWords) {
    int capacity = (int) body.mostRows();
    List<NumberCells> numbers = new ArrayList<>();
    List<LabelCells> labels = new ArrayList<>();
    List<Field> numeric = wanted.stream().filter(Field::numeric).toList();
    for (Field field : wanted) {
      if (field.numeric()) {
        numbers.add(new NumberCells(field.name(), field.position(), capacity, statedMissing()));
      } else {
        Optional<Set<String>> missing =
            is(field, Reading.VERBATIM) ? Optional.of(Set.of()) : options.missingTexts();
        labels.add(new LabelCells(source, field.name(), field.position(), capacity, missing));
      }
    }
    int rows =
        body.forEach(
            row -> {
              for (int i = 0; i < numbers.size(); i++) {
                if (!numbers.get(i).add(row) && is(numeric.get(i), Reading.NUMBERS)) {
                  throw notANumber(numbers.get(i));
                }
              }
              for (int i = 0; i < labels.size(); i++) {
                labels.get(i).add(row);
              }
            });
    DecimalMarks marks = new DecimalMarks(source, layout, numbers, options.decimal(), warnings);
    for (NumberCells cells : numbers) {
      if (cells.first(Form.NOT_A_NUMBER).isPresent()) {
        withWords.put(cells.name(), notANumber(cells));
      } else {
        columns.put(cells.name(), cells.build(marks.of(cells)));
      }
    }
    labels.forEach(cells -> cells.warnOfTotals(body.lastLine(), warnings));
    labels.stream().map(LabelCells::build).forEach(column -> columns.put(column.name(), column));
    return rows;
  }

  private static boolean is(Field field, Reading reading) {
    return field.reading().equals(Optional.of(reading));
  }

  private InputException notANumber(NumberCells column) {
    Seen seen = column.first(Form.NOT_A_NUMBER).orElseThrow();
    return source.fault(
        seen.line(),
        DecimalMarks.phrase(column, seen)
            + " is not a number. Correct it, remove the row if it is not data, or name it with"
            + " --na if it means a missing value.");
  }
}
