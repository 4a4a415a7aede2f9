package org.smallarea.math.poverty;

import java.util.Arrays;
import org.smallarea.math.numerics.Sorting;
import org.smallarea.math.numerics.Vectors;

/** The weighted distribution of a sample's own incomes. */
public final class SampleIncomes {
  private final double[] sorted;
  private final double[] runningWeight;

  /** No weight may be negative, and some must be positive. */
  public SampleIncomes(double[] incomes, double[] weights) {
    int[] order = Sorting.ascending(incomes);
    sorted = Vectors.take(incomes, order);
    runningWeight = Vectors.take(weights, order);
    for (int i = 1; i < order.length; i++) {
      runningWeight[i] += runningWeight[i - 1];
    }
  }

  /** The least income whose running weight reaches this share, allowing for rounding. */
  public double quantile(double share) {
    double wanted = share * runningWeight[sorted.length - 1] * (1 - 1e-12);
    int found = Arrays.binarySearch(runningWeight, wanted);
    return sorted[found >= 0 ? found : -found - 1];
  }
}
