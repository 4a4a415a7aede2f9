package org.smallarea.math.mixture;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CovariancesTest {
  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void anElementThatIsNotFiniteMakesAMatrixSingular(double value) {
    for (double[] sound : new double[][] {{2}, {2, 1, 3}, {2, 1, 3, 0, -1, 4}}) {
      assertThat(Covariances.isSingular(sound)).isFalse();
      for (int element = 0; element < sound.length; element++) {
        double[] broken = sound.clone();
        broken[element] = value;
        assertThat(Covariances.isSingular(broken)).as("element %d", element).isTrue();
      }
    }
  }
}
