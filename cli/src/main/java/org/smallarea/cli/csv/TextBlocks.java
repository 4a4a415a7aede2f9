package org.smallarea.cli.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** Cuts a text into blocks at line ends. The last is small, but holds any notes under the table. */
final class TextBlocks {
  private static final int TAIL = 1 << 13;

  private final Source source;
  private final Reader reader;
  private char[] buffer;
  private int filled;
  private long line = 1;
  private boolean finished;

  TextBlocks(Source source, Reader reader, int blockLength) {
    this.source = source;
    this.reader = reader;
    this.buffer = new char[blockLength + TAIL];
  }

  boolean hasNext() {
    return !finished;
  }

  TextBlock next() throws IOException {
    while (true) {
      fill();
      int cut = lineStartBefore(filled - TAIL);
      if (cut > 0 || filled < buffer.length) {
        finished = cut == 0;
        return take(finished ? filled : cut);
      }
      if (buffer.length > RowParser.LONGEST_CELL / 2) {
        throw source.fault(
            line,
            "The line is too long to be read. Simplify a boundary in it, or give Java more memory"
                + " (-Xmx in JAVA_OPTS).");
      }
      buffer = Arrays.copyOf(buffer, 2 * buffer.length);
    }
  }

  private void fill() throws IOException {
    for (int read = 0; read >= 0 && filled < buffer.length; ) {
      read = reader.read(buffer, filled, buffer.length - filled);
      filled += Math.max(read, 0);
    }
  }

  private int lineStartBefore(int limit) {
    int at = Math.max(limit, 0);
    while (at > 0 && buffer[at - 1] != '\n' && (buffer[at - 1] != '\r' || buffer[at] == '\n')) {
      at--;
    }
    return at;
  }

  private TextBlock take(int length) {
    TextBlock block = new TextBlock(buffer, 0, length, line, finished);
    line = block.nextLine();
    filled -= length;
    System.arraycopy(buffer, length, buffer, 0, filled);
    return block;
  }
}
