package org.smallarea.math.hglm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.hglm.model.EffectLaw;
import org.smallarea.math.numerics.Vectors;

/**
 * For rare or skewed outcomes the mean at an effect's mode is biased. Here the estimates of sampled
 * areas, and of their unsampled twins, must average to the sample's own mean.
 */
class RareOutcomeTest {
  private static final int AREAS = 1200;
  private static final RunContext CONTEXT = Simulated.CONTEXT;

  /** Areas from {@link #AREAS} up have no sample. Sizes run from 1 to twice the mean. */
  static HglmSample sample(Family family, int meanRows) {
    Simulated model = new Simulated(family, EffectLaw.NORMAL, 0.8, new Well19937c(11));
    double[] effects = model.effects(AREAS);
    int[] area =
        IntStream.range(0, AREAS)
            .flatMap(i -> IntStream.generate(() -> i).limit(1 + i % (2 * meanRows - 1)))
            .toArray();
    double[] x = model.covariate(area.length);
    double[] y = new double[area.length];
    Arrays.setAll(y, row -> model.response(model.mean(x[row], effects[area[row]] - 2.8)));
    return new HglmSample(
        family,
        Design.withIntercept(y.length, List.of(x)),
        area,
        2 * AREAS,
        y,
        Simulated.ones(y.length));
  }

  @ParameterizedTest
  @MethodSource("skewedModels")
  void estimatesAverageToTheSampleMean(Family family, Method method) {
    HglmSample sample = sample(family, family == Family.GAMMA ? 3 : 12);
    HglmFit fit = Hglm.fit(sample, method, CONTEXT);
    for (int first : new int[] {0, AREAS}) {
      int[] area = Arrays.stream(sample.area()).map(i -> first + i).toArray();
      List<AreaMean> means = fit.areaMeans(sample.design(), area, sample.size(), 0.95, CONTEXT);
      double total = Arrays.stream(area).mapToDouble(i -> means.get(i).estimate()).sum();

      assertThat(total / Vectors.sum(sample.response()))
          .as(first == 0 ? "sampled" : "unsampled")
          .isBetween(0.96, 1.04);
    }
  }

  static List<Arguments> skewedModels() {
    return InvarianceTest.models().stream()
        .filter(model -> model.get()[0] != Family.GAUSSIAN)
        .toList();
  }
}
