package org.smallarea.math.hglm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.math.Design;
import org.smallarea.math.hglm.model.EffectLaw;

/** Checks the errors of area means against known truths, and prints the figures of the manual. */
class CoverageTest {
  private static final int REPLICATES = 200;
  private static final int UNSAMPLED = 20;
  private static final int CELLS = 5;

  static final class Tally {
    private int count;
    private int covered;
    private double squaredErrors;
    private double claimed;

    void add(AreaMean mean, double truth) {
      count++;
      covered += mean.lower() <= truth && truth <= mean.upper() ? 1 : 0;
      squaredErrors += Math.pow(mean.estimate() - truth, 2);
      claimed += Math.pow(mean.standardError(), 2);
    }

    double coverage() {
      return 100.0 * covered / count;
    }

    double errorRatio() {
      return Math.sqrt(claimed / squaredErrors);
    }

    String cells() {
      return String.format(Locale.ROOT, "%.1f | %.2f", coverage(), errorRatio());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "BINOMIAL, LAPLACE, 0.5, 50, 20, 92",
    "BINOMIAL, H_LIKELIHOOD, 0.5, 50, 20, 92",
    "BINOMIAL, CONJUGATE_H_LIKELIHOOD, 0.125, 50, 20, 92",
    "POISSON, LAPLACE, 0.25, 50, 10, 92",
    "POISSON, CONJUGATE_EXACT, 0.25, 50, 10, 92",
    "GAUSSIAN, H_LIKELIHOOD, 0.25, 50, 5, 92",
    "GAMMA, H_LIKELIHOOD, 0.25, 50, 5, 92",
    // Small samples say little about the area variance, whose error the intervals leave out.
    "BINOMIAL, LAPLACE, 0.5, 50, 5, 75",
    "GAUSSIAN, H_LIKELIHOOD, 0.25, 10, 5, 80"
  })
  void intervalsCoverTheTrueMeans(
      Family family, Method method, double lambda, int areas, int rows, double leastCoverage) {
    Simulated model =
        new Simulated(family, EffectLaw.of(method, family), lambda, new Well19937c(1));
    int cells = (areas + UNSAMPLED) * CELLS;
    int[] areaOfCell = IntStream.range(0, cells).map(cell -> cell / CELLS).toArray();
    double[] weight = IntStream.range(0, cells).mapToDouble(cell -> 1 + cell % CELLS).toArray();
    Tally sampled = new Tally();
    Tally unsampled = new Tally();
    for (int replicate = 0; replicate < REPLICATES; replicate++) {
      double[] effects = model.effects(areas + UNSAMPLED);
      double[] x = model.covariate(cells);
      HglmFit fit = Hglm.fit(model.sample(effects, areas, rows), method, Simulated.CONTEXT);
      assertThat(fit.search().converged()).isTrue();
      Design population = Design.withIntercept(cells, List.of(x));
      List<AreaMean> means = fit.areaMeans(population, areaOfCell, weight, 0.95, Simulated.CONTEXT);
      for (int area = 0; area < effects.length; area++) {
        double total = 0;
        double size = 0;
        for (int cell = area * CELLS; cell < (area + 1) * CELLS; cell++) {
          total += weight[cell] * model.mean(x[cell], effects[area]);
          size += weight[cell];
        }
        (area < areas ? sampled : unsampled).add(means.get(area), total / size);
      }
    }
    System.out.printf(
        "| %s | %s | %s | %d x %d | %s | %s |%n",
        family, method, lambda, areas, rows, sampled.cells(), unsampled.cells());
    for (Tally tally : List.of(sampled, unsampled)) {
      assertThat(tally.coverage()).isBetween(leastCoverage, 96.5);
      assertThat(tally.errorRatio()).isBetween(0.85, 1.1);
    }
  }
}
