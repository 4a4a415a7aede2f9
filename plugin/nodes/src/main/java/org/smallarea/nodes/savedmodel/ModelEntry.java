package org.smallarea.nodes.savedmodel;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;

/**
 * One row of a model table.
 *
 * @param name empty, or in square brackets, so that no reader takes it for a number or a missing
 *     value
 */
record ModelEntry(String part, String name, long row, long column, double value) {
  /**
   * The checksum ignores this many last bits, so that a program may save 15 digits instead of 17.
   */
  private static final int IGNORED_BITS = 32;

  private static final long MODULUS = 1_000_000_000;

  static String bracketed(String name) {
    return "[" + name + "]";
  }

  String plainName() {
    return name.substring(1, name.length() - 1);
  }

  boolean is(ModelPart kind) {
    return part.equals(kind.key());
  }

  /** Of all the entries but the checksum's own, in any order. */
  static long checksum(List<ModelEntry> entries) {
    return entries.stream()
            .filter(entry -> !entry.is(ModelPart.CHECKSUM))
            .mapToLong(ModelEntry::hash)
            .sum()
        % MODULUS;
  }

  private long hash() {
    // Adding zero makes the two zeros one.
    long rounded =
        (Double.doubleToLongBits(value + 0.0) + (1L << (IGNORED_BITS - 1))) >> IGNORED_BITS;
    CRC32 hash = new CRC32();
    hash.update((part + name).getBytes(StandardCharsets.UTF_8));
    hash.update(
        ByteBuffer.allocate(3 * Long.BYTES).putLong(row).putLong(column).putLong(rounded).array());
    return hash.getValue();
  }
}
