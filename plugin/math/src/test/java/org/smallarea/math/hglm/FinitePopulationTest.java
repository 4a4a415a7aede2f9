package org.smallarea.math.hglm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.smallarea.math.hglm.Simulated.CONTEXT;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.smallarea.math.Design;
import org.smallarea.math.hglm.model.EffectLaw;

class FinitePopulationTest {
  private static final int AREAS = 70;
  private static final int SAMPLED_AREAS = 50;
  private static final int UNITS = 25;
  private static final int SAMPLED_UNITS = 15;

  /** Every unit of every area; the sample is the first units of the first areas. */
  private record Census(Family family, int[] area, double[] x, double[] y) {
    static Census draw(Simulated model) {
      double[] effects = model.effects(AREAS);
      int[] area = IntStream.range(0, AREAS * UNITS).map(unit -> unit / UNITS).toArray();
      double[] x = model.covariate(area.length);
      double[] y = new double[area.length];
      Arrays.setAll(y, unit -> model.response(model.mean(x[unit], effects[area[unit]])));
      return new Census(model.family(), area, x, y);
    }

    HglmSample part(boolean sampled) {
      int[] units =
          IntStream.range(0, area.length)
              .filter(
                  unit -> sampled == (area[unit] < SAMPLED_AREAS && unit % UNITS < SAMPLED_UNITS))
              .toArray();
      return new HglmSample(
          family,
          Design.withIntercept(
              units.length, List.of(IntStream.of(units).mapToDouble(unit -> x[unit]).toArray())),
          IntStream.of(units).map(unit -> area[unit]).toArray(),
          AREAS,
          IntStream.of(units).mapToDouble(unit -> y[unit]).toArray(),
          Simulated.ones(units.length));
    }

    List<AreaMean> predict(HglmFit fit) {
      Design design = Design.withIntercept(x.length, List.of(x));
      return fit.actualMeans(part(true), design, area, Simulated.ones(x.length), 0.95, CONTEXT);
    }

    double total(int index, int units) {
      return Arrays.stream(y, index * UNITS, index * UNITS + units).sum();
    }
  }

  private static Simulated model(Family family) {
    return new Simulated(
        family, EffectLaw.NORMAL, family == Family.BINOMIAL ? 0.5 : 0.25, new Well19937c(1));
  }

  @ParameterizedTest
  @EnumSource
  void equalsTheSampleAndAPredictionOfTheListedRest(Family family) {
    Census census = Census.draw(model(family));
    HglmFit fit = Hglm.fit(census.part(true), Method.LAPLACE, CONTEXT);
    List<AreaMean> rest = Simulated.sampleMeans(fit, census.part(false));
    List<AreaMean> actual = census.predict(fit);
    for (int area = 0; area < AREAS; area++) {
      int seen = area < SAMPLED_AREAS ? SAMPLED_UNITS : 0;
      int unseen = UNITS - seen;
      AreaMean mean = rest.get(area);
      double variance = Math.pow(unseen * mean.standardError(), 2) + unseen * mean.unitVariance();
      assertEquals(
          census.total(area, seen) + unseen * mean.estimate(),
          UNITS * actual.get(area).estimate(),
          1e-9);
      assertEquals(Math.sqrt(variance), UNITS * actual.get(area).standardError(), 1e-9);
    }
  }

  @ParameterizedTest
  @EnumSource
  void intervalsCoverTheActualMeans(Family family) {
    Simulated model = model(family);
    CoverageTest.Tally sampled = new CoverageTest.Tally();
    CoverageTest.Tally unsampled = new CoverageTest.Tally();
    for (int replicate = 0; replicate < 100; replicate++) {
      Census census = Census.draw(model);
      List<AreaMean> means = census.predict(Hglm.fit(census.part(true), Method.LAPLACE, CONTEXT));
      for (int area = 0; area < AREAS; area++) {
        (area < SAMPLED_AREAS ? sampled : unsampled)
            .add(means.get(area), census.total(area, UNITS) / UNITS);
      }
    }
    for (CoverageTest.Tally tally : List.of(sampled, unsampled)) {
      assertThat(tally.coverage()).isBetween(92.5, 97.5);
      assertThat(tally.errorRatio()).isBetween(0.9, 1.1);
    }
  }

  @Test
  void covariatesThatCannotHoldTheSampleLeaveTheRestLikeTheWhole() {
    Census census = Census.draw(model(Family.BINOMIAL));
    HglmSample sample = census.part(true);
    HglmFit fit = Hglm.fit(sample, Method.LAPLACE, CONTEXT);
    Design low = Design.withIntercept(1, List.of(new double[] {-4}));
    double[] size = {SAMPLED_UNITS + 1};
    assertEquals(
        census.total(0, SAMPLED_UNITS)
            + fit.areaMeans(low, new int[1], size, 0.95, CONTEXT).get(0).estimate(),
        size[0] * fit.actualMeans(sample, low, new int[1], size, 0.95, CONTEXT).get(0).estimate(),
        1e-12);
  }
}
