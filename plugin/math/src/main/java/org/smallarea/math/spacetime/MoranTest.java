package org.smallarea.math.spacetime;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.smallarea.math.numerics.StandardNormal;

/**
 * Moran's I with row-standardised links, and its one-sided p-value under randomisation. Both are
 * NaN if fewer than four areas have a score and a neighbour with one, or if I cannot vary.
 */
public record MoranTest(double statistic, double p) {
  /** The variance is a difference of terms that are about 1/(n − 1)². */
  private static final double ROUNDING = 1e-10;

  /** {@code scores} is NaN for an area that has none. */
  static MoranTest of(double[] scores, NeighbourGraph graph) {
    int[][] links = new int[scores.length][];
    Arrays.setAll(
        links,
        i ->
            Arrays.stream(graph.neighbours()[i])
                .filter(j -> !Double.isNaN(scores[i] + scores[j]))
                .toArray());
    int[] kept = IntStream.range(0, scores.length).filter(i -> links[i].length > 0).toArray();
    double mean = Arrays.stream(kept).mapToDouble(i -> scores[i]).average().orElse(0);
    double products = 0;
    double squares = 0;
    double fourths = 0;
    double s1 = 0;
    double s2 = 0;
    for (int i : kept) {
      double z = scores[i] - mean;
      double incoming = 0;
      for (int j : links[i]) {
        double both = 1.0 / links[i].length + 1.0 / links[j].length;
        products += z * (scores[j] - mean) / links[i].length;
        s1 += both * both / 2;
        incoming += 1.0 / links[j].length;
      }
      s2 += (1 + incoming) * (1 + incoming);
      squares += z * z;
      fourths += z * z * z * z;
    }
    double n = kept.length;
    double kurtosis = n * fourths / (squares * squares);
    double expected = -1 / (n - 1);
    double variance =
        (n * ((n * n - 3 * n + 3) * s1 - n * s2 + 3 * n * n)
                    - kurtosis * ((n * n - n) * s1 - 2 * n * s2 + 6 * n * n))
                / ((n - 1) * (n - 2) * (n - 3) * n * n)
            - expected * expected;
    if (n < 4 || !(variance > ROUNDING * expected * expected)) {
      return new MoranTest(Double.NaN, Double.NaN);
    }
    double statistic = products / squares;
    return new MoranTest(
        statistic, StandardNormal.above((statistic - expected) / Math.sqrt(variance)));
  }
}
