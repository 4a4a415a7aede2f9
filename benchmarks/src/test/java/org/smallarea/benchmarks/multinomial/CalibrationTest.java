package org.smallarea.benchmarks.multinomial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class CalibrationTest {
  private static final List<Integer> SIZES = List.of(15, 0, 40);
  private static final Calibration FREE = new Calibration(4, OptionalInt.empty(), SIZES);

  @Test
  void ranksAreUniformWithNoOrder() {
    assertThat(FREE.pValue(300)).isGreaterThan(Calibration.LEVEL);
  }

  @Test
  void ranksAreUniformUnderAnOrder() {
    assertThat(new Calibration(4, OptionalInt.of(1), SIZES).pValue(120))
        .isGreaterThan(Calibration.LEVEL);
  }

  @Test
  void anOverconfidentOrBlindFitIsCaught() {
    assertThat(FREE.pValue(120, row -> Arrays.stream(row).map(n -> 4 * n).toArray()))
        .isLessThan(Calibration.LEVEL);
    assertThat(FREE.pValue(120, row -> new double[row.length])).isLessThan(Calibration.LEVEL);
  }
}
