package org.smallarea.math.evaluation.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.smallarea.math.RunContext;

class RankingTest {
  private static final RunContext CONTEXT = RunContext.standard();

  /** Each estimate is its area's true value plus a standard normal error. */
  private static List<SplitNormal> noisy(double[] truth, SplittableRandom random) {
    return Arrays.stream(truth)
        .mapToObj(value -> new SplitNormal(value + random.nextGaussian(), 1, 1))
        .toList();
  }

  @Test
  void areasThatCannotBeToldApartShareTheirRanks() {
    List<SplitNormal> laws =
        List.of(
            new SplitNormal(10, 1, 1),
            new SplitNormal(50, 1, 1),
            new SplitNormal(10.5, 1, 1),
            SplitNormal.at(0),
            SplitNormal.at(0));
    Ranking ranking = Ranking.of(laws, true, 0.95, 1, CONTEXT);
    assertThat(ranking.ranks()).containsExactly(3, 1, 2, 4, 4);
    assertThat(ranking.lower()).containsExactly(2, 1, 2, 4, 4);
    assertThat(ranking.upper()).containsExactly(3, 1, 3, 5, 5);
    assertThat(Ranking.of(laws, false, 0.95, 1, CONTEXT).ranks()).containsExactly(3, 5, 4, 1, 1);
  }

  /** Among known values 1 to 999, a law's rank follows its own quantiles, here 402 and 892. */
  @Test
  void theEndsAreQuantilesOfASkewedLaw() {
    List<SplitNormal> laws = new ArrayList<>(List.of(new SplitNormal(500.5, 50, 200)));
    IntStream.range(1, 1000).mapToObj(SplitNormal::at).forEach(laws::add);
    Ranking ranking = Ranking.of(laws, false, 0.95, 1, CONTEXT);
    assertThat(ranking.lower()[0]).isCloseTo(403, within(7));
    assertThat(ranking.upper()[0]).isCloseTo(893, within(26));
  }

  @Test
  void threadsAndRowOrderDoNotMatter() {
    SplittableRandom random = new SplittableRandom(2);
    List<SplitNormal> laws = noisy(random.doubles(60, 0, 5).toArray(), random);
    List<SplitNormal> reversed = new ArrayList<>(laws);
    Collections.reverse(reversed);
    Ranking one = Ranking.of(laws, true, 0.9, 7, CONTEXT.withThreads(1));
    Ranking other = Ranking.of(reversed, true, 0.9, 7, CONTEXT.withThreads(3));
    for (int i = 0; i < 60; i++) {
      assertThat(other.lower()[59 - i]).isEqualTo(one.lower()[i]);
      assertThat(other.upper()[59 - i]).isEqualTo(one.upper()[i]);
    }
  }

  @Test
  void intervalsHoldTheTrueRank() {
    SplittableRandom random = new SplittableRandom(3);
    int areas = 400;
    double[] truth = IntStream.range(0, areas).mapToDouble(i -> i * 0.05).toArray();
    Ranking ranking = Ranking.of(noisy(truth, random), false, 0.95, 1, CONTEXT);
    long held =
        IntStream.range(0, areas)
            .filter(i -> ranking.lower()[i] <= i + 1 && i + 1 <= ranking.upper()[i])
            .count();
    assertThat((double) held / areas).isBetween(0.92, 0.98);
  }

  @Test
  void theLawPassesThroughItsInterval() {
    SplitNormal law = SplitNormal.through(1, 2, 6, 1.959963984540054);
    assertThat(law.probabilityAbove(1)).isCloseTo(0.975, within(1e-12));
    assertThat(law.probabilityAbove(2)).isEqualTo(0.5);
    assertThat(law.probabilityAbove(6)).isCloseTo(0.025, within(1e-12));
    assertThat(SplitNormal.at(3).probabilityAbove(2.9)).isOne();
  }
}
