package org.smallarea.cli.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.smallarea.nodes.run.Limits;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.Phrases;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.Schema;
import org.smallarea.nodes.table.Table;

/**
 * A file whose encoding and header are known. Its rows are read on request, and only the wanted
 * columns are kept. Whatever cannot be read for certain is an {@link InputException}.
 */
public final class CsvFile implements TableFile {
  private static final int MOST_ROWS = Integer.MAX_VALUE - 8;

  /**
   * The columns to read.
   *
   * @param named those asked for by name; a name that the file lacks is passed over
   * @param others how to read the rest, if at all
   */
  public record Request(Map<String, Reading> named, Optional<Reading> others) {}

  private final Text text;
  private final ReadOptions options;
  private final Consumer<String> warnings;
  private final Layout layout;
  private final List<CsvColumn> columns = new ArrayList<>();

  public CsvFile(Source source, Request request, ReadOptions options, Consumer<String> warnings) {
    this.options = options;
    this.warnings = warnings;
    this.text = Text.of(source, options.encoding(), warnings);
    Layout found = Layout.detect(text, request.named().keySet());
    Map<Integer, String> names =
        Header.resolve(source, found, request.named().keySet(), request.others().isPresent());
    this.layout =
        SecondHeader.skip(
            source, found, position -> missingCodes(names.getOrDefault(position, "")), warnings);
    names.forEach(
        (position, name) -> {
          Optional<Reading> reading =
              Optional.ofNullable(request.named().get(name)).or(request::others);
          boolean numeric = looksNumeric(position, name, reading.orElse(Reading.INFERRED));
          columns.add(new CsvColumn(position, name, reading, numeric));
        });
  }

  private boolean looksNumeric(int position, String name, Reading reading) {
    if (reading != Reading.NUMBERS_OR_WORDS && reading != Reading.INFERRED) {
      return reading == Reading.NUMBERS || reading == Reading.COUNTS;
    }
    Set<String> codes = missingCodes(name);
    boolean empty = true;
    boolean numbers = false;
    for (String cell : layout.sampleOf(position)) {
      if (!Spellings.isMissingNumber(cell) && !codes.contains(cell)) {
        if (reading == Reading.INFERRED && hasLeadingZero(cell)) {
          return false;
        }
        empty = false;
        numbers = numbers || ValueFlags.isNumberWithOrWithout(cell);
      }
    }
    return empty || numbers;
  }

  private static boolean hasLeadingZero(String cell) {
    return cell.length() > 1 && cell.charAt(0) == '0' && cell.chars().allMatch(Character::isDigit);
  }

  private Set<String> missingCodes(String column) {
    return options.missingCodes().codes(column);
  }

  @Override
  public Schema likelySchema() {
    return new Schema(
        columns.stream()
            .map(
                column ->
                    new Schema.Field(
                        column.name(), column.numeric() ? ColumnType.NUMBER : ColumnType.TEXT))
            .toList());
  }

  /** The lines above the header that start with #. */
  public List<String> comments() {
    return layout.comments();
  }

  @Override
  public Table read() {
    return inMemory(false).whole();
  }

  /** Reads a sampler's file, in which a repeated header starts the next chain. */
  public ParsedFile readChains() {
    return inMemory(true);
  }

  /** Reads the rows into a temporary file, from which they can be taken any number of times. */
  public ParsedFile readToDisk() {
    CellStore store = new CellStore.OnDisk(mostRows());
    try {
      return new ParsedFile(text, layout, wanted(), options, store, false, warnings);
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
  }

  /** The memory that {@link #read} needs: one column more, for cutting each to its length. */
  public double bytes() {
    long bytesPerRow = Double.BYTES;
    for (CsvColumn column : wanted()) {
      bytesPerRow += column.numeric() ? Double.BYTES : Integer.BYTES;
    }
    return (double) bytesPerRow * mostRows();
  }

  private ParsedFile inMemory(boolean chains) {
    Limits.requireMemory(
        bytes(),
        text.source().name()
            + ": Reading "
            + Phrases.counted(mostRows(), "row")
            + " of "
            + Phrases.counted(wanted().size(), "column"),
        "Use fewer rows or columns");
    return new ParsedFile(
        text, layout, wanted(), options, new CellStore.InMemory(mostRows()), chains, warnings);
  }

  private List<CsvColumn> wanted() {
    return columns.stream().filter(column -> column.reading().isPresent()).toList();
  }

  private int mostRows() {
    long rows = Math.max(0, text.lines() - layout.headerLine());
    if (rows > MOST_ROWS) {
      throw text.source().fault("The file has more than " + Phrases.grouped(MOST_ROWS) + " rows.");
    }
    return (int) rows;
  }
}
