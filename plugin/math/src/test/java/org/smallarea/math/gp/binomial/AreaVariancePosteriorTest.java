package org.smallarea.math.gp.binomial;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.GpOptions;
import org.smallarea.math.gp.Population;
import org.smallarea.math.gp.Simulated;
import org.smallarea.math.gp.average.GroupAverages;
import org.smallarea.math.gp.cells.DistinctCells;
import org.smallarea.math.numerics.Vectors;

class AreaVariancePosteriorTest {
  private static final RunContext CONTEXT = RunContext.standard();

  @Test
  void theGaussRuleOfThreePointsKeepsFiveMoments() {
    GaussRule law =
        new GaussRule(new double[] {-2, -1, 0.5, 1, 4}, new double[] {0.1, 0.3, 0.2, 0.35, 0.05});

    GaussRule rule = law.reducedTo(3);

    assertEquals(3, rule.points().length);
    for (int power = 0; power <= 5; power++) {
      assertEquals(moment(law, power), moment(rule, power), 1e-10);
    }
  }

  private static double moment(GaussRule rule, int power) {
    return Vectors.dot(
        Arrays.stream(rule.points()).map(x -> Math.pow(x, power)).toArray(), rule.weights());
  }

  /** The last case is large enough for the grid to be walked on a draft. */
  @ParameterizedTest
  @CsvSource({"4,30,0", "12,120,3", "40,200,3", "60,1050,0"})
  void aFewNodesGiveWhatTheWholeGridDoes(int areas, int rows, int item) {
    Simulated data = Simulated.of(areas, rows, 2, areas);

    GroupAverages few = shares(data, item, 0);
    GroupAverages all = shares(data, item, 200);

    for (int area = 0; area < areas; area++) {
      assertEquals(all.means()[area], few.means()[area], 0.005 * all.errors()[area]);
      assertEquals(1, few.errors()[area] / all.errors()[area], 0.01);
    }
  }

  private static GroupAverages shares(Simulated data, int item, int mostNodes) {
    BinomialFit fit =
        BinomialFit.bayes(
            data.sample(), data.items().get(item), GpOptions.DEFAULT, mostNodes, CONTEXT);
    assertEquals(mostNodes > 0, fit.parts().size() > 5);
    Population population = data.population();
    DistinctCells cells =
        DistinctCells.of(population.cells(), population.areas(), fit.encoder(), CONTEXT);
    return SharePrediction.of(fit, cells, Grouping.byArea(population), CONTEXT).units();
  }
}
