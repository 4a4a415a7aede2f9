package org.smallarea.math.mixture;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Draws samples of a fixed size without replacement, with known inclusion probabilities. */
final class SampleDesign {
  private final int size;
  private final double[] inclusion;
  private final boolean equal;

  private SampleDesign(int size, double[] inclusion, boolean equal) {
    this.size = size;
    this.inclusion = inclusion;
    this.equal = equal;
  }

  static SampleDesign simpleRandom(int units, int size) {
    double[] inclusion = new double[units];
    Arrays.fill(inclusion, (double) size / units);
    return new SampleDesign(size, inclusion, true);
  }

  /** Probabilities proportional to a positive measure; those that would exceed 1 become 1. */
  static SampleDesign proportional(double[] measure, int size) {
    double[] ascending = measure.clone();
    Arrays.sort(ascending);
    double[] cumulative = ascending.clone();
    for (int i = 1; i < cumulative.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
    int last = ascending.length - 1;
    int left = size;
    while (left > 1 && ascending[last] * left >= cumulative[last]) {
      last--;
      left--;
    }
    double factor = left / cumulative[last];
    double[] inclusion = Arrays.stream(measure).map(m -> Math.min(1, factor * m)).toArray();
    return new SampleDesign(size, inclusion, false);
  }

  int size() {
    return size;
  }

  double[] inclusion() {
    return inclusion;
  }

  /** One sample. {@code order} holds every unit once, and is shuffled further by each draw. */
  int[] draw(int[] order, SplittableRandom random) {
    if (equal) {
      shuffle(order, size, random);
      return Arrays.copyOf(order, size);
    }
    // Systematic sampling from a random order has exactly the stated probabilities.
    shuffle(order, order.length, random);
    IntStream.Builder chosen = IntStream.builder();
    double position = random.nextDouble();
    for (int unit : order) {
      if (inclusion[unit] == 1) {
        chosen.add(unit);
        continue;
      }
      position += inclusion[unit];
      if (position >= 1) {
        position -= 1;
        chosen.add(unit);
      }
    }
    return chosen.build().toArray();
  }

  /** Makes the first {@code count} values a random selection in random order (Fisher-Yates). */
  static void shuffle(int[] values, int count, SplittableRandom random) {
    for (int i = 0; i < count; i++) {
      int other = random.nextInt(i, values.length);
      int value = values[other];
      values[other] = values[i];
      values[i] = value;
    }
  }
}
