package org.smallarea.cli.csv;

import java.io.CharArrayReader;
import java.io.Reader;
import java.util.Arrays;

/**
 * Whole lines of a text, which can be parsed apart from the others. A last line of {@link #END} is
 * added: if the parser finds it inside a cell, the block ended inside quotation marks.
 */
final class TextBlock {
  /** Unicode keeps it out of all text. */
  static final char END = '\uffff';

  private final char[] chars;
  private final int length;
  private final long firstLine;
  private final int lineEnds;
  private final boolean last;

  TextBlock(char[] text, int from, int to, long firstLine, boolean last) {
    this.length = to - from;
    this.chars = new char[length + 2];
    this.firstLine = firstLine;
    this.last = last;
    System.arraycopy(text, from, chars, 0, length);
    chars[length] = '\n';
    chars[length + 1] = END;
    this.lineEnds = Text.countLineEnds(chars, length, '\n');
  }

  Reader open() {
    return new CharArrayReader(chars);
  }

  int length() {
    return length;
  }

  long firstLine() {
    return firstLine;
  }

  /** The line at which the next block starts. */
  long nextLine() {
    return firstLine + lineEnds;
  }

  int mostRows() {
    return lineEnds + 1;
  }

  boolean isLast() {
    return last;
  }

  /** This block from one of its lines on, joined with the next block. */
  TextBlock from(long line, TextBlock next) {
    int start = 0;
    for (long at = firstLine; at < line; start++) {
      if (chars[start] == '\n' || (chars[start] == '\r' && chars[start + 1] != '\n')) {
        at++;
      }
    }
    char[] joined = Arrays.copyOfRange(chars, start, length + next.length);
    System.arraycopy(next.chars, 0, joined, length - start, next.length);
    return new TextBlock(joined, 0, joined.length, line, next.last);
  }
}
