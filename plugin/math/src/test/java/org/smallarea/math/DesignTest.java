package org.smallarea.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e9})
  void dropsConstantsAndCombinationsOfEarlierColumnsOnAnyScale(double scale) {
    Random random = new Random(1);
    double[] first = random.doubles(50).map(value -> value * scale).toArray();
    double[] second = random.doubles(50).toArray();
    double[] constant = new double[50];
    double[] combined = new double[50];
    Arrays.fill(constant, 0.1 * scale);
    Arrays.setAll(combined, i -> 3 + first[i] / scale - 2 * second[i]);
    double[] year = random.doubles(50).map(value -> 2020 + value / 100).toArray();

    Design design = Design.withIntercept(50, List.of(first, constant, second, combined, year));

    List<Integer> redundant = design.redundantCovariates(RunContext.standard());
    assertThat(redundant).containsExactly(1, 3);
    assertThat(design.without(redundant).covariates()).containsExactly(first, second, year);
  }

  @Test
  void theLastRowOfALongDesignCanTellTwoColumnsApart() {
    double[] first = new Random(1).doubles(200_001).toArray();
    double[] nearly = first.clone();
    nearly[200_000] += 1;

    Design design = Design.withIntercept(first.length, List.of(first, nearly, first));

    assertThat(design.redundantCovariates(RunContext.standard())).containsExactly(2);
  }
}
