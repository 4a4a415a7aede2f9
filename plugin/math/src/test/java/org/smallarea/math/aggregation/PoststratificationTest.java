package org.smallarea.math.aggregation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.smallarea.math.RunContext;
import org.smallarea.math.aggregation.Poststratification.AreaMean;

class PoststratificationTest {
  private static final RunContext CONTEXT = RunContext.standard();

  @Test
  void averagesWithinEachDrawBeforeSummarising() {
    // Two cells of 1 and 3 units; the three draws' means are 3, 4 and 8.
    double[] predictions = {0, 1, 2, 10, 4, 5};
    double[] counts = {1, 1, 1, 3, 3, 3};
    int[] draw = {0, 1, 2, 2, 0, 1};

    AreaMean mean =
        Poststratification.of(predictions, counts, draw, new int[6], 1, 0.9, CONTEXT).get(0);

    assertThat(new double[] {mean.estimate(), mean.se(), mean.lower(), mean.upper()})
        .containsExactly(new double[] {5, Math.sqrt(7), 3.1, 7.6}, within(1e-12));
    assertThat(mean.balanced()).isTrue();
  }

  @Test
  void marksSingleDrawsUnevenDrawsAndEmptyAreas() {
    double[] predictions = {1, 2, 3, 4, 5};
    double[] counts = {2, 1, 1, 1, 0};
    int[] draw = {0, 0, 0, 1, 0};
    int[] area = {0, 1, 1, 1, 2};

    List<AreaMean> means = Poststratification.of(predictions, counts, draw, area, 4, 0.95, CONTEXT);

    double none = Double.NaN;
    assertThat(means.get(0)).isEqualTo(new AreaMean(1, none, none, none, 1, true));
    assertThat(means.get(1).balanced()).isFalse();
    assertThat(means.subList(2, 4)).containsOnly(new AreaMean(none, none, none, none, 0, true));
  }
}
