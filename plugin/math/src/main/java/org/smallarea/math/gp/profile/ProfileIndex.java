package org.smallarea.math.gp.profile;

import java.util.Arrays;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.Features;

/** The distinct rows of some features, in a hash table that needs no object per row. */
public final class ProfileIndex {
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private static final int ROWS_PER_POLL = 1 << 14;

  private final Features features;
  private final int[] firstRowInSlot;
  private final int[] profileOfRow;
  private final int[] firstRows;

  public ProfileIndex(Features features, RunContext context) {
    this.features = features;
    int rows = features.rows();
    firstRowInSlot = new int[Integer.highestOneBit(Math.max(rows, 1)) * 4];
    Arrays.fill(firstRowInSlot, -1);
    profileOfRow = new int[rows];
    int[] firsts = new int[rows];
    int profiles = 0;
    for (int row = 0; row < rows; row++) {
      poll(row, context);
      int slot = slot(features, row);
      if (firstRowInSlot[slot] < 0) {
        firstRowInSlot[slot] = row;
        firsts[profiles] = row;
        profileOfRow[row] = profiles++;
      } else {
        profileOfRow[row] = profileOfRow[firstRowInSlot[slot]];
      }
    }
    firstRows = Arrays.copyOf(firsts, profiles);
  }

  /** Each row's profile, numbered in order of first appearance. */
  public int[] profileOfRow() {
    return profileOfRow;
  }

  /** The first row of each profile. */
  public int[] firstRows() {
    return firstRows;
  }

  /** The profile that each row of other features has, or -1. */
  int[] find(Features other, RunContext context) {
    int[] profiles = new int[other.rows()];
    for (int row = 0; row < profiles.length; row++) {
      poll(row, context);
      int first = firstRowInSlot[slot(other, row)];
      profiles[row] = first < 0 ? -1 : profileOfRow[first];
    }
    return profiles;
  }

  private static void poll(int row, RunContext context) {
    if (row % ROWS_PER_POLL == 0) {
      context.checkCancelled();
    }
  }

  private int slot(Features other, int row) {
    int mask = firstRowInSlot.length - 1;
    int slot = hash(other, row) & mask;
    while (firstRowInSlot[slot] >= 0 && compare(features, firstRowInSlot[slot], other, row) != 0) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private static int hash(Features features, int row) {
    long hash = mix(0, features.area()[row]);
    for (double[] column : features.numeric()) {
      // Adding 0 turns -0.0 into 0.0.
      hash = mix(hash, Double.doubleToLongBits(column[row] + 0.0));
    }
    for (int[] column : features.categorical()) {
      hash = mix(hash, column[row]);
    }
    return (int) (mix(hash, 0) >>> 32);
  }

  private static long mix(long hash, long value) {
    return (Long.rotateLeft(hash, 29) ^ value) * MIXER;
  }

  /** Orders rows by their numbers, then their levels, then their area. */
  public static int compare(Features a, int rowOfA, Features b, int rowOfB) {
    int order = 0;
    for (int d = 0; order == 0 && d < a.numeric().size(); d++) {
      order = Double.compare(a.numeric().get(d)[rowOfA] + 0.0, b.numeric().get(d)[rowOfB] + 0.0);
    }
    for (int c = 0; order == 0 && c < a.categorical().size(); c++) {
      order = Integer.compare(a.categorical().get(c)[rowOfA], b.categorical().get(c)[rowOfB]);
    }
    return order != 0 ? order : Integer.compare(a.area()[rowOfA], b.area()[rowOfB]);
  }
}
