package org.smallarea.cli.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Predicate;
import org.smallarea.nodes.spec.InputException;

/** Runs the parser over a text. */
final class Rows {
  private static final int LONGEST_CELL = 1 << 23;

  private Rows() {}

  /**
   * Passes each row that is not blank to the visitor, until that returns false.
   *
   * @param padded whether spaces may stand around quoted cells, which takes a slower parser
   */
  static void visit(Text text, char separator, boolean padded, Predicate<Row> visitor) {
    Row current = new Row();
    try (CsvReader<Row> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(padded)
            .maxBufferSize(LONGEST_CELL)
            .build(current, text.open())) {
      for (Row row : reader) {
        if (!row.isBlankFrom(0) && !visitor.test(row)) {
          return;
        }
      }
    } catch (CsvParseException e) {
      if (e.getCause() instanceof OutOfMemoryError exhausted) {
        throw exhausted;
      }
      throw brokenQuotation(text.source(), current.line());
    } catch (IOException e) {
      throw text.source().unreadable(e);
    } catch (UncheckedIOException e) {
      throw text.source().unreadable(new IOException(e.getMessage(), e));
    }
  }

  static InputException brokenQuotation(Source source, long line) {
    return source.fault(
        line,
        "A quotation mark is not closed, or text follows the closing one. Put the whole cell in"
            + " quotation marks, and double each one inside it.");
  }
}
