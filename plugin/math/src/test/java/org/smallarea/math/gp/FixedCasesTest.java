package org.smallarea.math.gp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.math.RunContext;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** Both models at fixed hyperparameters against NumPy. */
class FixedCasesTest {
  private static final double TOLERANCE = 1e-6;
  private static final RunContext CONTEXT = RunContext.standard();

  private final Columns columns = Columns.ofFixedCases();
  private final Csv cells = read("fixed_cells");

  private static Csv read(String name) {
    return Reference.shipped("gp/" + name + ".csv");
  }

  private GpOptions options(String name) {
    return GpOptions.DEFAULT.withFixed(
        columns.hyperparameters(read("fixed_hyperparameters").where("case", name)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "full"})
  void binomial(String name) {
    Csv train = read("fixed_binomial_train");
    Answers answers = Answers.byRow(train.numbers("successes"), train.numbers("trials"));
    BinomialGp fit = BinomialGp.fit(columns.features(train), answers, options(name), CONTEXT);

    assertTrue(fit.summary().converged());
    Csv.Row summary = read("expected_binomial_summary").where("case", name).only();
    assertEquals(summary.number("log_marginal"), fit.summary().logLikelihood(), TOLERANCE);
    assertArrayEquals(
        read("expected_binomial_mode").where("case", name).numbers("variance"),
        Columns.squares(fit.predict(columns.eachOnce(train), CONTEXT).logOdds().standardErrors()),
        TOLERANCE);

    BinomialGp.Prediction prediction =
        fit.predict(columns.population(cells, cells.numbers("count")), CONTEXT);
    Csv expected = read("expected_binomial_cells").where("case", name);
    assertMoments(expected, "latent_mean", "latent_variance", prediction.logOdds());
    assertArrayEquals(expected.numbers("probability"), prediction.cells().values(), TOLERANCE);
    assertAreas(read("expected_binomial_areas").where("case", name), prediction.areas());
  }

  @Test
  void irt() {
    Csv train = read("fixed_irt_train");
    IrtGp fit =
        IrtGp.fit(columns.features(train), Columns.longForm(train), 0, options("irt"), CONTEXT);

    assertTrue(fit.summary().converged());
    Csv.Row summary = read("expected_irt_summary").only();
    assertEquals(summary.number("bound"), fit.summary().logLikelihood(), TOLERANCE);
    assertEquals(summary.number("theta_centre"), fit.traitCentre(), TOLERANCE);
    assertEquals(summary.number("theta_scale"), fit.traitScale(), TOLERANCE);
    Csv items = read("expected_irt_items");
    assertItems(items, "discrimination", fit.combinations(1, 0));
    assertItems(items, "difficulty", fit.combinations(0, 1));
    Marginals atSample =
        fit.predict(columns.eachOnce(read("fixed_binomial_train")), CONTEXT).cells();
    assertMoments(read("expected_irt_theta"), "theta", "theta_variance", raw(fit, atSample));

    IrtGp.Prediction prediction =
        fit.predict(columns.population(cells, cells.numbers("count")), CONTEXT);
    Csv expected = read("expected_irt_cells");
    Csv areas = read("expected_irt_areas");
    assertMoments(expected, "theta", "theta_variance", raw(fit, prediction.cells()));
    assertAreas(areas.where("quantity", "theta"), raw(fit, prediction.areas()));
    List<String> names = items.texts("item");
    for (int item = 0; item < names.size(); item++) {
      assertArrayEquals(
          expected.numbers("probability_" + names.get(item)),
          fit.cellProbabilities(prediction, item, CONTEXT).values(),
          TOLERANCE);
      assertAreas(areas.where("quantity", names.get(item)), prediction.items().get(item));
    }
  }

  @Test
  void aReversedAnchorMirrorsTheTraitAndKeepsTheProbabilities() {
    Csv train = read("fixed_irt_train");
    IrtGp fit =
        IrtGp.fit(columns.features(train), Columns.longForm(train), 2, options("irt"), CONTEXT);
    IrtGp.Prediction prediction =
        fit.predict(columns.population(cells, cells.numbers("count")), CONTEXT);

    Csv areas = read("expected_irt_areas");
    assertTrue(fit.discriminations().values()[2] > 0);
    assertAreas(areas.where("quantity", "q1"), prediction.items().get(0));
    Csv.Row first = areas.where("quantity", "theta").where("area", "A").only();
    double trait = raw(fit, prediction.areas()).values()[columns.areaCode("A")];
    assertEquals(-first.number("estimate"), trait, TOLERANCE);
  }

  private static Marginals raw(IrtGp fit, Marginals trait) {
    return trait.standardized(-fit.traitCentre() / fit.traitScale(), 1 / fit.traitScale());
  }

  private static void assertItems(Csv expected, String column, Marginals actual) {
    assertArrayEquals(expected.numbers(column), actual.values(), TOLERANCE);
    assertArrayEquals(expected.numbers(column + "_se"), actual.standardErrors(), TOLERANCE);
  }

  private static void assertMoments(Csv expected, String mean, String variance, Marginals actual) {
    assertArrayEquals(expected.numbers(mean), actual.values(), TOLERANCE);
    assertArrayEquals(
        expected.numbers(variance), Columns.squares(actual.standardErrors()), TOLERANCE);
  }

  private void assertAreas(Csv expected, Marginals actual) {
    for (Csv.Row row : expected.rows()) {
      int area = columns.areaCode(row.text("area"));
      assertEquals(row.number("estimate"), actual.values()[area], TOLERANCE);
      assertEquals(row.number("se"), actual.standardErrors()[area], TOLERANCE);
    }
  }
}
