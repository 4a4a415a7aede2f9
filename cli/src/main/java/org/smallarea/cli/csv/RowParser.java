package org.smallarea.cli.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.smallarea.nodes.spec.InputException;

/** Runs the library's parser over a text. */
final class RowParser {
  /** A boundary can take up 100 MB, but an unclosed quotation mark must not fill the heap. */
  static final int LONGEST_CELL =
      (int) Math.max(1 << 22, Math.min(1 << 27, Runtime.getRuntime().maxMemory() / 32));

  private RowParser() {}

  /**
   * Passes each row that is not blank to the visitor, until that returns false.
   *
   * @param padded whether spaces may stand around quoted cells, which takes a slower parser
   * @return the line of a row whose quotation marks could not be parsed, at which it stopped
   */
  static OptionalLong visit(
      Reader text, long firstLine, char separator, boolean padded, Predicate<Row> visitor)
      throws IOException {
    Row current = new Row(firstLine, separator == ' ');
    try (CsvReader<Row> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(padded)
            .maxBufferSize(LONGEST_CELL)
            .build(current, text)) {
      for (Row row : reader) {
        if (!row.isBlankFrom(0) && !visitor.test(row)) {
          break;
        }
      }
      return OptionalLong.empty();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof OutOfMemoryError exhausted) {
        throw exhausted;
      }
      return OptionalLong.of(current.line());
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** The parser that passes over spaces around quoted cells would pass over these separators. */
  static boolean allowsPadding(char separator) {
    return separator > ' ';
  }

  static InputException brokenQuotation(Source source, long line) {
    return source.fault(
        line,
        """
        A quotation mark is not closed, or text follows the closing one. Put the whole cell in \
        quotation marks, and double each one inside it.\
        """);
  }
}
