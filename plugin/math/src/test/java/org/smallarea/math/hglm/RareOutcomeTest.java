package org.smallarea.math.hglm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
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
  private static HglmSample sample(Family family) {
    int meanRows = family == Family.GAMMA ? 3 : 12;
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
    HglmSample sample = sample(family);
    HglmFit fit = Hglm.fit(sample, method, CONTEXT);
    assertUnbiased(
        sample, area -> fit.areaMeans(sample.design(), area, sample.size(), 0.95, CONTEXT));
  }

  @ParameterizedTest
  @EnumSource(names = "GAUSSIAN", mode = EnumSource.Mode.EXCLUDE)
  void soDoThoseOfBayes(Family family) {
    HglmSample sample = sample(family);
    BayesHglmFit fit = Hglm.fitBayes(sample, SurveyDesign.simple(), CONTEXT);
    assertUnbiased(
        sample, area -> fit.areaMeans(sample.design(), area, sample.size(), 0.95, CONTEXT));
  }

  /** The area variance then keeps its prior's long tail, which must not inflate the estimates. */
  @ParameterizedTest
  @EnumSource(names = {"BINOMIAL", "POISSON"})
  void aHandfulOfEventsGivesRatesNearTheSamples(Family family) {
    double[] events = {0, 0, 0, 3, 0, 0, 1, 0};
    double[] sizes = MathArrays.scale(1000, Simulated.ones(events.length));
    Design design = Design.withIntercept(events.length, List.of());
    int[] area = MathArrays.natural(events.length);
    HglmSample sample = new HglmSample(family, design, area, events.length, events, sizes);
    List<AreaMean> means =
        Hglm.fitBayes(sample, SurveyDesign.simple(), CONTEXT)
            .areaMeans(design, area, sizes, 0.95, CONTEXT);
    assertThat(1000 * means.stream().mapToDouble(AreaMean::estimate).sum())
        .isBetween(4 / 1.5, 4 * 1.5);
  }

  private static void assertUnbiased(HglmSample sample, Function<int[], List<AreaMean>> predict) {
    for (int first : new int[] {0, AREAS}) {
      int[] area = Arrays.stream(sample.area()).map(i -> first + i).toArray();
      List<AreaMean> means = predict.apply(area);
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
