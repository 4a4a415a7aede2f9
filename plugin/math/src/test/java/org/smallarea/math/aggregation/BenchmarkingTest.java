package org.smallarea.math.aggregation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.smallarea.math.aggregation.Benchmarking.Method;
import org.smallarea.math.aggregation.Benchmarking.Scale;

class BenchmarkingTest {
  private static final double[] SIZES = {1, 3};
  private static final double[] MSE = {6, 1};

  @Test
  void sharesTheGapAmongMeansAsEachMethodSays() {
    Benchmarking means = new Benchmarking(new double[] {4, 12}, SIZES, Scale.MEANS);

    assertThat(means.aggregate()).isEqualTo(10);
    assertAdjustments(means, 15, Method.RATIO, 2, 6);
    assertAdjustments(means, 15, Method.DIFFERENCE, 5, 5);
    assertAdjustments(means, 15, Method.VARIANCE_WEIGHTED, 8, 4);
  }

  @Test
  void totalsMoveAsTheirMeansWould() {
    Benchmarking totals = new Benchmarking(new double[] {4, 36}, SIZES, Scale.TOTALS);

    assertAdjustments(totals, 60, Method.RATIO, 2, 18);
    assertAdjustments(totals, 60, Method.DIFFERENCE, 5, 15);
    assertThat(totals.adjustments(60, Method.VARIANCE_WEIGHTED, new double[] {6, 9}))
        .containsExactly(new double[] {8, 12}, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void meetsTheTargetOverManyAreas(Method method) {
    Random random = new Random(1);
    int areas = 20_000;
    double[] estimates = random.doubles(areas).toArray();
    double[] sizes = random.doubles(areas).map(u -> Math.rint(Math.pow(10, 6 * u))).toArray();

    double[] adjustments =
        new Benchmarking(estimates, sizes, Scale.MEANS)
            .adjustments(0.6, method, random.doubles(areas).toArray());

    BigDecimal sum = BigDecimal.ZERO;
    double population = 0;
    for (int i = 0; i < areas; i++) {
      sum = sum.add(new BigDecimal(sizes[i] * (estimates[i] + adjustments[i])));
      population += sizes[i];
    }
    assertThat(sum.doubleValue() / population).isCloseTo(0.6, within(1e-14));
  }

  private static void assertAdjustments(
      Benchmarking areas, double target, Method method, double... expected) {
    assertThat(areas.adjustments(target, method, MSE)).containsExactly(expected, within(1e-12));
  }
}
