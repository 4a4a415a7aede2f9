package org.smallarea.math.hglm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.hglm.model.EffectLaw;
import org.smallarea.math.numerics.Vectors;

/** What must not change a fit by the method bayes, and samples that must not break it. */
class BayesPropertiesTest {
  private static final RunContext CONTEXT = Simulated.CONTEXT;
  private static final int AREAS = 24;

  private record Survey(HglmSample sample, double[] weights, int[] clusters) {
    static Survey of(Family family, int rowsPerArea) {
      Well19937c random = new Well19937c(9);
      HglmSample sample =
          new Simulated(family, EffectLaw.NORMAL, 0.5, random).sample(AREAS, rowsPerArea);
      int rows = sample.area().length;
      return new Survey(
          sample,
          IntStream.range(0, rows)
              .mapToDouble(row -> 1 + 4 * random.nextDouble() + row % 2)
              .toArray(),
          IntStream.range(0, rows)
              .map(row -> sample.response()[row] > 0.7 ? 0 : random.nextInt(3))
              .toArray());
    }

    double[] x() {
      return sample.design().covariates().get(0);
    }

    Survey with(int[] area, double[] x, double[] y, double[] size, double[] weight, int[] cluster) {
      return new Survey(
          new HglmSample(
              sample.family(), Design.withIntercept(x.length, List.of(x)), area, AREAS, y, size),
          weight,
          cluster);
    }

    double[] results(RunContext context) {
      double[] sizes = IntStream.range(0, AREAS).mapToDouble(area -> 500 + 90 * area).toArray();
      BayesHglmFit fit =
          Hglm.fitBayes(
              sample,
              SurveyDesign.simple()
                  .withWeights(weights)
                  .withClusters(clusters)
                  .withAreaSizes(sizes),
              context);
      assertThat(fit.clusterCorrelation()).isPositive();
      return fit.areaMeans(sample.design(), sample.area(), sample.size(), 0.9, context).stream()
          .flatMapToDouble(
              mean ->
                  DoubleStream.of(
                      mean.estimate(), mean.standardError(), mean.lower(), mean.upper()))
          .toArray();
    }
  }

  @ParameterizedTest
  @EnumSource
  void rowOrder(Family family) {
    Survey s = Survey.of(family, 12);
    int[] rows = MathArrays.natural(s.weights().length);
    MathArrays.shuffle(rows, new Well19937c(2));
    Survey shuffled =
        s.with(
            Vectors.take(s.sample().area(), rows),
            Vectors.take(s.x(), rows),
            Vectors.take(s.sample().response(), rows),
            s.sample().size(),
            Vectors.take(s.weights(), rows),
            Vectors.take(s.clusters(), rows));
    assertArrayEquals(s.results(CONTEXT), shuffled.results(CONTEXT), 1e-8);
  }

  @ParameterizedTest
  @EnumSource
  void unitsOfWeightsCovariateAndResponse(Family family) {
    Survey s = Survey.of(family, 12);
    for (double unit : new double[] {1e-6, 1e9}) {
      double factor = family.hasDispersion() ? unit : 1;
      Survey rescaled =
          s.with(
              s.sample().area(),
              Arrays.stream(s.x()).map(x -> unit * (x + 2000)).toArray(),
              MathArrays.scale(factor, s.sample().response()),
              s.sample().size(),
              MathArrays.scale(unit, s.weights()),
              s.clusters());
      assertArrayEquals(
          s.results(CONTEXT), MathArrays.scale(1 / factor, rescaled.results(CONTEXT)), 1e-7);
    }
  }

  @ParameterizedTest
  @EnumSource
  void threadCount(Family family) {
    Survey s = Survey.of(family, 200);
    assertArrayEquals(s.results(CONTEXT), s.results(CONTEXT.withThreads(3)));
  }

  @Test
  void groupingAnswersIntoTrials() {
    Survey s = Survey.of(Family.BINOMIAL, 30);
    int[] area = s.sample().area();
    int[] cell =
        IntStream.range(0, area.length).map(row -> 3 * area[row] + row / AREAS % 3).toArray();
    int[] cells = IntStream.range(0, 3 * AREAS).toArray();
    double[] x = IntStream.of(cells).mapToDouble(Math::sin).toArray();
    double[] weight = IntStream.of(cells).mapToDouble(c -> 1 + c % 5).toArray();
    int[] cluster = IntStream.of(cells).map(c -> c % 2).toArray();
    Survey rows =
        s.with(
            area,
            Vectors.take(x, cell),
            s.sample().response(),
            s.sample().size(),
            Vectors.take(weight, cell),
            Vectors.take(cluster, cell));
    Survey grouped =
        s.with(
            IntStream.of(cells).map(c -> c / 3).toArray(),
            x,
            Vectors.sumByGroup(s.sample().response(), cell, cells.length),
            Vectors.sumByGroup(s.sample().size(), cell, cells.length),
            weight,
            cluster);
    assertArrayEquals(rows.results(CONTEXT), grouped.results(CONTEXT), 1e-8);
  }

  @ParameterizedTest
  @EnumSource
  void tinySamplesGiveOrderedIntervalsOrAreRefused(Family family) {
    Well19937c random = new Well19937c(5);
    int fitted = 0;
    for (int trial = 0; trial < 200; trial++) {
      Simulated model = new Simulated(family, EffectLaw.NORMAL, Math.pow(3, trial % 5 - 2), random);
      int areas = 2 + random.nextInt(5);
      HglmSample sample = model.sample(model.effects(areas + 1), areas, 2 + random.nextInt(4));
      double[] weights =
          DoubleStream.generate(() -> Math.exp(random.nextGaussian()))
              .limit(sample.area().length)
              .toArray();
      BayesHglmFit fit;
      try {
        fit =
            Hglm.fitBayes(
                sample,
                trial % 2 == 0 ? SurveyDesign.simple() : SurveyDesign.simple().withWeights(weights),
                CONTEXT);
      } catch (UnidentifiedModelException refusal) {
        continue;
      }
      fitted++;
      assertThat(fit.areaVariance()).as("trial " + trial).isPositive().isFinite();
      int[] area = Arrays.stream(sample.area()).map(index -> index + 1).toArray();
      for (AreaMean mean :
          fit.areaMeans(sample.design(), area, sample.size(), 0.95, CONTEXT)
              .subList(1, areas + 1)) {
        assertThat(mean.estimate())
            .as("trial " + trial)
            .isFinite()
            .isBetween(mean.lower(), mean.upper());
      }
    }
    assertThat(fitted).isGreaterThan(150);
  }
}
