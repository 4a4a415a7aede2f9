package org.smallarea.math.hglm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.math.Design;
import org.smallarea.math.RunContext;
import org.smallarea.math.hglm.model.EffectLaw;
import org.smallarea.math.numerics.Vectors;

/**
 * The intervals of the method bayes against the actual means of simulated populations. Each setting
 * needs one term: with few areas that for the error of the area variance, and with few units that
 * for their own scatter.
 */
class BayesCoverageTest {
  private static final RunContext CONTEXT = Simulated.CONTEXT;

  @ParameterizedTest
  @CsvSource({
    // Few areas of many units.
    "GAUSSIAN, 0.15, 7, 5, 400, 400",
    "BINOMIAL, 0.4, 10, 15, 400, 250",
    // Many areas of few units.
    "GAUSSIAN, 0.1, 40, 4, 7, 80",
    "GAMMA, 0.1, 40, 4, 7, 80",
    "POISSON, 0.1, 40, 10, 40, 60"
  })
  void intervalsHoldTheActualMeans(
      Family family, double lambda, int sampled, int rows, int units, int replicates) {
    Simulated model = new Simulated(family, EffectLaw.NORMAL, lambda, new Well19937c(1));
    int areas = sampled + sampled / 2;
    int[] area = IntStream.range(0, areas * units).map(unit -> unit / units).toArray();
    int[] drawn = IntStream.range(0, sampled * units).filter(unit -> unit % units < rows).toArray();
    double[] x = model.covariate(area.length);
    Design census = Design.withIntercept(x.length, List.of(x));
    Design design = Design.withIntercept(drawn.length, List.of(Vectors.take(x, drawn)));
    CoverageTest.Tally tally = new CoverageTest.Tally();
    for (int replicate = 0; replicate < replicates; replicate++) {
      double[] effects = model.effects(areas);
      double[] y = new double[x.length];
      Arrays.setAll(y, unit -> model.response(model.mean(x[unit], effects[area[unit]])));
      HglmSample sample =
          new HglmSample(
              family,
              design,
              Vectors.take(area, drawn),
              areas,
              Vectors.take(y, drawn),
              Simulated.ones(drawn.length));
      List<AreaMean> means =
          Hglm.fitBayes(sample, SurveyDesign.simple(), CONTEXT)
              .actualMeans(sample, census, area, Simulated.ones(x.length), 0.95, CONTEXT);
      double[] totals = Vectors.sumByGroup(y, area, areas);
      for (int i = 0; i < areas; i++) {
        tally.add(means.get(i), totals[i] / units);
      }
    }
    assertThat(tally.coverage()).isBetween(93.0, 97.0);
  }
}
