package org.smallarea.cli.csv;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.smallarea.nodes.table.Batches;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;

/**
 * The wanted columns of a file, parsed once. What a cell means can depend on the last row, so no
 * row is handed out before all have been read.
 */
public final class ParsedFile implements Batches, AutoCloseable {
  private final Text text;
  private final RowChecks checks;
  private final ReadOptions options;
  private final CellStore store;
  private final Consumer<String> warnings;
  private final Map<String, ColumnReader> readers = new LinkedHashMap<>();
  private final Body body;

  ParsedFile(
      Text text,
      Layout layout,
      List<CsvColumn> columns,
      ReadOptions options,
      CellStore store,
      boolean chains,
      Consumer<String> warnings) {
    Set<Integer> used = new HashSet<>();
    columns.stream().filter(c -> !c.is(Reading.VERBATIM)).forEach(c -> used.add(c.position()));
    this.text = text;
    this.checks = new RowChecks(text, layout, used, chains);
    this.options = options;
    this.store = store;
    this.warnings = warnings;
    this.body = pass(columns);

    List<NumberReader> numbers = new ArrayList<>();
    Map<CsvColumn, NumberReader> withWords = new LinkedHashMap<>();
    for (CsvColumn column : columns) {
      if (readers.get(column.name()) instanceof NumberReader reader) {
        if (reader.hasWords()) {
          withWords.put(column.asText(), reader);
        } else {
          numbers.add(reader);
        }
      }
    }
    readAsText(withWords);
    settle(numbers);
  }

  private Body pass(List<CsvColumn> columns) {
    List<ColumnReader> fresh = new ArrayList<>();
    for (CsvColumn column : columns) {
      ColumnReader reader =
          column.numeric()
              ? new NumberReader(
                  text.source(), column, options.missingCodes().codes(column.name()), store)
              : new LabelReader(text.source(), column, options.missingCodes(), store);
      fresh.add(reader);
      readers.put(column.name(), reader);
    }
    Body pass = new Body(text, checks, fresh, warnings);
    for (ColumnReader reader : fresh) {
      if (reader instanceof LabelReader labels) {
        labels.settle(pass.lastLine(), warnings);
      }
    }
    return pass;
  }

  private void readAsText(Map<CsvColumn, NumberReader> withWords) {
    if (withWords.isEmpty()) {
      return;
    }
    pass(List.copyOf(withWords.keySet()));
    withWords.forEach(
        (column, numbers) -> {
          if (readers.get(column.name()) instanceof LabelReader reader
              && areMostlyNumbers(reader.labels())) {
            throw numbers.notANumber();
          }
        });
  }

  /** Then the words are slips, and reading the column as text would hide them. */
  private static boolean areMostlyNumbers(List<String> labels) {
    long numbers = labels.stream().filter(Numeral::isOne).count();
    return numbers > 2 && 2 * numbers > labels.size();
  }

  private void settle(List<NumberReader> numbers) {
    DecimalMarks marks =
        new DecimalMarks(text.source(), checks.layout(), numbers, options, warnings);
    for (NumberReader column : numbers) {
      column.settle(marks.of(column));
      column
          .firstFlagged()
          .ifPresent(
              seen ->
                  warnings.accept(
                      text.source().at(seen.line())
                          + column.phrase(seen)
                          + " has a flag beside its number. The column's numbers were read without"
                          + " their flags. See the table's notes for what those mean."));
    }
  }

  public int rows() {
    return body.rows();
  }

  public List<Landmark> landmarks() {
    return body.landmarks();
  }

  /** All rows. A file that was read into memory gives them once. */
  public Table whole() {
    return rows(0, rows());
  }

  /** For a file that was read to disk. */
  public Schema schema() {
    return rows(0, 0).schema();
  }

  /** For a file that was read to disk. */
  @Override
  public void forEach(Receiver receiver) {
    int from = 0;
    do {
      int count = Math.min(ROWS, rows() - from);
      Table batch = rows(from, count);
      from += count;
      receiver.accept(batch, from == rows() ? 1 : (double) from / rows());
    } while (from < rows());
  }

  private Table rows(int from, int count) {
    List<Column> columns = new ArrayList<>();
    readers.values().forEach(reader -> columns.add(reader.rows(from, count)));
    return new Table(count, columns);
  }

  @Override
  public void close() {
    store.close();
  }
}
