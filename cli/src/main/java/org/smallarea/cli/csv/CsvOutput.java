package org.smallarea.cli.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.smallarea.nodes.missing.KnownCodes;
import org.smallarea.nodes.table.Batches;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

/** Writes a table with commas, decimal points, full precision and empty missing cells. */
public final class CsvOutput {
  private static final double LARGEST_PLAIN_WHOLE = 1e15;

  private CsvOutput() {}

  /** Flushes the writer and leaves it open. */
  public static void write(Batches table, Writer out) throws IOException {
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(new QuoteLookalikesOfMissing())
            .build(out);
    boolean[] started = {false};
    try {
      table.forEach(
          (batch, done) -> {
            if (!started[0]) {
              csv.writeRecord(batch.schema().names().stream().map(Spellings::guarded).toList());
              started[0] = true;
            }
            writeRows(batch, csv);
          });
    } catch (UncheckedIOException e) {
      throw new IOException(e.getCause());
    }
    csv.flush();
  }

  private static void writeRows(Table batch, CsvWriter csv) {
    List<Column> columns = batch.columns();
    String[] cells = new String[columns.size()];
    for (int row = 0; row < batch.rows(); row++) {
      for (int i = 0; i < cells.length; i++) {
        cells[i] = cell(columns.get(i), row);
      }
      csv.writeRecord(cells);
    }
  }

  private static String cell(Column column, int row) {
    if (column instanceof NumberColumn numbers && !column.isMissing(row)) {
      double value = numbers.number(row);
      return value == Math.rint(value) && Math.abs(value) < LARGEST_PLAIN_WHOLE
          ? Long.toString((long) value)
          : Double.toString(value).replace('E', 'e');
    }
    return column instanceof TextColumn ? Spellings.guarded(column.text(row)) : column.text(row);
  }

  /** Quotation marks tell the reader that the label NA is not a missing cell. */
  private static final class QuoteLookalikesOfMissing implements QuoteStrategy {
    @Override
    public boolean quoteValue(int line, int field, String value) {
      return KnownCodes.MISSING_LABELS.contains(value);
    }
  }
}
