package org.smallarea.math.gp.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.smallarea.math.gp.profile.Selection;
import org.smallarea.math.numerics.Sorting;

/** A random part of a large sample, in which areas still have several profiles each. */
final class ProfileSubset {
  private static final int PROFILES_PER_RUN = 8;

  private ProfileSubset() {}

  /** Shuffles the profiles, cuts each area's into runs, and takes runs at random. */
  static int[] draw(int[] area, int size, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] order = Sorting.ascending(random.doubles(area.length).toArray());
    int[] taken = new int[Arrays.stream(area).max().orElseThrow() + 1];
    double[] keyOfRun = new double[taken.length];
    double[] keys = new double[area.length];
    for (int profile : order) {
      if (taken[area[profile]]++ % PROFILES_PER_RUN == 0) {
        keyOfRun[area[profile]] = random.nextDouble();
      }
      keys[profile] = keyOfRun[area[profile]];
    }
    return Selection.smallest(keys, size);
  }
}
