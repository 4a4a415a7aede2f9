package org.smallarea.cli.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The parser's current record, without outer spaces. It is reused, so a cell costs no object. */
final class Row extends AbstractBaseCsvCallbackHandler<Row> {
  private final long firstLine;
  private final boolean spaceSeparated;
  private char[] chars = new char[1 << 10];

  /** Cell i lies from bounds[i] to bounds[i + 1]. */
  private int[] bounds = new int[64];

  private boolean[] quoted = new boolean[64];
  private int size;
  private boolean splitsAQuotedCell;
  private int brokenCell;
  private String brokenText = "";

  /**
   * @param firstLine the line of the file at which the parser starts
   * @param spaceSeparated whether a run of separators counts as one
   */
  Row(long firstLine, boolean spaceSeparated) {
    this.firstLine = firstLine;
    this.spaceSeparated = spaceSeparated;
  }

  @Override
  protected void handleBegin(long line) {
    size = 0;
    brokenCell = -1;
  }

  @Override
  protected void handleField(int index, char[] buffer, int offset, int length, boolean inQuotes) {
    int from = offset;
    int to = offset + length;
    for (int i = from; inQuotes && brokenCell < 0 && i < to; i++) {
      if (buffer[i] == '\n' || buffer[i] == '\r') {
        brokenCell = size;
        brokenText = new String(buffer, offset, length);
      }
    }
    while (from < to && isSpace(buffer[from])) {
      from++;
    }
    while (from < to && isSpace(buffer[to - 1])) {
      to--;
    }
    if (!inQuotes && from < to && buffer[from] == '"') {
      appendPadded(new String(buffer, from, to - from));
    } else if (inQuotes || from < to || !spaceSeparated) {
      append(buffer, from, to - from, inQuotes);
    }
  }

  /** After a space the strict parser takes quotation marks for text. */
  private void appendPadded(String cell) {
    String inside = cell.substring(1, Math.max(1, cell.length() - 1));
    boolean whole =
        cell.length() > 1 && cell.endsWith("\"") && !inside.replace("\"\"", "").contains("\"");
    splitsAQuotedCell |= !whole;
    String text = whole ? inside.replace("\"\"", "\"").strip() : cell;
    append(text.toCharArray(), 0, text.length(), whole);
  }

  private void append(char[] buffer, int from, int length, boolean inQuotes) {
    if (size + 1 == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
      quoted = Arrays.copyOf(quoted, bounds.length);
    }
    int start = bounds[size];
    if (start + length > chars.length) {
      chars = Arrays.copyOf(chars, 2 * (start + length));
    }
    System.arraycopy(buffer, from, chars, start, length);
    quoted[size] = inQuotes;
    bounds[++size] = start + length;
  }

  private static boolean isSpace(char c) {
    return c <= ' '
        || (c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
  }

  @Override
  protected Row buildRecord() {
    return this;
  }

  long line() {
    return firstLine - 1 + getStartingLineNumber();
  }

  int size() {
    return size;
  }

  char[] chars() {
    return chars;
  }

  int start(int cell) {
    return bounds[cell];
  }

  int length(int cell) {
    return bounds[cell + 1] - bounds[cell];
  }

  boolean isQuoted(int cell) {
    return quoted[cell];
  }

  /** Whether a cell of this or an earlier row began with a quotation mark that it did not close. */
  boolean splitsAQuotedCell() {
    return splitsAQuotedCell;
  }

  /** The first cell that holds a line break, or -1. */
  int brokenCell() {
    return brokenCell;
  }

  /** The text of {@link #brokenCell}, with its outer spaces and line breaks. */
  String brokenText() {
    return brokenText;
  }

  boolean endsWith(char last) {
    return bounds[size] > 0 && chars[bounds[size] - 1] == last;
  }

  String text(int cell) {
    return new String(chars, start(cell), length(cell));
  }

  List<String> texts() {
    List<String> texts = new ArrayList<>(size);
    for (int cell = 0; cell < size; cell++) {
      texts.add(text(cell));
    }
    return texts;
  }

  /** Whether this cell and all after it are empty. */
  boolean isBlankFrom(int cell) {
    return cell >= size || bounds[cell] == bounds[size];
  }

  /** A remark such as Stan writes, but not a row that starts with {@code #N/A} or {@code #12}. */
  boolean looksLikeComment() {
    return size > 0
        && length(0) > 0
        && chars[0] == '#'
        && !quoted[0]
        && (size == 1 || length(0) == 1 || chars[1] == ' ' || chars[1] == '#');
  }
}
