package org.smallarea.math.mixture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.smallarea.math.mixture.MixtureCases.CONTEXT;
import static org.smallarea.math.mixture.MixtureCases.cells;
import static org.smallarea.math.mixture.MixtureOptions.DEFAULT;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.smallarea.math.mixture.MixtureCases.Simulated;
import org.smallarea.math.mixture.MixtureOptions.Weighting;

class MixtureFitTest {
  private static final double NONE = Double.NaN;

  @Property(tries = 25, seed = "1")
  void exactStepNeverLowersTheLikelihood(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 3) int dimension,
      @ForAll @IntRange(min = 8, max = 40) int sampled,
      @ForAll Weighting weighting) {
    MixtureData data = new Simulated(150, sampled, dimension, seed).data();
    double previous = Double.NEGATIVE_INFINITY;
    for (int steps = 1; steps <= 25; steps++) {
      MixtureOptions options = DEFAULT.withWeighting(weighting).withMaxIterations(steps);
      double likelihood = MixtureFit.of(data, options, CONTEXT).logLikelihood(CONTEXT);
      assertTrue(likelihood >= previous - 1e-9 * Math.abs(likelihood), "step " + steps);
      previous = likelihood;
    }
  }

  @Test
  void likelihoodIsItsDefinition() {
    Simulated input = new Simulated(700, 70, 1, 2);
    MixtureFit fit = MixtureFit.of(input.data(), DEFAULT, CONTEXT);
    double expected = 0;
    for (int unit = 0; unit < 700; unit++) {
      double density = 0;
      for (int h = 0; h < 3; h++) {
        double spread = Math.sqrt(fit.auxiliaryVariance(h, 0));
        NormalDistribution normal = new NormalDistribution(null, fit.auxiliaryMean(h, 0), spread);
        if (unit >= 70 || input.domain[unit] == h) {
          density += fit.estimates().share(h) * normal.density(input.auxiliaries.get(0)[unit]);
        }
      }
      expected += Math.log(density) / (unit < 70 ? 0.1 : 0.9);
    }
    assertEquals(expected, fit.logLikelihood(CONTEXT), 1e-8);
  }

  @Test
  void ordinaryRegressionIsTheLeastSquaresLineAtThePopulationMean() {
    Simulated input = new Simulated(300, 30, 1, 3);
    double[] x = input.auxiliaries.get(0);
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, 30).forEach(unit -> line.addData(x[unit], input.response[unit]));
    MixtureEstimates estimates = MixtureFit.of(input.data(), DEFAULT, CONTEXT).estimates();
    assertEquals(
        line.predict(Arrays.stream(x).average().orElseThrow()),
        estimates.populationMean(Estimator.ORDINARY_REGRESSION),
        1e-12);
  }

  @Property(tries = 10, seed = "2")
  void rowOrderAndUnitsOfMeasureDoNotMatter(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 2) int dimension) {
    Simulated input = new Simulated(600, 40, dimension, seed);
    double[] expected = cells(MixtureFit.of(input.data(), DEFAULT, CONTEXT).estimates(), 3);
    List<double[]> auxiliaries =
        IntStream.range(0, dimension)
            .mapToObj(j -> reversed(input.auxiliaries.get(j), j == 0 ? 1e9 : 1e-6))
            .toList();
    int[] domain = IntStream.range(0, 600).map(unit -> input.domain[599 - unit]).toArray();
    MixtureData changed = MixtureData.of(auxiliaries, reversed(input.response, 1), domain);
    assertArrayEquals(
        expected, cells(MixtureFit.of(changed, DEFAULT, CONTEXT).estimates(), 3), 1e-8);
  }

  @Test
  void threadsDoNotChangeABit() {
    MixtureData data = new Simulated(30_000, 100, 2, 4).data();
    assertArrayEquals(
        cells(MixtureFit.of(data, DEFAULT, CONTEXT.withThreads(1)).estimates(), 3),
        cells(MixtureFit.of(data, DEFAULT, CONTEXT.withThreads(3)).estimates(), 3));
  }

  @Test
  void exponentialIsAccurate() {
    double[] logs = IntStream.range(0, 5000).mapToDouble(i -> -i * i * 1e-4).toArray();
    double[] values = logs.clone();
    BlockKernel.exponentiate(values, new double[logs.length], logs.length);
    assertArrayEquals(Arrays.stream(logs).map(Math::exp).toArray(), values, 1e-13);
  }

  @Test
  void aDomainThatCollapsesOntoOneValueIsHeldAtTheFloor() {
    double[] x = {0, 0, 0, 0, 5, 6, 7, 8, 5.5, 6.5};
    double[] y = {1, 2, NONE, NONE, 3, 5, 4, NONE, NONE, NONE};
    int[] domain = {0, 0, -1, -1, 1, 1, 1, -1, -1, -1};
    for (List<double[]> auxiliaries :
        List.of(List.of(x), List.of(x, new double[] {1, 3, 2, 1, 2, 1, 4, 2, 3, 1}))) {
      MixtureData data = MixtureData.of(auxiliaries, y, domain);
      MixtureFit fit = MixtureFit.of(data, DEFAULT.withPoolSmall(false), CONTEXT);
      assertTrue(fit.converged() && fit.varianceAtFloor(0) && fit.usesPooledSlope(0));
      assertFalse(fit.varianceAtFloor(1) || fit.usesPooledSlope(1));
      assertTrue(Double.isNaN(fit.estimates().domainMean(Estimator.RATIO, 1)));
      assertEquals(0.4, fit.estimates().share(0), 1e-9);
    }
  }

  @Test
  void aCensusGivesTheTrueMeans() {
    MixtureData data =
        MixtureData.of(
            List.of(new double[] {1, 2, 4, 5, 9}),
            new double[] {1, 3, 6, 7, 11},
            new int[] {0, 0, 1, 1, 1});
    MixtureEstimates estimates = MixtureFit.of(data, DEFAULT, CONTEXT).estimates();
    assertEquals(8, estimates.domainMean(Estimator.REGRESSION, 1), 1e-12);
    assertEquals(5.6, estimates.populationMean(Estimator.RATIO), 1e-12);
  }

  @Test
  void refusesWhatItCannotFit() {
    List<double[]> x = List.of(new double[] {1, 1, 2, 2, 3});
    double[] y = {1, 2, 3, 4, NONE};
    MixtureData tied = MixtureData.of(x, y, new int[] {0, 0, 1, 1, -1});
    assertThrows(UnusableSampleException.class, () -> MixtureFit.of(tied, DEFAULT, CONTEXT));
    Class<IllegalArgumentException> refusal = IllegalArgumentException.class;
    assertThrows(refusal, () -> MixtureData.of(x, y, new int[] {0, 0, 1, 1, 1}));
    assertThrows(refusal, () -> MixtureData.of(x, y, new int[] {0, 0, 1, -1, -1}));
    assertThrows(refusal, () -> MixtureData.of(x, y, new int[] {0, 0, 2, 2, -1}));
    int[] domain = {0, 1, 0, 1, -1};
    assertThrows(refusal, () -> MixtureData.of(List.of(new double[5]), y, domain));
    MixtureData data = MixtureData.of(x, y, domain);
    for (double outside : new double[] {0, 1, 1.5, NONE}) {
      double[] inclusion = {0.5, 0.5, 1, 0.5, outside};
      assertThrows(refusal, () -> MixtureFit.of(data, inclusion, DEFAULT, CONTEXT));
    }
    double[] sampleOnly = {0.5, 0.5, 1, 0.5, NONE};
    MixtureFit fit =
        MixtureFit.of(data, sampleOnly, DEFAULT.withWeighting(Weighting.UNIT), CONTEXT);
    assertTrue(Double.isFinite(fit.logLikelihood(CONTEXT)));
  }

  @Test
  void stopsWhenCancelled() {
    MixtureData data = new Simulated(100, 20, 1, 5).data();
    assertThrows(
        CancellationException.class,
        () -> MixtureFit.of(data, DEFAULT, CONTEXT.withCancellation(() -> true)));
  }

  private static double[] reversed(double[] values, double factor) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> factor * values[values.length - 1 - i])
        .toArray();
  }
}
