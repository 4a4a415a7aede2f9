package org.smallarea.nodes.input;

import java.util.Arrays;

/**
 * Numbers distinct longs from 0, in order of first appearance. With a {@code HashMap}, boxing a key
 * per row took longer than the whole direct estimate.
 */
public final class Numbering {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private long[] keys = new long[16];

  /** A key's number plus one, by open addressing; 0 marks a free slot. */
  private int[] slots = new int[32];

  private int size;

  public int numberOf(long key) {
    int slot = slotOf(key);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    keys[size++] = key;
    slots[slot] = size;
    if (size == keys.length) {
      grow();
    }
    return size - 1;
  }

  public int size() {
    return size;
  }

  private int slotOf(long key) {
    int mask = slots.length - 1;
    int slot = (int) ((key * GOLDEN_RATIO) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0 && keys[slots[slot] - 1] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    keys = Arrays.copyOf(keys, 2 * size);
    slots = new int[4 * size];
    for (int number = 0; number < size; number++) {
      slots[slotOf(keys[number])] = number + 1;
    }
  }
}
