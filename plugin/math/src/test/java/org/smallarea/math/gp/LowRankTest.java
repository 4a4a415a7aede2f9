package org.smallarea.math.gp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.smallarea.math.RunContext;
import org.smallarea.math.gp.GpOptions.Path;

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
    Simulated data = Simulated.of(120, 3400, 2, 1);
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
    Simulated data = Simulated.of(60, 1000, 2, 2);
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

  @Test
  void intervalsCoverAThousandAreas() {
    Simulated data = Simulated.of(1000, 10_000, 3, 4);
    BinomialGp fit = BinomialGp.fit(data.sample(), data.items().get(0), GpOptions.DEFAULT, CONTEXT);
    Marginals areas = fit.predict(data.population(), CONTEXT).areas();

    assertEquals(Simulated.AREA_SD, fit.summary().hyperparameters().values().get(Term.AREA), 0.04);
    double[] estimates = areas.values();
    double[] errors = areas.standardErrors();
    long covered =
        IntStream.range(0, estimates.length)
            .filter(a -> Math.abs(estimates[a] - data.truth()[a]) < 1.96 * errors[a])
            .count();
    assertEquals(950, (double) covered, 30);
  }

  private static void assertSame(Marginals expected, Marginals actual) {
    assertArrayEquals(expected.values(), actual.values(), 1e-6);
    assertArrayEquals(expected.standardErrors(), actual.standardErrors(), 1e-6);
  }
}
