package org.smallarea.math.numerics;

import java.util.Arrays;

/**
 * Sorts positions by their values. The JDK can do that only by boxing them, which was the largest
 * cost of the rank diagnostics, so this is a radix sort.
 */
public final class Sorting {
  private static final long HIGH_HALF = 0xffff_ffff_0000_0000L;

  private Sorting() {}

  /** The positions in ascending order of their values, NaN last. Equal values keep their order. */
  public static int[] ascending(double[] values) {
    // Half of a value's key and its position share a long, and the high half nearly always decides.
    long[] entries = new long[values.length];
    for (int i = 0; i < values.length; i++) {
      entries[i] = (key(values[i]) & HIGH_HALF) | i;
    }
    long[] spare = new long[values.length];
    for (int shift = Integer.SIZE; shift < Long.SIZE; shift += 2 * Byte.SIZE) {
      sortByByte(entries, spare, shift);
      sortByByte(spare, entries, shift + Byte.SIZE);
    }
    int end;
    for (int start = 0; start < entries.length; start = end) {
      end = start + 1;
      while (end < entries.length && ((entries[start] ^ entries[end]) & HIGH_HALF) == 0) {
        end++;
      }
      if (end - start > 1) {
        sortByLowHalf(values, entries, start, end);
      }
    }
    int[] positions = new int[values.length];
    for (int k = 0; k < positions.length; k++) {
      positions[k] = (int) entries[k];
    }
    return positions;
  }

  /** Bits whose unsigned order is the numeric order. */
  private static long key(double value) {
    long bits = Double.doubleToLongBits(value);
    return bits ^ ((bits >> 63) | Long.MIN_VALUE);
  }

  private static void sortByByte(long[] from, long[] to, int shift) {
    int[] next = new int[257];
    for (long entry : from) {
      next[((int) (entry >>> shift) & 0xff) + 1]++;
    }
    for (int digit = 1; digit < next.length; digit++) {
      next[digit] += next[digit - 1];
    }
    for (long entry : from) {
      to[next[(int) (entry >>> shift) & 0xff]++] = entry;
    }
  }

  private static void sortByLowHalf(double[] values, long[] entries, int from, int to) {
    for (int k = from; k < to; k++) {
      int position = (int) entries[k];
      // The JDK's sort is signed.
      entries[k] = ((key(values[position]) << Integer.SIZE) ^ Long.MIN_VALUE) | position;
    }
    Arrays.sort(entries, from, to);
  }
}
