package org.smallarea.math.diagnostics;

import java.util.concurrent.atomic.AtomicReference;
import org.smallarea.math.numerics.StandardNormal;

/** Φ⁻¹((r − 3/8) / (S + 1/4)) for the whole and half ranks r among S draws. */
final class NormalScores {
  private static final int LARGEST_KEPT = 100_000;

  /** A model's parameters all have the same S, and the table costs more than their sort. */
  private static final AtomicReference<NormalScores> LAST = new AtomicReference<>();

  private final int size;
  private final double[] byTwiceTheRank;

  private NormalScores(int size) {
    this.size = size;
    byTwiceTheRank = new double[2 * size + 1];
    for (int index = 2; index <= size; index++) {
      byTwiceTheRank[index] = StandardNormal.criticalValue((index - size - 1) / (size + 0.25));
      byTwiceTheRank[2 * (size + 1) - index] = -byTwiceTheRank[index];
    }
  }

  static NormalScores among(int size) {
    NormalScores last = LAST.get();
    NormalScores scores = last != null && last.size == size ? last : new NormalScores(size);
    if (size <= LARGEST_KEPT) {
      LAST.set(scores);
    }
    return scores;
  }

  double of(double rank) {
    return byTwiceTheRank[(int) (2 * rank)];
  }
}
