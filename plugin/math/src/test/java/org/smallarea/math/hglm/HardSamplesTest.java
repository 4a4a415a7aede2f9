package org.smallarea.math.hglm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.smallarea.math.hglm.Simulated.CONTEXT;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.hglm.UnidentifiedModelException.Reason;
import org.smallarea.math.hglm.model.EffectLaw;

class HardSamplesTest {
  private static final int ROWS = 120;

  /** Row j lies in area j % areas. */
  private static HglmSample sample(
      Family family, int areas, IntToDoubleFunction y, IntToDoubleFunction... covariates) {
    return new HglmSample(
        family,
        Design.withIntercept(ROWS, Arrays.stream(covariates).map(HardSamplesTest::column).toList()),
        IntStream.range(0, ROWS).map(row -> row % areas).toArray(),
        areas,
        column(y),
        Simulated.ones(ROWS));
  }

  private static double[] column(IntToDoubleFunction value) {
    return IntStream.range(0, ROWS).mapToDouble(value).toArray();
  }

  private static void assertRefused(Reason reason, HglmSample sample) {
    for (Method method : List.of(Method.LAPLACE, Method.H_LIKELIHOOD)) {
      assertEquals(
          reason,
          assertThrows(UnidentifiedModelException.class, () -> Hglm.fit(sample, method, CONTEXT))
              .reason());
    }
  }

  @Test
  void refusesWhatCannotBeDetermined() {
    assertRefused(Reason.ONE_AREA, sample(Family.GAUSSIAN, 1, Math::sin));
    assertRefused(Reason.CONSTANT_RESPONSE, sample(Family.BINOMIAL, 5, j -> 1));
    assertRefused(Reason.CONSTANT_RESPONSE, sample(Family.POISSON, 5, j -> 0));
    assertRefused(Reason.CONSTANT_RESPONSE, sample(Family.GAMMA, 5, j -> 0.1));
    assertRefused(Reason.ONE_OBSERVATION_PER_AREA, sample(Family.GAUSSIAN, ROWS, Math::sin));
    assertRefused(Reason.ONE_OBSERVATION_PER_AREA, sample(Family.BINOMIAL, ROWS, j -> j % 2));
    assertRefused(
        Reason.AREAS_SPANNED_BY_COVARIATES, sample(Family.GAUSSIAN, 2, Math::sin, j -> j % 2));
    assertRefused(Reason.EXACT_FIT, sample(Family.GAUSSIAN, 5, j -> 0.3 * j + 1, j -> j));
    assertRefused(Reason.EXACT_FIT, sample(Family.GAUSSIAN, 5, j -> Math.sin(j % 5), j -> j));
    assertRefused(Reason.EXACT_FIT, sample(Family.GAMMA, 5, j -> 1 + j % 5));
  }

  @ParameterizedTest
  @EnumSource(names = "CONJUGATE_EXACT", mode = EnumSource.Mode.EXCLUDE)
  void identicalAreasGiveTheOrdinaryModel(Method method) {
    HglmFit fit = Hglm.fit(sample(Family.BINOMIAL, 5, j -> j < 30 ? 1 : 0), method, CONTEXT);
    assertEquals(0, fit.areaVariance());
    assertEquals(Math.log(1.0 / 3), fit.coefficients()[0], 1e-12);
    assertEquals(1 / Math.sqrt(ROWS * 0.25 * 0.75), fit.standardErrors()[0], 1e-12);
    if (method == Method.LAPLACE) {
      assertEquals(30 * Math.log(0.25) + 90 * Math.log(0.75), fit.logLikelihood(), 1e-10);
    }
  }

  @Test
  void exactPoissonLikelihoodHoldsAtZeroVariance() {
    HglmFit fit = Hglm.fit(sample(Family.POISSON, 5, j -> 2), Method.CONJUGATE_EXACT, CONTEXT);
    assertEquals(0, fit.areaVariance());
    assertEquals(ROWS * Math.log(2 * Math.exp(-2)), fit.logLikelihood(), 1e-8);
  }

  @ParameterizedTest
  @EnumSource
  void aCategoryWithoutEventsIsNamedAndLeavesTheRestAlone(Method method) {
    HglmSample base =
        new Simulated(Family.POISSON, EffectLaw.NORMAL, 1, new Well19937c(2)).sample(10, 12);
    double[] x = base.design().covariates().get(0);
    IntToDoubleFunction y = j -> j < 20 ? 0 : base.response()[j];
    HglmFit fit =
        Hglm.fit(sample(Family.POISSON, 10, y, j -> x[j], j -> j < 20 ? 1 : 0), method, CONTEXT);
    assertThat(fit.search()).matches(search -> search.separated() && search.converged());
    assertThat(fit.unboundedCovariates()).containsExactly(1);

    HglmSample rest =
        new HglmSample(
            Family.POISSON,
            Design.withIntercept(ROWS - 20, List.of(Arrays.copyOfRange(x, 20, ROWS))),
            Arrays.copyOfRange(base.area(), 20, ROWS),
            10,
            Arrays.copyOfRange(base.response(), 20, ROWS),
            Simulated.ones(ROWS - 20));
    HglmFit expected = Hglm.fit(rest, method, CONTEXT);
    assertEquals(expected.areaVariance(), fit.areaVariance(), 1e-3);
    assertEquals(expected.coefficients()[1], fit.coefficients()[1], 1e-3);
  }

  @ParameterizedTest
  @EnumSource(names = "CONJUGATE_EXACT", mode = EnumSource.Mode.EXCLUDE)
  void completeSeparationIsReported(Method method) {
    HglmFit fit =
        Hglm.fit(sample(Family.BINOMIAL, 7, j -> j > 50 ? 1 : 0, j -> j), method, CONTEXT);
    assertThat(fit.search().separated()).isTrue();
    assertThat(fit.unboundedCovariates()).containsExactly(0);
  }

  @ParameterizedTest
  @MethodSource("org.smallarea.math.hglm.InvarianceTest#models")
  void tinySamplesGiveOrderedIntervalsOrAreRefused(Family family, Method method) {
    Well19937c random = new Well19937c(5);
    int fitted = 0;
    for (int trial = 0; trial < 200; trial++) {
      Simulated model = new Simulated(family, EffectLaw.NORMAL, Math.pow(3, trial % 5 - 2), random);
      int areas = 2 + random.nextInt(5);
      HglmSample sample = model.sample(model.effects(areas + 1), areas, 2 + random.nextInt(4));
      HglmFit fit;
      try {
        fit = Hglm.fit(sample, method, CONTEXT);
      } catch (UnidentifiedModelException refusal) {
        assertEquals(Reason.CONSTANT_RESPONSE, refusal.reason(), "trial " + trial);
        continue;
      }
      fitted++;
      if (!fit.search().converged() && !fit.search().separated()) {
        // Separation within every area, which sends the area variance to infinity.
        assertThat(fit.areaVariance()).as("trial " + trial).isGreaterThan(1000);
      }
      int[] area = Arrays.stream(sample.area()).map(index -> index + 1).toArray();
      for (AreaMean mean :
          fit.areaMeans(sample.design(), area, sample.size(), 0.95, CONTEXT)
              .subList(1, areas + 1)) {
        assertThat(mean.estimate()).as("trial " + trial).isBetween(mean.lower(), mean.upper());
      }
    }
    assertThat(fitted).isGreaterThan(150);
  }

  @Test
  void stopsWhenCancelled() {
    AtomicInteger rounds = new AtomicInteger();
    RunContext context =
        CONTEXT
            .withProgress(done -> rounds.incrementAndGet())
            .withCancellation(() -> rounds.get() > 0);
    HglmSample sample = sample(Family.GAUSSIAN, 5, Math::sin);
    assertThrows(CancellationException.class, () -> Hglm.fit(sample, Method.LAPLACE, context));
    assertEquals(1, rounds.get());
  }
}
