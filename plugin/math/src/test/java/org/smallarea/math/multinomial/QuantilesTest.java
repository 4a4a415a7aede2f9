package org.smallarea.math.multinomial;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

class QuantilesTest {
  @Test
  void agreeWithCommonsMathEvenWhenTheSubsampleMisleads() {
    SplittableRandom random = new SplittableRandom(1);
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    for (int size : new int[] {2, 3, 33, 1000, 4001}) {
      double[][] samples = new double[3][size];
      Arrays.setAll(samples[0], i -> random.nextGaussian());
      Arrays.setAll(samples[1], i -> random.nextInt(3));
      Arrays.setAll(samples[2], i -> random.nextDouble() - (i % 32 == 0 ? 5 : 0));
      for (double[] draws : samples) {
        for (double p : new double[] {1e-9, 0.025, 0.3, 0.5, 0.51, 0.975, 1}) {
          assertEquals(percentile.evaluate(draws, 100 * p), new Quantiles(draws).at(p), 1e-10);
        }
      }
    }
  }
}
