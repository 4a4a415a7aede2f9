package org.smallarea.math.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SortingTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e9, -1e15})
  void agreesWithTheJdksStableSort(double offset) {
    double[] values = new Random(1).doubles(3000, -10, 10).map(value -> value + offset).toArray();
    System.arraycopy(
        new double[] {Double.NaN, 0.0, -0.0, Double.NEGATIVE_INFINITY, 1, 1}, 0, values, 50, 6);

    int[] expected =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(Integer::intValue)
            .toArray();

    assertThat(Sorting.ascending(values)).isEqualTo(expected);
  }
}
