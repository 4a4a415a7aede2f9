package org.smallarea.math.gp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.math.gp.average.Logistic;

class LogisticTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.5, 0.51, 1, 1.01, 2, 2.01, 6, 80})
  void averagesMatchAFineGridOverTheNormal(double deviation) {
    double step = 0.002;
    for (double mean : new double[] {-12, -3, -0.4, 0, 1.5, 7}) {
      double probability = 0;
      double slope = 0;
      for (int k = -5000; k <= 5000; k++) {
        double weight = step * Math.exp(-Math.pow(k * step, 2) / 2) / Math.sqrt(2 * Math.PI);
        double p = 1 / (1 + Math.exp(-mean - deviation * k * step));
        probability += weight * p;
        slope += weight * p * (1 - p);
      }
      assertEquals(probability, Logistic.average(mean, deviation).value(), 1e-8);
      assertEquals(slope, Logistic.average(mean, deviation).slope(), 1e-8);
    }
  }
}
