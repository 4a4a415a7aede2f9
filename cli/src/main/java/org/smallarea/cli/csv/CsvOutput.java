package org.smallarea.cli.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

/** Writes a table with commas, decimal points, full precision and empty missing cells. */
public final class CsvOutput {
  private static final double LARGEST_PLAIN_WHOLE = 1e15;

  private CsvOutput() {}

  /** Flushes the writer and leaves it open. */
  public static void write(Table table, Writer out) throws IOException {
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(new QuoteLookalikesOfMissing())
            .build(out);
    List<Column> columns = table.columns();
    String[] cells = new String[columns.size()];
    try {
      csv.writeRecord(table.schema().names().stream().map(Cells::guarded).toList());
      for (int row = 0; row < table.rows(); row++) {
        int current = row;
        Arrays.setAll(cells, i -> cell(columns.get(i), current));
        csv.writeRecord(cells);
      }
    } catch (UncheckedIOException e) {
      throw new IOException(e.getCause());
    }
    csv.flush();
  }

  private static String cell(Column column, int row) {
    if (column instanceof NumberColumn numbers && !column.isMissing(row)) {
      double value = numbers.number(row);
      return value == Math.rint(value) && Math.abs(value) < LARGEST_PLAIN_WHOLE
          ? Long.toString((long) value)
          : Double.toString(value).replace('E', 'e');
    }
    return column instanceof TextColumn ? Cells.guarded(column.text(row)) : column.text(row);
  }

  /** Quotation marks tell the reader that the label NA is not a missing cell. */
  private static final class QuoteLookalikesOfMissing implements QuoteStrategy {
    @Override
    public boolean quoteValue(int line, int field, String value) {
      return Cells.MISSING_LABELS.contains(value);
    }
  }
}
