package org.smallarea.math.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Holm's (1979) adjustment, which bounds the chance of any false alarm among many tests. */
public final class Holm {
  private Holm() {}

  /** The adjusted p-values. A NaN stays one, and does not count as a test. */
  public static double[] adjusted(double[] p) {
    int[] ascending =
        IntStream.range(0, p.length)
            .filter(i -> !Double.isNaN(p[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] adjusted = new double[p.length];
    Arrays.fill(adjusted, Double.NaN);
    double largest = 0;
    for (int k = 0; k < ascending.length; k++) {
      largest = Math.max(largest, (ascending.length - k) * p[ascending[k]]);
      adjusted[ascending[k]] = Math.min(1, largest);
    }
    return adjusted;
  }
}
