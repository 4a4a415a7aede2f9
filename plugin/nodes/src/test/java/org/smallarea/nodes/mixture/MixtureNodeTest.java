package org.smallarea.nodes.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Series;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class MixtureNodeTest {
  private static final Table MUNICIPALITIES = Tables.of(Reference.example("mu281_srs.csv"));

  /** Rows 1 to 6 are the sample. */
  private static final Table SMALL =
      Tables.parse(
          "id,x,y,domain,pi",
          "a,1,2,7,0.5",
          "b,2,2.5,7,0.5",
          "c,3,5,7,0.5",
          "d,11,8,9,0.5",
          "e,12,11,9,0.5",
          "f,14,12,9,0.5",
          "g,1.5,,,0.5",
          "h,2.2,,,0.5",
          "i,3.5,,,0.5",
          "j,10,,,0.5",
          "k,12.5,,,0.5",
          "l,13,,,0.5");

  private static NodeCall call(Table population) {
    return NodeCall.of(new MixtureNode())
        .input("population", population)
        .option("area", "domain")
        .option("response", "y")
        .option("numeric", "x");
  }

  private static Table mapped(Table table, String from, String to, DoubleUnaryOperator change) {
    return table.with(
        new NumberColumn(to, Arrays.stream(table.numbers(from)).map(change).toArray()));
  }

  private static double[] estimates(NodeCall call) {
    return call.run().table("estimates").numbers("estimate");
  }

  @ParameterizedTest
  @CsvSource({
    "mu281_pps, default, regression, regression",
    "mu281_pps, unit, ratio, ratio",
    "mu281_tiny, source, regression-mixture-variance, regression_mixvar",
    "mu281_two_x, default, regression, regression"
  })
  void tablesHoldTheReferenceValues(String name, String setting, String estimator, String column) {
    Table population = Tables.of(Reference.shipped("mixture/" + name + ".csv"));
    boolean published = setting.equals("source");
    NodeResult result =
        call(population)
            .option("numeric", population.find("x2").isPresent() ? "x,x2" : "x")
            .option("inclusion", "pi")
            .option("estimator", estimator)
            .option("weighting", setting.equals("unit") ? "unit" : "pseudo")
            .option("m-step", published ? "within-only" : "exact")
            .option("pool-small", String.valueOf(!published))
            .option("standard-errors", String.valueOf(!published))
            .run();
    Table table = result.table("estimates");
    assertThat(table.texts("quantity")).hasSize(9).startsWith("mean", "share", "size");
    for (Csv.Row row : expected("domains", name, setting).rows()) {
      int first = table.texts("area").indexOf(row.text("domain"));
      assertCell(table, "n", first, row.number("n"), 0);
      assertCell(table, "estimate", first, row.number(column), 1e-6);
      assertCell(table, "se", first, row.number("se_" + column), 1e-4);
      assertCell(table, "direct", first, row.number("direct"), 1e-6);
      assertCell(table, "estimate", first + 1, row.number("p"), 1e-6);
      assertCell(table, "estimate", first + 2, row.number("size"), 1e-6);
      assertCell(table, "se", first + 2, 281 * row.number("se_p"), 1e-4);
    }
    Csv.Row overall = expected("population", name, setting).only();
    assertThat(result.table("overall").texts("area")).containsExactly("all");
    assertCell(result.table("overall"), "estimate", 0, overall.number(column), 1e-6);
    assertCell(result.table("overall"), "se", 0, overall.number("se_" + column), 1e-4);
    assertCell(result.table("overall"), "direct", 0, overall.number("direct"), 1e-6);
  }

  private static Csv expected(String file, String name, String setting) {
    return Reference.shipped("mixture/expected_" + file + ".csv")
        .where("case", name)
        .where("setting", setting);
  }

  private static void assertCell(
      Table table, String column, int row, double value, double relative) {
    double margin = Double.isNaN(value) ? 0 : relative * Math.abs(value);
    assertThat(table.numbers(column)[row]).as(column).isCloseTo(value, within(margin));
  }

  @Test
  void membershipListsTheUnsampledUnits() {
    Table population = Tables.shuffled(Tables.of(Reference.shipped("mixture/mu281_pps.csv")), 1);
    NodeResult result = call(population).option("inclusion", "pi").option("id", "id").run();
    assertWarns(result, "certain to be sampled", "4 units");
    Table membership = result.table("membership");
    Csv expected = Reference.shipped("mixture/expected_posterior.csv");
    assertThat(membership.rows()).isEqualTo(expected.size());
    for (int row = 0; row < membership.rows(); row++) {
      Csv.Row match =
          expected
              .where("id", membership.column("id").text(row))
              .where("domain", membership.column("area").text(row))
              .only();
      assertThat(membership.numbers("probability")[row])
          .isCloseTo(match.number("probability"), within(1e-6));
    }
    assertThat(call(SMALL).run().table("membership").texts("id")).startsWith("7", "7", "8");
    assertThat(call(SMALL).option("list-membership", "false").run().table("membership").rows())
        .isZero();
  }

  @Test
  void withoutProbabilitiesTheSampleIsSimpleRandom() {
    NodeResult result = call(MUNICIPALITIES).run();
    assertThat(result.warnings()).isEmpty();
    assertThat(result.table("estimates").numbers("estimate"))
        .containsExactly(estimates(call(MUNICIPALITIES).option("inclusion", "pi")), within(1e-8));
    assertThat(Tables.lookUp(result.table("fit"), "jackknife_replicates", "value")).isEqualTo(28);
  }

  @Test
  void scaleAndRedundantAuxiliariesChangeNothing() {
    double[] expected = estimates(call(MUNICIPALITIES));
    for (double factor : new double[] {1e-6, 1e9}) {
      assertThat(estimates(call(mapped(MUNICIPALITIES, "x", "x", x -> x * factor))))
          .containsExactly(expected, within(1e-8));
    }
    Table wider = mapped(mapped(MUNICIPALITIES, "x", "twice", x -> 2 * x + 1), "x", "one", x -> 1);
    NodeResult result = call(wider).option("numeric", "x,twice,one").run();
    assertWarns(result, "Dropped 2", "\"twice\"", "\"one\"");
    assertThat(result.table("estimates").numbers("estimate")).containsExactly(expected);
    assertRefused(call(wider).option("numeric", "one"), "No auxiliary varies", "\"one\"");
  }

  @Test
  void aRowWithoutItsAuxiliaryIsSkippedOrFails() {
    NodeCall call = call(withCell(SMALL, "x", 6, Double.NaN));
    NodeResult result = call.run();
    assertWarns(result, "Skipped 1 row", "row 7");
    assertWarns(result, "for the 11 units");
    assertThat(result.table("membership").texts("id")).startsWith("8");
    assertRefused(call.option("missing", "fail"), "\"x\"", "row 7");
  }

  @Test
  void yesAndNoInAnySpellingStayInRange() {
    Table words =
        SMALL.with(
            Tables.texts("y", "No", "no", "YES", "no", "yes", "yes", "", "", "", "", "", ""));
    Table numbers = mapped(SMALL, "y", "y", y -> Double.isNaN(y) ? y : y == 5 || y > 10 ? 1 : 0);
    assertThat(estimates(call(words))).containsExactly(estimates(call(numbers)));
    Table table = call(words).run().table("estimates");
    assertThat(table.numbers("lower")[0]).isBetween(0.0, 1.0);
    assertThat(table.numbers("upper")[3]).isBetween(0.0, 1.0);
    NodeResult outside = call(withCell(numbers, "x", 11, 200)).option("weighting", "unit").run();
    assertWarns(outside, "cut off", "\"9\"");
    assertThat(outside.table("estimates").numbers("estimate")[3]).isEqualTo(1);
  }

  @Test
  void warnsOfResultsThatNeedCare() {
    NodeResult small = call(SMALL).run();
    assertWarns(small, "pooled", "2 areas", "\"7\"");
    assertThat(small.table("estimates").texts("note").get(0)).contains("pooled");
    assertWarns(
        call(withCell(SMALL, "pi", 8, 0.95)).option("inclusion", "pi").run(), "above 0.9", "row 9");
    assertWarns(
        call(mapped(SMALL, "pi", "pi", pi -> 0.01)).option("inclusion", "pi").run(),
        "about 600",
        "12");
    assertWarns(call(SMALL).option("id", "pi").run(), "repeats an ID in 11 rows");
    assertWarns(
        call(SMALL)
            .option("estimator", "regression-mixture-variance")
            .option("weighting", "unit")
            .run(),
        "unstable");
    assertWarns(call(mapped(SMALL, "x", "x", x -> x < 5 ? 1 : x)).run(), "no spread", "\"7\"");
  }

  @Test
  void errorsThatCannotBeEstimatedAreMissingWithAReason() {
    NodeResult single = call(withCell(SMALL, "domain", 5, 8)).run();
    assertWarns(single, "no standard errors", "\"8\"");
    assertThat(single.table("overall").column("se").isMissing(0)).isTrue();
    assertThat(single.table("overall").texts("note").get(0)).contains("two sampled units");
    Table constant = mapped(SMALL, "y", "y", y -> y < 6 ? 0.1 : y);
    Table table = call(constant).option("pool-small", "false").run().table("estimates");
    assertThat(table.column("se").isMissing(0) && table.column("lower").isMissing(0)).isTrue();
    assertThat(table.texts("note").get(0)).contains("zero");
  }

  @Test
  void anUnfinishedFitWarnsOrFails() {
    NodeCall call = call(MUNICIPALITIES).option("max-iterations", "3");
    NodeResult result = call.run();
    assertWarns(result, "not settled after 3 iterations");
    assertThat(Tables.lookUp(result.table("fit"), "converged", "value")).isZero();
    assertRefused(call.option("if-not-converged", "fail"), "not settled");
  }

  @Test
  void refusesTablesThatAreNotAPopulationWithASample() {
    assertRefused(call(SMALL.take(new int[0])), "no rows");
    assertRefused(call(SMALL.take(new int[] {6, 7, 8})), "no sample");
    assertRefused(call(SMALL.take(new int[] {0, 1, 2, 3, 4})), "nothing to estimate");
    assertRefused(call(SMALL.take(new int[] {0, 1, 2, 7})), "only one area");
    assertRefused(call(withCell(SMALL, "y", 1, Double.NaN)), "\"y\" is missing in row 2");
    assertRefused(call(withCell(SMALL, "y", 7, 3)), "\"domain\" is missing in row 8");
    assertRefused(call(mapped(SMALL, "y", "y", y -> 0 * y)), "all zero");
    assertRefused(call(mapped(SMALL, "y", "y", y -> 0 * y + 4)), "is 4 wherever");
    assertRefused(call(mapped(SMALL, "x", "x", x -> x < 5 ? 1 : 2)), "hardly vary");
    assertRefused(call(withCell(SMALL, "x", 9, Double.POSITIVE_INFINITY)), "row 10", "finite");
    assertRefused(call(withCell(SMALL, "x", 9, 1e200)), "row 10", "too large");
    assertRefused(call(mapped(SMALL, "x", "x", x -> x * 1e-158)), "\"x\"", "too near 0");
  }

  @Test
  void refusesImpossibleProbabilitiesAndRatios() {
    for (double value : new double[] {0, -0.5, 1.5, 1}) {
      assertRefused(
          call(withCell(SMALL, "pi", 7, value)).option("inclusion", "pi"), "\"pi\"", "row 8");
    }
    NodeCall sampleOnly = call(withCell(SMALL, "pi", 7, Double.NaN)).option("inclusion", "pi");
    assertRefused(sampleOnly, "row 8", "every unit");
    assertThat(estimates(sampleOnly.option("weighting", "unit")))
        .containsExactly(estimates(call(SMALL).option("weighting", "unit")));
    assertRefused(
        call(withCell(SMALL, "x", 6, 0)).option("estimator", "ratio"), "row 7", "above 0");
    assertRefused(
        call(SMALL).option("numeric", "x,pi").option("estimator", "ratio"), "one auxiliary");
  }

  @Test
  void refusesTooManyAreas() {
    Table population =
        Table.from(IntStream.range(0, 3000).boxed().toList())
            .number("x", unit -> unit)
            .number("y", unit -> unit < 2500 ? unit : Double.NaN)
            .text("domain", unit -> unit < 2500 ? "area " + unit / 2 : "")
            .build();
    assertRefused(call(population), "2,500 terms", "2,000");
  }

  @Test
  void theViewDrawsEachAreaThroughItsEstimate() {
    NodeResult result = call(MUNICIPALITIES).run();
    List<Series> series = result.report().charts().get(0).panels().get(0).series();
    Table table = result.table("estimates");
    assertThat(series).hasSize(6);
    assertThat(series.get(0).x()).hasSize((int) table.numbers("n")[0]);
    Series line = series.get(1);
    assertThat(line.y()[1]).isEqualTo(table.numbers("estimate")[0]);
    Csv.Row component =
        expected("components", "mu281_srs", "default").where("domain", line.name()).only();
    assertThat((line.y()[2] - line.y()[0]) / (line.x()[2] - line.x()[0]))
        .isCloseTo(component.number("slope"), within(1e-6));
  }
}
