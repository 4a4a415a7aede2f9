package org.smallarea.nodes.ebp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;
import static org.smallarea.nodes.ebp.PovertyCases.CENSUS;
import static org.smallarea.nodes.ebp.PovertyCases.SURVEY;
import static org.smallarea.nodes.ebp.PovertyCases.named;
import static org.smallarea.nodes.ebp.PovertyCases.row;
import static org.smallarea.nodes.ebp.PovertyCases.where;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;

class EbpNodeTest {
  private static final NodeCall CALL = named("log-shift").option("replicates", "20");

  @Test
  void laysOutItsTables() {
    NodeResult result = CALL.option("percentiles", "99,1").option("size", "size").run();
    Table groups = result.table("groups");
    assertThat(groups.texts("quantity"))
        .containsExactly(
            "mean",
            "head-count",
            "poverty-gap",
            "poverty-severity",
            "gini",
            "quintile-share",
            "p1",
            "p99");
    assertThat(groups.texts("aggregation"))
        .containsExactly("mean", "mean", "mean", "mean", "none", "none", "none", "none");
    assertThat(groups.texts("area")).containsOnly("all");
    assertThat(groups.numbers("n")).containsOnly(603);
    assertThat(groups.numbers("people"))
        .containsOnly(Vectors.dot(CENSUS.numbers("count"), CENSUS.numbers("size")));
    assertThat(note(result, "A03", "mean")).contains("No sample");
    assertThat(row(result.table("estimates"), "A03", "mean").numbers("gamma")).containsOnly(0);
    assertThat(note(result, "A04", "gini")).contains("Under 100 units");
    assertThat(note(result, "A04", "mean")).doesNotContain("Under 100");
  }

  @Test
  void theCensusMayComeInAnyOrderAndBatchesOrAsUnits() {
    Table expected = CALL.run().table("estimates");
    Table units =
        CENSUS.take(
            IntStream.range(0, CENSUS.rows())
                .flatMap(
                    row -> IntStream.generate(() -> row).limit((long) CENSUS.numbers("count")[row]))
                .toArray());
    Table found =
        CALL.input("population", Tables.shuffled(units, 1))
            .input("sample", Tables.shuffled(SURVEY, 2))
            .option("count", "")
            .run(RunContext.standard().withThreads(3), 999)
            .table("estimates");
    for (String area : List.of("A01", "A03", "A11", "A24")) {
      for (String column : List.of("estimate", "se", "upper")) {
        assertClose(
            where(found, "area", area).numbers(column),
            where(expected, "area", area).numbers(column),
            1e-5);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"log-shift,1e-6", "box-cox,1e9", "none,1e9"})
  void theCurrencyChangesNoShare(String transformation, double rate) {
    NodeCall call = CALL.option("transformation", transformation);
    Table expected = where(call.run().table("estimates"), "quantity", "poverty-gap");
    NodeResult other =
        call.input("sample", changed(changed(SURVEY, "income", y -> y * rate), "x1", x -> 1e7 + x))
            .input("population", changed(CENSUS, "x1", x -> 1e7 + x))
            .option("line", Double.toString(10000 * rate))
            .run();
    Table found = where(other.table("estimates"), "quantity", "poverty-gap");
    assertClose(found.numbers("estimate"), expected.numbers("estimate"), 1e-5);
    assertClose(found.numbers("se"), expected.numbers("se"), 1e-4);
  }

  @Test
  void aSampledAreaOutsideThePopulationInformsTheFit() {
    NodeResult result =
        CALL.input(
                "population", where(CENSUS, row -> !CENSUS.column("area").text(row).equals("A01")))
            .run();
    assertWarns(result, "not in", "A01");
    assertClose(
        result.table("parameters").numbers("estimate"),
        CALL.run().table("parameters").numbers("estimate"),
        1e-5);
    assertThat(result.table("estimates").texts("area")).doesNotContain("A01");
  }

  @Test
  void takesMoreSampleThanPopulationAndAreasWithNoPeople() {
    Table few = where(CENSUS, row -> row < 200);
    String emptied = few.column("area").text(0);
    double[] counts = few.numbers("count").clone();
    Arrays.setAll(counts, row -> few.column("area").text(row).equals(emptied) ? 0 : counts[row]);
    NodeResult result = CALL.input("population", few.with(Tables.numbers("count", counts))).run();
    assertThat(where(result.table("estimates"), "area", emptied).numbers("estimate"))
        .containsOnly(Double.NaN);
    assertThat(note(result, emptied, "gini")).contains("count is zero");
    assertThat(note(result, "A01", "mean")).contains("not taken as known");
  }

  @Test
  void weightsMayBeSmallOrZeroAndAnAreaMayHaveOneRow() {
    int first = SURVEY.texts("area").indexOf("A01");
    IntPredicate kept = row -> row == first || !SURVEY.column("area").text(row).equals("A01");
    double[] weights = SURVEY.numbers("weight").clone();
    Arrays.setAll(weights, row -> kept.test(row) ? weights[row] / 1e4 : 0);
    NodeCall call = CALL.option("weight", "weight");
    NodeResult found = call.input("sample", SURVEY.with(Tables.numbers("weight", weights))).run();
    Table expected = call.input("sample", where(SURVEY, kept)).run().table("estimates");
    assertClose(found.table("estimates").numbers("estimate"), expected.numbers("estimate"), 1e-6);
    assertEquals(
        SURVEY.rows() - where(SURVEY, kept).rows(),
        Tables.lookUp(found.table("fit"), "rows_skipped", "value"));
    assertRefused(call.input("sample", withCell(SURVEY, "weight", 4, -1)), "row 5", "0 or more");
  }

  @Test
  void onlyTheEstimatedShiftTakesAnyIncome() {
    NodeCall indebted = CALL.input("sample", changed(SURVEY, "income", y -> y - 14000));
    NodeResult result = indebted.option("line", "500").run();
    assertWarns(result, "Negative incomes", "above 1");
    assertThat(row(result.table("estimates"), "A01", "quintile-share").numbers("estimate"))
        .containsOnly(Double.NaN);
    assertThat(note(result, "A01", "quintile-share")).contains("Undefined");
    assertRefused(indebted.option("transformation", "log"), "row 1", "log-shift", "(shift)");
    assertRefused(
        indebted.option("line", "").input("sample", changed(SURVEY, "income", y -> y - 2e4)),
        "median",
        "(line)");
    assertWarns(
        CALL.input("sample", changed(SURVEY, "income", y -> y < 7000 ? 0 : y)).run(),
        "least value, 0");
  }

  @Test
  void aRatioThatFailsOnlyInReplicatesLosesItsError() {
    Table estimates = named("none").option("replicates", "50").run().table("estimates");
    Table lost =
        where(estimates, row -> estimates.column("note").text(row).contains("some replicates"));
    assertThat(lost.texts("quantity")).containsOnly("quintile-share", "gini");
    assertThat(lost.numbers("se")).containsOnly(Double.NaN);
    assertThat(lost.numbers("estimate")).doesNotContain(Double.NaN);
  }

  @Test
  void holdsIncomesAtBoxCoxsPole() {
    Table pareto =
        changed(SURVEY, "income", y -> 1e4 / Math.max(0.02, 1 - 0.55 * Math.log(y / 14000)));
    NodeResult result = CALL.option("transformation", "box-cox").input("sample", pareto).run();
    assertThat(Tables.lookUp(result.table("parameters"), "lambda", "estimate")).isNegative();
    assertWarns(result, "held at its limit");
    double cap = 10 * StatUtils.max(pareto.numbers("income"));
    assertThat(StatUtils.max(result.table("estimates").numbers("estimate")))
        .isLessThanOrEqualTo(cap);
  }

  @Test
  void warnsOfAResponseThatNoShiftMakesNormal() {
    NodeResult result = CALL.input("sample", changed(SURVEY, "income", y -> 2e5 - y)).run();
    assertWarns(result, "upper end of its range");
    assertWarns(result, "far from normal", "skewness");
  }

  @Test
  void aLineBelowEveryIncomeHasNoPoor() {
    NodeResult result = CALL.options("transformation=log shift=-500 line=400").run();
    Table counts = where(result.table("estimates"), "quantity", "head-count");
    assertThat(counts.numbers("estimate")).containsOnly(0);
    assertThat(counts.numbers("se")).containsOnly(Double.NaN);
    assertThat(note(result, "A01", "poverty-gap")).contains("line is below");
  }

  @Test
  void warnsOfAnAreaVarianceOfZero() {
    List<String> areas =
        IntStream.range(0, 200).mapToObj(row -> row < 100 ? "A01" : "A02").toList();
    Table twins =
        SURVEY
            .take(IntStream.range(0, 200).map(row -> row % 100).toArray())
            .with(TextColumn.of("area", areas));
    NodeResult result = CALL.input("sample", twins).run();
    assertWarns(result, "variance is estimated at zero", "too small");
    assertEquals(0, Tables.lookUp(result.table("fit"), "icc", "value"));
  }

  @Test
  void holdsAFarPredictionAtItsBound() {
    NodeResult far = CALL.input("population", withCell(CENSUS, "x1", 6, 500)).run();
    NodeResult further = CALL.input("population", withCell(CENSUS, "x1", 6, 5000)).run();
    assertWarns(far, "row 7", "held at 20");
    assertClose(
        further.table("estimates").numbers("estimate"),
        far.table("estimates").numbers("estimate"),
        1e-4);
  }

  @Test
  void checksWhatThePopulationsRowsAre() {
    List<String> areas = CENSUS.texts("area");
    Table means = CENSUS.take(areas.stream().distinct().mapToInt(areas::indexOf).toArray());
    assertWarns(CALL.input("population", means).option("count", "").run(), "area means");
    assertWarns(
        CALL.input("population", changed(CENSUS, "x1", x -> x + 0.6)).run(),
        "\"x1\"",
        "define it differently");
    assertRefused(
        CALL.input("population", changed(CENSUS, "count", n -> n / 11234)), "look like shares");
    assertRefused(
        CALL.option("size", "size").input("population", withCell(CENSUS, "size", 2, -1)),
        "row 3",
        "0 or more");
    assertRefused(CALL.option("group", "school"), "is in both", "one group");
  }

  @Test
  void refusesWhatDeterminesNoModel() {
    assertRefused(CALL.option("replicates", "19"), "at least 20");
    assertRefused(CALL.option("percentiles", "50,100"), "1 to 99");
    List<String> areas = SURVEY.texts("area");
    assertRefused(
        CALL.input(
            "sample", SURVEY.take(areas.stream().distinct().mapToInt(areas::indexOf).toArray())),
        "several differing rows");
    Table exact = SURVEY.with(changed(SURVEY, "x1", Math::exp).column("x1").renamed("income"));
    assertRefused(CALL.option("transformation", "log").input("sample", exact), "hardly varies");
    Table copied = SURVEY.with(SURVEY.column("area").renamed("school"));
    assertRefused(
        CALL.input("sample", copied)
            .input("population", copied.with(copied.column("size").renamed("count"))),
        "how areas differ");
  }

  private static String note(NodeResult result, String area, String quantity) {
    return row(result.table("estimates"), area, quantity).texts("note").get(0);
  }

  private static Table changed(Table table, String column, DoubleUnaryOperator change) {
    return table.with(
        Tables.numbers(column, Arrays.stream(table.numbers(column)).map(change).toArray()));
  }
}
