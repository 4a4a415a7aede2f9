package org.smallarea.math.gp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.GpOptions.Path;
import org.smallarea.math.gp.average.Logistic;
import org.smallarea.math.gp.profile.Selection;
import org.smallarea.math.gp.search.Fitter;

/** The low-rank path against the exact one. */
class LowRankTest {
  private static final RunContext CONTEXT = RunContext.standard();
  private static final GpOptions EXACT = GpOptions.DEFAULT.withPath(Path.EXACT);

  static void assertAgree(Marginals exact, Marginals lowRank) {
    assertArrayEquals(exact.values(), lowRank.values(), 0.003);
    double[] errors = lowRank.standardErrors();
    for (int area = 0; area < errors.length; area++) {
      assertEquals(1, errors[area] / exact.standardErrors()[area], 0.03);
    }
  }

  @Test
  void binomialAgreesWhenEachPathFitsItsOwnHyperparameters() {
    Simulated data = Simulated.of(120, 2550, 2, 1);
    BinomialGp exact = BinomialGp.fit(data.sample(), data.items().get(0), EXACT, CONTEXT);
    BinomialGp chosen =
        BinomialGp.fit(data.sample(), data.items().get(0), GpOptions.DEFAULT, CONTEXT);

    assertFalse(exact.summary().lowRank());
    assertTrue(chosen.summary().lowRank() && chosen.summary().converged());
    assertAgree(
        exact.predict(data.population(), CONTEXT).areas(),
        chosen.predict(data.population(), CONTEXT).areas());
  }

  @Test
  void irtAgreesOnItemProbabilities() {
    Simulated data = Simulated.of(50, 750, 2, 2);
    IrtGp exact = IrtGp.fit(data.sample(), data.items(), 0, EXACT, CONTEXT);
    IrtGp lowRank =
        IrtGp.fit(data.sample(), data.items(), 0, EXACT.withPath(Path.LOW_RANK), CONTEXT);

    assertTrue(lowRank.summary().lowRank() && lowRank.summary().converged());
    assertTrue(lowRank.summary().rank() < lowRank.summary().profiles());
    IrtGp.Prediction expected = exact.predict(data.population(), CONTEXT);
    IrtGp.Prediction actual = lowRank.predict(data.population(), CONTEXT);
    for (int item = 0; item < data.items().size(); item++) {
      assertAgree(expected.items().get(item), actual.items().get(item));
    }
  }

  /** Nothing is approximated then, so any difference is a fault in the elimination. */
  @Test
  void withoutTheSurfaceThePathsAgreeToRounding() {
    Simulated data = Simulated.of(12, 110, 3, 3);
    Map<Term, Double> values =
        new HashMap<>(Map.of(Term.LINEAR, 0.4, Term.AREA, 0.3, Term.NUGGET, 0.5));
    values.putAll(Map.of(Term.category(0), 0.6, Term.category(1), 0.2, Term.CONSTANT, 1.0));
    GpOptions fixed = EXACT.withFixed(new Hyperparameters(values, true));
    IrtGp exact = IrtGp.fit(data.sample(), data.items(), 0, fixed, CONTEXT);
    IrtGp lowRank =
        IrtGp.fit(data.sample(), data.items(), 0, fixed.withPath(Path.LOW_RANK), CONTEXT);

    assertEquals(exact.summary().logLikelihood(), lowRank.summary().logLikelihood(), 1e-7);
    IrtGp.Prediction expected = exact.predict(data.population(), CONTEXT);
    IrtGp.Prediction actual = lowRank.predict(data.population(), CONTEXT);
    assertSame(exact.difficulties(), lowRank.difficulties());
    assertSame(expected.cells(), actual.cells());
    assertSame(expected.areas(), actual.areas());
    assertSame(expected.items().get(2), actual.items().get(2));
  }

  /** The first pivots cannot span the wave, and the length scale is fitted on a subset. */
  @Test
  void aFastTrendAndAThousandAreasAreRecoveredFromALargeSample() {
    Random random = new Random(4);
    int rows = Fitter.SUBSET + 2000;
    double[] effects =
        IntStream.range(0, 1000).mapToDouble(a -> 0.3 * random.nextGaussian()).toArray();
    double[] time = random.doubles(rows).toArray();
    int[] area = random.ints(rows, 0, effects.length).toArray();
    double[] trials = new double[rows];
    double[] yes = new double[rows];
    Arrays.fill(trials, 3);
    Arrays.setAll(yes, i -> Simulated.draw(3, Math.sin(30 * time[i]) + effects[area[i]], random));
    BinomialGp fit =
        BinomialGp.fit(
            new Features(List.of(time), List.of(), area),
            Answers.byRow(yes, trials),
            GpOptions.DEFAULT,
            CONTEXT);
    double[] when = random.doubles(effects.length).toArray();
    Features cells = new Features(List.of(when), List.of(), Selection.range(0, when.length));
    Marginals areas =
        fit.predict(new Population(cells, Columns.ones(when.length), when.length), CONTEXT).areas();

    assertTrue(fit.summary().converged());
    assertEquals(0.3, fit.summary().hyperparameters().values().get(Term.AREA), 0.03);
    assertTrue(fit.summary().hyperparameters().values().get(Term.numericLength(0)) < 0.5);
    double[] estimates = areas.values();
    double[] errors = areas.standardErrors();
    long covered =
        IntStream.range(0, when.length)
            .filter(
                a ->
                    Math.abs(estimates[a] - Logistic.of(Math.sin(30 * when[a]) + effects[a]))
                        < 1.96 * errors[a])
            .count();
    assertEquals(950, (double) covered, 25);
  }

  private static void assertSame(Marginals expected, Marginals actual) {
    assertArrayEquals(expected.values(), actual.values(), 1e-6);
    assertArrayEquals(expected.standardErrors(), actual.standardErrors(), 1e-6);
  }
}
