package org.smallarea.math.gp.cells;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.GpOptions;
import org.smallarea.math.gp.GpOptions.Path;
import org.smallarea.math.gp.Hyperparameters;
import org.smallarea.math.gp.Simulated;
import org.smallarea.math.gp.Term;
import org.smallarea.math.gp.binomial.BinomialFit;
import org.smallarea.math.numerics.Vectors;

/** The grid against the cells taken one by one, with an unsampled area and level, and a nugget. */
class CellPosteriorTest {
  private static final RunContext CONTEXT = RunContext.standard();
  private static final double TOLERANCE = 1e-9;
  private static final Hyperparameters VALUES =
      new Hyperparameters(
          Map.of(
              Term.CONSTANT,
              5.0,
              Term.LINEAR,
              0.4,
              Term.AREA,
              0.3,
              Term.NUGGET,
              0.2,
              Term.category(0),
              0.6,
              Term.SQUARED_EXPONENTIAL,
              0.5,
              Term.numericLength(0),
              0.3,
              Term.numericLength(1),
              0.5,
              Term.categoryLength(0),
              0.8,
              Term.categoryLength(1),
              1.0),
          true);

  private record Case(CellModel model, DistinctCells cells) {
    static Case of(Path path, double trials) {
      Simulated data = Simulated.of(24, 700, trials, 11);
      GpOptions options = GpOptions.DEFAULT.withFixed(VALUES).withPath(path);
      BinomialFit fit = BinomialFit.empirical(data.sample(), data.items().get(0), options, CONTEXT);
      return new Case(
          fit.parts().get(0).cells(),
          DistinctCells.of(data.population().cells(), 24, fit.encoder(), CONTEXT));
    }

    CellPosterior onGrid() {
      return new CellPosterior(model, cells, CONTEXT);
    }

    CellPosterior oneByOne() {
      return new CellPosterior(
          model, new DistinctCells(cells.points(), cells.cellOfRow(), Optional.empty()), CONTEXT);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "LOW_RANK"})
  void theGridGivesTheSameMarginals(Path path) {
    Case of = Case.of(path, 3);
    GridVectors grid =
        GridVectors.ifFaster(
                of.model().anchors(), of.cells().points(), of.cells().grid().orElseThrow(), CONTEXT)
            .orElseThrow();

    CellMarginals expected = of.oneByOne().marginals();
    CellMarginals actual = of.model().marginals(grid, CONTEXT);

    assertArrayEquals(expected.means(), actual.means(), TOLERANCE);
    assertArrayEquals(expected.variances(), actual.variances(), TOLERANCE);
    assertArrayEquals(expected.omitted(), actual.omitted(), TOLERANCE);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "LOW_RANK"})
  void covariancesAcrossAreasAgreeWithTheVariancesOfSums(Path path) {
    Case of = Case.of(path, 3);
    Random random = new Random(12);
    int[] chosen =
        IntStream.range(0, of.cells().size()).filter(c -> random.nextInt(3) > 0).toArray();
    double[] g = random.doubles(chosen.length, 0, 0.002).toArray();
    double[] h = random.doubles(chosen.length, -0.02, 0.02).toArray();
    double[] both = g.clone();
    Vectors.addScaled(both, 1, h, 0, h.length);
    List<WeightedCells> sums = List.of(new WeightedCells(chosen, new double[][] {g, h, both}));
    double[] expected = of.oneByOne().variances(sums, CONTEXT)[0];

    for (CellPosterior posterior : List.of(of.onGrid(), of.oneByOne())) {
      double[] covariances = posterior.covariances(chosen, g, CONTEXT);
      assertArrayEquals(expected, posterior.variances(sums, CONTEXT)[0], TOLERANCE);
      assertEquals(expected[0], Vectors.dot(g, covariances), TOLERANCE);
      assertEquals(
          (expected[2] - expected[0] - expected[1]) / 2, Vectors.dot(h, covariances), TOLERANCE);
    }
  }

  /** Here Q's entries are so large that a form in it keeps few digits. */
  @Test
  void hugeCountsKeepTheirTinyVariances() {
    Case of = Case.of(Path.EXACT, 1e9);

    double[] expected = of.oneByOne().marginals().variances();
    double[] actual = of.onGrid().marginals().variances();

    for (int cell = 0; cell < actual.length; cell++) {
      assertEquals(1, actual[cell] / expected[cell], 1e-3);
    }
  }
}
