package org.smallarea.math.mixture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.smallarea.math.mixture.MixtureCases.CONTEXT;
import static org.smallarea.math.mixture.MixtureCases.cells;
import static org.smallarea.math.mixture.MixtureOptions.DEFAULT;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallarea.math.mixture.MixtureCases.Simulated;
import org.smallarea.math.mixture.StandardErrors.Outcome;
import org.smallarea.testing.Csv;

class JackknifeTest {
  @ParameterizedTest
  @MethodSource("org.smallarea.math.mixture.MixtureReferenceTest#cases")
  void warmStartsGiveTheErrorsOfColdOnes(String name, String setting) {
    Csv input = MixtureCases.input(name);
    MixtureData data = MixtureCases.data(input);
    assertWarmEqualsCold(new Sample(data, data.observedUnits(), input.numbers("pi")), setting);
  }

  /** Under unit weights, replicates of several of these samples reach another maximum. */
  @Test
  void warmStartsYieldWhereTheLikelihoodHasSeveralMaxima() {
    MixtureData data = MixtureCases.data(MixtureCases.input("mu281_complete"));
    SampleDesign design = SampleDesign.simpleRandom(data.units(), 14);
    int[] order = data.observedUnits();
    SplittableRandom random = new SplittableRandom(5);
    Stream.generate(() -> new Sample(data, design.draw(order, random), design.inclusion()))
        .filter(sample -> IntStream.of(sample.domainSizes()).allMatch(size -> size >= 2))
        .limit(60)
        .forEach(sample -> assertWarmEqualsCold(sample, "unit"));
  }

  @Test
  void probedWarmStartsGiveTheErrorsOfColdOnesInALargeSample() {
    MixtureData data = new Simulated(1000, 250, 1, 6).data();
    double[] inclusion = SampleDesign.simpleRandom(1000, 250).inclusion();
    assertWarmEqualsCold(new Sample(data, data.observedUnits(), inclusion), "default");
  }

  private static void assertWarmEqualsCold(Sample sample, String setting) {
    MixtureData data = sample.data();
    MixtureOptions options = MixtureCases.setting(setting);
    SampleRegression regression = SampleRegression.of(sample, options).orElseThrow();
    Em.Solution optimum = new Em(sample, options, CONTEXT).solve(regression.start());
    Jackknife jackknife = new Jackknife(regression, optimum, options);
    double[] cold = cells(jackknife.run(1, Double.MAX_VALUE, CONTEXT).errors(), data.domains());
    double[] warm = cells(jackknife.run(1, 0, CONTEXT).errors(), data.domains());
    for (int cell = 0; cell < cold.length; cell++) {
      assertEquals(cold[cell], warm[cell], Double.isNaN(cold[cell]) ? 0 : 1e-4 * cold[cell]);
    }
  }

  @Test
  void warmStartTakesFarFewerSteps() {
    MixtureData data = new Simulated(3000, 100, 2, 1).data();
    MixtureOptions options = MixtureCases.setting("unit");
    double[] inclusion = SampleDesign.simpleRandom(3000, 100).inclusion();
    Sample sample = new Sample(data, data.observedUnits(), inclusion);
    Component[] start = SampleRegression.of(sample, options).orElseThrow().start();
    Em full = new Em(sample, options, CONTEXT);
    WarmStart warmStart = WarmStart.at(full.solve(start).components, full, 1e6).orElseThrow();
    Em replicate = new Em(sample.without(new int[] {7}, 0.99), options, CONTEXT);
    Em.Solution warm = warmStart.solve(replicate).orElseThrow();
    Em.Solution cold = replicate.solve(start);
    assertEquals(0, Component.distance(cold.components, warm.components), 1e-8);
    assertTrue(5 * warm.iterations < cold.iterations, warm.iterations + " " + cold.iterations);
  }

  @Test
  void groupsEstimateTheTextbookVarianceOfTheMean() {
    // Groups of 1 and 2 units, and a sampling fraction that matters.
    Simulated input = new Simulated(600, 300, 1, 2);
    MixtureFit fit = MixtureFit.of(input.data(), DEFAULT, CONTEXT);
    double textbook = 0.5 * StatUtils.variance(input.response, 0, 300) / 300;
    double[] variances =
        IntStream.range(0, 10)
            .mapToObj(seed -> fit.standardErrors(seed, CONTEXT).errors())
            .mapToDouble(errors -> Math.pow(errors.populationMean(Estimator.DIRECT), 2))
            .toArray();
    assertNotEquals(variances[0], variances[1]);
    assertEquals(1, StatUtils.mean(variances) / textbook, 0.06);
  }

  @Test
  void groupsDependOnTheSeedAloneNotOnThreads() {
    MixtureFit fit = MixtureFit.of(new Simulated(900, 450, 1, 3).data(), DEFAULT, CONTEXT);
    StandardErrors one = fit.standardErrors(7, CONTEXT.withThreads(1));
    assertTrue(one.grouped());
    assertEquals(StandardErrors.MOST_REPLICATES, one.replicates());
    StandardErrors three = fit.standardErrors(7, CONTEXT.withThreads(3));
    assertArrayEquals(cells(one.errors(), 3), cells(three.errors(), 3));
  }

  @Test
  void aConstantResponseHasAnErrorOfExactlyZero() {
    Simulated input = new Simulated(200, 60, 1, 4);
    Arrays.setAll(input.response, unit -> input.domain[unit] == 1 ? 0.1 : input.response[unit]);
    MixtureFit fit = MixtureFit.of(input.data(), DEFAULT, CONTEXT);
    assertEquals(0, fit.standardErrors(1, CONTEXT).errors().domainMean(Estimator.REGRESSION, 1));
  }

  @Test
  void saysWhyThereAreNoErrors() {
    double[] x = {1, 2, 4, 5, 3};
    assertOutcome(Outcome.COMPUTED, x, new int[] {0, 0, 1, 1, -1}, DEFAULT);
    assertOutcome(Outcome.SINGLE_UNIT_DOMAIN, x, new int[] {0, 0, 0, 1, -1}, DEFAULT);
    assertOutcome(Outcome.NO_RANDOM_UNITS, x, new int[] {0, 0, 1, 1, 1}, DEFAULT);
    assertOutcome(
        Outcome.NOT_CONVERGED, x, new int[] {0, 0, 1, 1, -1}, DEFAULT.withMaxIterations(1));
    double[] tied = {1, 2, 4, 4, 3};
    assertOutcome(Outcome.UNUSABLE_REPLICATE, tied, new int[] {0, 0, 1, 1, -1}, DEFAULT);
  }

  private static void assertOutcome(
      Outcome expected, double[] x, int[] domain, MixtureOptions options) {
    double[] y = IntStream.range(0, 5).mapToDouble(i -> domain[i] < 0 ? Double.NaN : i).toArray();
    MixtureFit fit = MixtureFit.of(MixtureData.of(List.of(x), y, domain), options, CONTEXT);
    StandardErrors errors = fit.standardErrors(1, CONTEXT);
    assertEquals(expected, errors.outcome());
    assertEquals(expected != Outcome.COMPUTED, Double.isNaN(errors.errors().share(0)));
  }
}
