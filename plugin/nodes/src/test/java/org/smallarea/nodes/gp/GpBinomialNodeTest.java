package org.smallarea.nodes.gp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;
import static org.smallarea.nodes.Tables.lookUp;
import static org.smallarea.nodes.gp.FixedCase.BINOMIAL;
import static org.smallarea.nodes.gp.FixedCase.CELLS;
import static org.smallarea.nodes.gp.FixedCase.binomial;
import static org.smallarea.nodes.gp.FixedCase.binomialOverSample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.testing.Csv;

class GpBinomialNodeTest {
  private static final NodeResult FITTED = binomial().run();

  private static void assertAsFitted(NodeResult result) {
    for (String column : List.of("n", "estimate", "se")) {
      assertClose(
          result.table("estimates").numbers(column),
          FITTED.table("estimates").numbers(column),
          1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "full"})
  void givenHyperparametersGiveTheReferenceValues(String name) {
    NodeResult result = binomial().input("hyperparameters", FixedCase.hyperparameters(name)).run();

    Csv areas = FixedCase.read("expected_binomial_areas").where("case", name);
    Table estimates = result.table("estimates");
    assertThat(estimates.texts("area")).isEqualTo(areas.texts("area"));
    assertArrayEquals(areas.numbers("estimate"), estimates.numbers("estimate"), 1e-6);
    assertArrayEquals(areas.numbers("se"), estimates.numbers("se"), 1e-6);
    assertArrayEquals(
        FixedCase.read("expected_binomial_cells").where("case", name).numbers("probability"),
        result.table("cells").numbers("probability"),
        1e-6);
    assertThat(lookUp(result.table("fit"), "low_rank", "value")).isZero();
    assertThat(lookUp(result.table("fit"), "iterations", "value")).isZero();
  }

  @Test
  void parametersFedBackGiveTheSameEstimates() {
    Table parameters = FITTED.table("parameters");
    assertThat(parameters.texts("term"))
        .containsExactly(
            "sd_const",
            "sd_linear",
            "sd_cat:group",
            "sd_area",
            "sd_se",
            "length:x1",
            "length:x2",
            "length:group");
    assertAsFitted(binomial().input("hyperparameters", parameters).run());
  }

  @Test
  void theLowRankPathCanBeAskedFor() {
    NodeResult result = binomial().option("path", "low-rank").run();
    assertThat(lookUp(result.table("fit"), "low_rank", "value")).isEqualTo(1);
    assertArrayEquals(
        FITTED.table("estimates").numbers("estimate"),
        result.table("estimates").numbers("estimate"),
        0.003);
  }

  @Test
  void theFinitePopulationMeanKnowsTheSampledUnitsAndLetsTheRestVary() {
    // Area A is sampled in full. B has three more units, all like its first profile.
    int first = BINOMIAL.texts("area").indexOf("B");
    Table units = withCell(BINOMIAL, "trials", first, BINOMIAL.numbers("trials")[first] + 3);
    NodeCall call = binomial().input("population", units).option("count", "trials");
    NodeResult result = call.option("target", "finite-population").run();

    Table estimates = result.table("estimates");
    Csv sample = FixedCase.read("fixed_binomial_train");
    assertEquals(
        total(sample, "A", "successes") / total(sample, "A", "trials"),
        lookUp(estimates, "A", "estimate"),
        1e-12);
    assertThat(lookUp(estimates, "A", "se")).isNaN();
    assertWarns(result, "sampled in full", "\"A\"");
    double p = result.table("cells").numbers("probability")[first];
    double spread = result.table("cells").numbers("probability_se")[first];
    double size = total(sample, "B", "trials") + 3;
    assertEquals(
        (total(sample, "B", "successes") + 3 * p) / size,
        lookUp(estimates, "B", "estimate"),
        1e-12);
    double betaBinomial = Math.sqrt(3 * p * (1 - p) + 3 * 2 * spread * spread);
    assertEquals(1, lookUp(estimates, "B", "se") * size / betaBinomial, 0.005);
    assertRefused(
        call.option("target", "finite-population").option("count", ""),
        "larger than its population");
  }

  private static double total(Csv sample, String area, String column) {
    return Arrays.stream(sample.where("area", area).numbers(column)).sum();
  }

  @Test
  void theModelMeanWarnsOfAnAreaWithFewUnits() {
    double[] counts = CELLS.numbers("count").clone();
    Arrays.setAll(counts, row -> CELLS.column("area").text(row).equals("F") ? 1 : counts[row]);
    NodeResult result =
        binomial().input("population", CELLS.with(new NumberColumn("count", counts))).run();
    assertWarns(result, "finite-population", "1 area: \"F\"");
  }

  @Test
  void shuffledRespondentsInWordsGiveWhatCountsDo() {
    List<Integer> rows = new ArrayList<>();
    List<String> answers = new ArrayList<>();
    for (int row = 0; row < BINOMIAL.rows(); row++) {
      for (int trial = 0; trial < BINOMIAL.numbers("trials")[row]; trial++) {
        rows.add(row);
        answers.add(trial < BINOMIAL.numbers("successes")[row] ? "for" : "against");
      }
    }
    Table respondents =
        BINOMIAL
            .take(rows.stream().mapToInt(i -> i).toArray())
            .with(TextColumn.of("vote", answers));
    NodeCall call =
        FixedCase.overCells(FixedCase.call(new GpBinomialNode(), Tables.shuffled(respondents, 1)))
            .option("response", "vote");
    assertRefused(call, "counts as yes");
    assertAsFitted(call.option("positive", "for").run());
  }

  @Test
  void anUnsampledAreaAndLevelGetWiderErrorsAndWarnings() {
    Table estimates = FITTED.table("estimates");
    assertThat(lookUp(estimates, "F", "n")).isZero();
    int[] notA =
        IntStream.range(0, BINOMIAL.rows())
            .filter(row -> !BINOMIAL.column("area").text(row).equals("A"))
            .toArray();
    Table withoutA =
        binomial()
            .input("sample", BINOMIAL.take(notA))
            .input("hyperparameters", FITTED.table("parameters"))
            .run()
            .table("estimates");
    assertThat(lookUp(withoutA, "A", "se")).isGreaterThan(1.2 * lookUp(estimates, "A", "se"));
    assertWarns(FITTED, "no sample", "\"F\"");
    assertWarns(FITTED, "\"z\"", "\"group\"", "wider errors");
    assertThat(FITTED.warnings()).hasSize(2);
  }

  @Test
  void withoutAPopulationTheCellsAreTheSamplesProfiles() {
    int[] twice = IntStream.range(0, 2 * BINOMIAL.rows()).map(i -> i / 2).toArray();
    NodeResult result = binomialOverSample().input("sample", BINOMIAL.take(twice)).run();

    Table cells = result.table("cells");
    assertThat(cells.schema().names())
        .containsExactly("area", "x1", "x2", "group", "probability", "probability_se");
    assertThat(cells.texts("group")).isEqualTo(BINOMIAL.texts("group"));
    double yes = 0;
    double asked = 0;
    for (int row = 0; BINOMIAL.texts("area").get(row).equals("A"); row++) {
      yes += BINOMIAL.numbers("trials")[row] * cells.numbers("probability")[row];
      asked += BINOMIAL.numbers("trials")[row];
    }
    assertClose(
        new double[] {lookUp(result.table("estimates"), "A", "estimate")},
        new double[] {yes / asked},
        1e-12);
    assertThat(lookUp(result.table("estimates"), "A", "n")).isEqualTo(2 * asked);
  }

  @Test
  void withoutAreaOrCovariatesTheEstimateIsTheSamplesShare() {
    NodeResult result =
        NodeCall.of(new GpBinomialNode())
            .input("sample", Tables.parse("yes,asked", "300,1000"))
            .option("response", "yes")
            .option("trials", "asked")
            .run();
    assertThat(result.table("estimates").texts("area")).containsExactly("all");
    assertClose(result.table("estimates").numbers("estimate"), new double[] {0.3}, 0.002);
    assertClose(
        result.table("estimates").numbers("se"), new double[] {Math.sqrt(0.21 / 1000)}, 0.01);
  }

  @Test
  void aSkippedPopulationRowKeepsItsPlaceInTheCells() {
    NodeResult result = binomial().input("population", withCell(CELLS, "x1", 3, Double.NaN)).run();
    double[] expected = FITTED.table("cells").numbers("probability").clone();
    expected[3] = Double.NaN;
    assertClose(result.table("cells").numbers("probability"), expected, 1e-12);
    assertWarns(result, "Skipped 1 row", "population");
  }

  @Test
  void anAreaWithoutPeopleHasANoteInsteadOfAnEstimate() {
    double[] counts = CELLS.numbers("count").clone();
    Arrays.setAll(counts, row -> CELLS.column("area").text(row).equals("B") ? 0 : counts[row]);
    NodeResult result =
        binomial().input("population", CELLS.with(new NumberColumn("count", counts))).run();
    assertThat(lookUp(result.table("estimates"), "B", "estimate")).isNaN();
    assertWarns(result, "count is zero", "\"B\"");
  }

  @Test
  void uselessCovariatesAndRowsAreDroppedByName() {
    int[] rows = IntStream.rangeClosed(0, BINOMIAL.rows()).map(i -> i % BINOMIAL.rows()).toArray();
    Table sample = withCell(withCell(BINOMIAL.take(rows), "trials", 0, 0), "successes", 0, 0);
    NodeResult result =
        binomial()
            .input("sample", withUseless(sample))
            .input("population", withUseless(CELLS))
            .option("numeric", "x1,x2,doubled")
            .option("categorical", "group,same")
            .run();
    assertAsFitted(result);
    assertWarns(result, "Dropped", "\"doubled\"");
    assertWarns(result, "Dropped", "\"same\"");
    assertWarns(result, "Skipped 1 row", "no answers");
  }

  private static Table withUseless(Table table) {
    return table
        .with(
            new NumberColumn(
                "doubled", Arrays.stream(table.numbers("x1")).map(x -> 2 * x).toArray()))
        .with(TextColumn.of("same", Collections.nCopies(table.rows(), "s")));
  }

  @Test
  void separationIsNamed() {
    double[] yes = BINOMIAL.numbers("trials").clone();
    Arrays.setAll(yes, row -> BINOMIAL.numbers("x1")[row] > 0 ? yes[row] : 0);
    NodeResult result =
        binomial().input("sample", BINOMIAL.with(new NumberColumn("successes", yes))).run();
    assertWarns(result, "separated", "\"x1\"");
    assertThat(lookUp(result.table("fit"), "converged", "value")).isEqualTo(1);
  }

  @Test
  void thePublishedKernelWarnsThatAreasHaveNoEffect() {
    NodeCall call = binomial().option("kernel", "squared-exponential");
    NodeResult result = call.run();
    assertThat(result.table("parameters").texts("term"))
        .containsExactly("sd_se", "length:x1", "length:x2", "length:group");
    assertWarns(result, "variance between areas is zero");
    assertRefused(call.option("numeric", "").option("categorical", ""), "needs a covariate");
  }

  @ParameterizedTest
  @CsvSource({
    "sample, trials, -1, row 3",
    "sample, successes, 99, cannot exceed",
    "sample, x1, Infinity, row 3",
    "sample, trials, 1e12, limit",
    "population, count, -1, row 3",
    "population, x1, 1e9, same units"
  })
  void aBadCellIsRefused(String port, String column, double value, String words) {
    Table table = withCell(port.equals("sample") ? BINOMIAL : CELLS, column, 2, value);
    assertRefused(binomial().input(port, table), column, words);
  }

  @Test
  void aSampleThatCannotBeModelledIsRefused() {
    Table noYes = BINOMIAL.with(new NumberColumn("successes", new double[BINOMIAL.rows()]));
    assertRefused(binomial().input("sample", noYes), "all zero");
    assertRefused(binomial().input("sample", BINOMIAL.take(new int[] {0, 1})), "only one area");
    assertRefused(binomial().input("sample", BINOMIAL.take(new int[0])), "no rows");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "length:x9,1 | sd_cat:group",
        "sd_se,2 | earlier row",
        "length:x1,0 | above 0",
        "sd_area,-1 | 0 or more",
        "sd_area,1000 | at most 100",
        "sd_area, | missing"
      })
  void aBadHyperparameterIsRefused(String row, String words) {
    Table table = Tables.parse("term,estimate", "sd_se,1", row);
    assertRefused(binomial().input("hyperparameters", table), "row 2", words);
  }

  @Test
  void hyperparametersThatLeaveThingsOutAreFlagged() {
    assertRefused(
        binomial().input("hyperparameters", Tables.parse("term,estimate", "length:x1,1")),
        "could learn nothing");
    assertWarns(
        binomial().input("hyperparameters", FixedCase.hyperparameters("plain")).run(),
        "no effect",
        "\"group\"");
  }

  @Test
  void manyProfilesTakeTheLowRankPathAndUnfamiliarCellsGetANote() {
    Random random = new Random(1);
    Table sample =
        Table.from(IntStream.range(0, 2100).boxed().toList())
            .whole("area", row -> row % 2)
            .number("time", row -> row / 2100.0)
            .whole("y", row -> random.nextDouble() < 0.5 + 0.3 * Math.sin(row / 300.0) ? 1 : 0)
            .build();
    NodeCall call =
        NodeCall.of(new GpBinomialNode())
            .input("sample", sample)
            .input("population", Tables.parse("area,time", "0,0.225", "1,4"))
            .input(
                "hyperparameters",
                Tables.parse(
                    "term,estimate", "sd_const,5", "sd_area,0.1", "sd_se,1", "length:time,1"))
            .option("area", "area")
            .option("response", "y")
            .option("numeric", "time");
    NodeResult result = call.run();

    assertThat(lookUp(result.table("fit"), "low_rank", "value")).isEqualTo(1);
    assertThat(lookUp(result.table("estimates"), "0", "estimate")).isBetween(0.75, 0.85);
    assertWarns(result, "coarse", "1 area: \"1\"");
    assertRefused(call.option("numeric", "").option("categorical", "time"), "limit is 2,000");
  }
}
