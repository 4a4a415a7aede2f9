package org.smallarea.cli.csv;

import java.util.Arrays;

/**
 * The codes of spellings met before, found without making a string of the cell. Threads share it
 * without a lock: an entry never changes, and one that is lost is only looked up again.
 */
final class LabelCache {
  private static final int BITS = 14;
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  private record Entry(char[] text, boolean quoted, int code) {}

  private final Entry[] entries = new Entry[1 << BITS];

  /** -1 if the cell's spelling is not here. */
  int codeOf(Row row, int cell) {
    Entry entry = entries[slotOf(row, cell)];
    if (entry == null
        || entry.quoted() != row.isQuoted(cell)
        || entry.text().length != row.length(cell)) {
      return -1;
    }
    char[] chars = row.chars();
    int start = row.start(cell);
    for (int i = 0; i < entry.text().length; i++) {
      if (entry.text()[i] != chars[start + i]) {
        return -1;
      }
    }
    return entry.code();
  }

  void put(Row row, int cell, int code) {
    char[] text =
        Arrays.copyOfRange(row.chars(), row.start(cell), row.start(cell) + row.length(cell));
    entries[slotOf(row, cell)] = new Entry(text, row.isQuoted(cell), code);
  }

  private static int slotOf(Row row, int cell) {
    char[] chars = row.chars();
    int hash = 0;
    for (int i = row.start(cell), end = i + row.length(cell); i < end; i++) {
      hash = 31 * hash + chars[i];
    }
    return (hash * GOLDEN_RATIO) >>> (Integer.SIZE - BITS);
  }
}
