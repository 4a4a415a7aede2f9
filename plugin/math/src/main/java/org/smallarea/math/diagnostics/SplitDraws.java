package org.smallarea.math.diagnostics;

import java.util.Arrays;

/** Chains cut in halves, so that a drift within one looks like disagreement between two. */
final class SplitDraws {
  private final int halfLength;
  private final int size;

  /** The halves one after another, then the middle draws of chains of odd length. */
  private final double[] values;

  /** Of all the values: the middle draws count towards quantiles, though not towards ranks. */
  private final Ordering ordering;

  private final NormalScores normalScores;

  SplitDraws(double[][] chains) {
    int length = Series.shortest(chains);
    halfLength = length / 2;
    size = 2 * halfLength * chains.length;
    values = new double[length * chains.length];
    for (int c = 0; c < chains.length; c++) {
      double[] chain = chains[c];
      int start = chain.length - length;
      int second = chain.length - halfLength;
      System.arraycopy(chain, start, values, 2 * c * halfLength, halfLength);
      System.arraycopy(chain, second, values, (2 * c + 1) * halfLength, halfLength);
      if (length % 2 == 1) {
        values[size + c] = chain[start + halfLength];
      }
    }
    ordering = Ordering.of(values);
    normalScores = NormalScores.among(size);
  }

  HalfChains raw() {
    return halves(values);
  }

  HalfChains rankNormalised() {
    return normalised(ordering);
  }

  /** The rank-normalised distances from the median, which show differences in spread. */
  HalfChains folded() {
    return normalised(ordering.foldedAtMedian());
  }

  /** 1 where a draw is at most the p-quantile, else 0. */
  HalfChains belowQuantile(double p) {
    double quantile = ordering.quantile(p);
    double[] below = new double[size];
    for (int i = 0; i < size; i++) {
      below[i] = values[i] <= quantile ? 1 : 0;
    }
    return halves(below);
  }

  private HalfChains normalised(Ordering order) {
    double[] scores = order.ofFirst(size).ranks();
    for (int i = 0; i < size; i++) {
      scores[i] = normalScores.of(scores[i]);
    }
    return halves(scores);
  }

  private HalfChains halves(double[] series) {
    double[][] halves = new double[size / halfLength][];
    Arrays.setAll(halves, h -> Arrays.copyOfRange(series, h * halfLength, (h + 1) * halfLength));
    return new HalfChains(halves);
  }
}
