package org.smallarea.nodes.hglm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Tables.lookUp;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Chart;
import org.smallarea.testing.Reference;

/** The node under the rules for input. */
class HglmNodeTest {
  private static final int ROWS = 120;

  /** Row j lies in area 1 + j % 6, and has x = j % 7, the level g and the given y and t. */
  private static NodeCall call(IntFunction<Object> y, IntFunction<Object> t) {
    Stream<String> rows =
        IntStream.range(0, ROWS)
            .mapToObj(
                j ->
                    String.join(
                        ",",
                        String.valueOf(1 + j % 6),
                        String.valueOf(j % 7),
                        j < 30 ? "b" : "a",
                        String.valueOf(y.apply(j)),
                        String.valueOf(t.apply(j))));
    Table sample =
        Tables.parse(Stream.concat(Stream.of("area,x,g,y,t"), rows).toArray(String[]::new));
    return NodeCall.of(new HglmNode())
        .input("sample", sample)
        .option("area", "area")
        .option("response", "y")
        .option("numeric", "x");
  }

  private static NodeCall call(IntFunction<Object> y) {
    return call(y, j -> 1);
  }

  /** Yes for 2 to 17 of an area's 20 rows. */
  private static int answer(int row) {
    return row / 6 * 7 % 20 < 2 + 3 * (row % 6) ? 1 : 0;
  }

  private static NodeCall plain() {
    return call(HglmNodeTest::answer);
  }

  private static void assertSameEstimates(NodeResult expected, NodeResult actual) {
    for (String column : List.of("estimate", "se", "lower", "upper")) {
      assertArrayEquals(
          expected.table("estimates").numbers(column),
          actual.table("estimates").numbers(column),
          1e-8);
    }
  }

  @Test
  void aCleanSampleHasNoWarningAndFourCharts() {
    NodeResult result = plain().run();
    assertThat(result.warnings()).isEmpty();
    assertThat(result.report().summary()).contains("logistic", "Laplace", "120 rows in 6 areas");
    assertThat(result.report().charts())
        .extracting(Chart::title)
        .hasSize(4)
        .last()
        .asString()
        .contains("Q-Q");
  }

  @Test
  void yesAndNoMayBeWrittenInAnyWay() {
    NodeResult expected = plain().run();
    assertSameEstimates(expected, call(j -> answer(j) == 1 ? "YES" : "no").run());
    assertSameEstimates(expected, call(j -> answer(j) == 1).run());
    assertSameEstimates(expected, call(j -> 2 - answer(j)).option("positive", "1").run());
    NodeCall words = call(j -> answer(j) == 1 ? "smoker" : "never");
    assertSameEstimates(expected, words.option("positive", "smoker").run());
    assertRefused(words, "positive");
  }

  @Test
  void missingCellsAreSkippedOrFail() {
    NodeCall call = call(j -> j == 4 ? "" : answer(j));
    assertEquals(1, lookUp(call.run().table("fit"), "rows_skipped", "value"));
    assertEquals(19, lookUp(call.run().table("estimates"), "5", "n"));
    assertRefused(call.option("missing", "fail"), "\"y\"", "row 5");
  }

  @Test
  void rowsWithoutTrialsLeaveTheirAreaUnsampled() {
    NodeResult result =
        call(j -> j % 6 == 0 ? 0 : answer(j), j -> j % 6 == 0 ? 0 : 1)
            .option("trials", "t")
            .input("population", Tables.parse("area,x,t", "1,3,5", "2,3,5"))
            .run();
    assertWarns(result, "Skipped 20 rows", "\"t\" is 0");
    assertWarns(result, "counts the same", "(count)");
    assertArrayEquals(new double[] {0, 20}, result.table("estimates").numbers("n"));
  }

  @Test
  void thePopulationSetsTheAreasAndTheirWeights() {
    Table cells =
        Tables.parse("area,x,N", "new,3,1", "003,0,3", "003,6,1", "002,3,0", "001,3,1", "001,,1");
    NodeResult result = plain().input("population", cells).option("count", "N").run();
    Table estimates = result.table("estimates");
    assertThat(estimates.texts("area")).containsExactly("new", "003", "002", "001");
    assertThat(estimates.texts("note"))
        .satisfiesExactly(
            note -> assertThat(note).contains("No sample"),
            note -> assertThat(note).isEmpty(),
            note -> assertThat(note).contains("count is zero"),
            note -> assertThat(note).contains("skipped"));
    assertThat(lookUp(estimates, "new", "se")).isGreaterThan(2 * lookUp(estimates, "003", "se"));
    assertWarns(result, "not in", "3 areas");
    assertEquals(6, result.table("effects").rows());

    // Under h-likelihood the estimate is the mean at the effect's mode.
    result =
        plain()
            .input("population", cells)
            .option("count", "N")
            .option("method", "h-likelihood")
            .run();
    double level =
        lookUp(result.table("parameters"), "(Intercept)", "estimate")
            + lookUp(result.table("effects"), "003", "effect");
    double slope = lookUp(result.table("parameters"), "x", "estimate");
    assertEquals(
        0.75 / (1 + Math.exp(-level)) + 0.25 / (1 + Math.exp(-level - 6 * slope)),
        lookUp(result.table("estimates"), "003", "estimate"),
        1e-12);
  }

  @Test
  void theFinitePopulationMeanCountsRealUnits() {
    NodeCall call =
        plain()
            .input("population", Tables.parse("area,x,N", "1,3,20", "2,3,1000000", "new,3,2"))
            .option("count", "N");
    NodeResult expected = call.run();
    assertWarns(expected, "expected value", "\"new\"", "finite-population");
    NodeCall finite = call.option("target", "finite-population");
    NodeResult actual = finite.run();
    assertThat(actual.warnings()).noneMatch(warning -> warning.contains("expected value"));
    Table estimates = actual.table("estimates");
    assertEquals(0.1, lookUp(estimates, "1", "estimate"));
    assertThat(estimates.texts("note").get(0)).contains("Every unit");
    assertEquals(
        lookUp(expected.table("estimates"), "2", "se"), lookUp(estimates, "2", "se"), 1e-5);
    assertEquals(0, lookUp(estimates, "new", "lower"));
    assertEquals(1, lookUp(estimates, "new", "upper"));
    assertRefused(finite.option("count", ""), "larger than its population", "(count)");
  }

  @Test
  void theSampleAsPopulationChangesNothing() {
    NodeCall call = HglmReferenceTest.call("epil", Reference::shipped);
    Table sample = Tables.of(Reference.shipped("hglm/epil.csv"));
    assertSameEstimates(
        call.run(), call.input("population", sample).option("count", "weeks").run());
  }

  @Test
  void aHigherConfidenceWidensTheInterval() {
    Table usual = plain().run().table("estimates");
    Table wide = plain().option("confidence", "0.999999").run().table("estimates");
    assertThat(lookUp(wide, "1", "lower")).isStrictlyBetween(0.0, lookUp(usual, "1", "lower"));
    assertThat(lookUp(wide, "6", "upper")).isStrictlyBetween(lookUp(usual, "6", "upper"), 1.0);
  }

  @Test
  void collinearCovariatesAreDropped() {
    NodeResult result =
        call(HglmNodeTest::answer, j -> 1e9 * (j % 7)).option("numeric", "x,t").run();
    assertWarns(result, "Dropped", "\"t\"");
    assertSameEstimates(plain().run(), result);
  }

  @Test
  void aZeroVarianceIsExplained() {
    NodeResult result = call(j -> j / 6 % 2).run();
    assertWarns(result, "area variance is estimated as zero", "too small");
    assertThat(result.table("estimates").texts("note")).allMatch(note -> note.contains("zero"));
    assertThat(result.report().charts()).hasSize(3);
  }

  @Test
  void separationNamesTheTerm() {
    NodeCall call = call(j -> j < 30 ? 0 : answer(j)).option("categorical", "g");
    assertWarns(call.run(), "separation", "\"g=b\"");
    Table estimates =
        call.option("family", "poisson")
            .input("population", Tables.parse("area,x,g", "1,3,a", "2,3,b"))
            .run()
            .table("estimates");
    assertThat(lookUp(estimates, "1", "upper")).isFinite();
    assertThat(estimates.texts("note").get(1)).contains("no finite bound");
  }

  @Test
  void anInfiniteAreaVarianceWarnsOrFails() {
    // Within each area the covariate splits yes from no, but at a different place.
    NodeCall call = call(j -> j % 7 > j % 6 ? 1 : 0);
    assertWarns(call.run(), "did not converge");
    assertEquals(0, lookUp(call.run().table("fit"), "converged", "value"));
    assertRefused(call.option("if-not-converged", "fail"), "did not converge");
  }

  @Test
  void warnsOfModelsThatDoNotSuitTheResponse() {
    assertWarns(call(j -> j % 2).run(), "extremely large");
    assertWarns(call(j -> 30 * answer(j)).option("family", "poisson").run(), "overdispersion");
    assertWarns(plain().option("family", "gaussian").run(), "only 0 and 1");
  }

  @Test
  void impossibleValuesNameTheirRow() {
    assertRefused(call(j -> j == 8 ? 1e200 : j).option("family", "gaussian"), "row 9 ", "rescale");
    assertRefused(call(j -> j), "row 3 ", "gaussian", "(trials)");
    assertRefused(call(j -> j == 8 ? 2 : 0).option("trials", "t"), "row 9 ", "exceed");
    assertRefused(call(j -> j == 8 ? -1 : 2).option("family", "poisson"), "row 9 ");
    assertRefused(call(j -> j == 8 ? 0.5 : 2).option("family", "poisson"), "row 9 ", "whole");
    assertRefused(call(j -> j == 8 ? 0 : j + 1).option("family", "gamma"), "row 9 ", "above 0");
    assertRefused(call(j -> j == 8 ? "Infinity" : j).option("family", "gaussian"), "row 9 ");
    assertRefused(
        call(j -> 1, j -> j == 8 ? 0 : 1).option("family", "poisson").option("exposure", "t"),
        "\"t\"",
        "row 9 ");
    assertRefused(
        plain().input("population", Tables.parse("area,x,N", "1,1,-2")).option("count", "N"),
        "\"N\"",
        "row 1 ");
  }

  @Test
  void samplesThatCannotBeFittedSayWhy() {
    assertRefused(call(j -> 0), "all zero");
    assertRefused(call(j -> 1), "all one");
    assertRefused(call(j -> 0).option("family", "poisson"), "all zero");
    assertRefused(call(j -> 4).option("family", "gamma"), "same value");
    assertRefused(plain().option("area", "t"), "only one area");
    assertRefused(call(HglmNodeTest::answer, j -> j).option("area", "t"), "single observation");
    assertRefused(call(j -> 2 * (j % 7)).option("family", "gaussian"), "exactly");
    assertRefused(call(HglmNodeTest::answer, j -> j % 6).option("categorical", "t"), "apart");
    assertRefused(plain().input("sample", Tables.parse("area,x,y")), "no rows");
    assertRefused(plain().input("population", Tables.parse("area,x", "9,1")), "no area in common");
    assertRefused(
        plain().option("categorical", "g").input("population", Tables.parse("area,x,g", "1,1,c")),
        "\"c\"");
  }

  @Test
  void conjugateEffectsRefuseLaplaceBeforeAnyRowIsRead() {
    assertThatThrownBy(
            plain().option("effects", "conjugate").option("method", "laplace")::configure)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("normal area effects");
  }
}
