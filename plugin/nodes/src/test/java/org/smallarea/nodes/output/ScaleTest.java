package org.smallarea.nodes.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.smallarea.math.area.Interval;
import org.smallarea.math.numerics.StandardNormal;

class ScaleTest {
  @Test
  void agreesWithTheDeltaMethod() {
    assertThat(StandardNormal.criticalValue(0.95)).isCloseTo(1.959963984540054, within(1e-13));
    // plogis(qlogis(0.2) + c(-1, 1) * 0.16 / (0.2 * 0.8)) and 2 * exp(c(-1, 1) * 2 / 2)
    Interval proportion = Scale.PROPORTION.interval(0.2, 0.16);
    assertThat(new double[] {proportion.lower(), proportion.upper()})
        .containsExactly(new double[] {0.0842238084, 0.4046096752}, within(1e-9));
    Interval rate = Scale.POSITIVE.interval(2, 2);
    assertThat(new double[] {rate.lower(), rate.upper()})
        .containsExactly(new double[] {0.7357588823, 5.4365636569}, within(1e-9));
  }

  @Test
  void staysInRangeAtTheEdges() {
    assertThat(Scale.PROPORTION.interval(1, 0.25)).isEqualTo(new Interval(0.75, 1));
    assertThat(Scale.PROPORTION.interval(1e-300, 0.5)).isEqualTo(new Interval(0, 1));
    assertThat(Scale.POSITIVE.interval(1e-300, 0.5)).isEqualTo(new Interval(0, 0.5));
  }
}
