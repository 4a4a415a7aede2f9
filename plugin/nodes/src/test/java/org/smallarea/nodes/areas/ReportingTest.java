package org.smallarea.nodes.areas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.nodes.Catalog;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.testing.Reference;

/** Subgroups and regions from one fit, on a survey of schools. */
class ReportingTest {
  private static final Table SAMPLE = Tables.of(Reference.shipped("intervals/schools_sample.csv"));
  private static final Table CELLS =
      withRegion(Tables.of(Reference.shipped("intervals/schools_population.csv")));

  private static Table withRegion(Table table) {
    List<String> regions =
        table.texts("area").stream().map(area -> "R" + Math.floorMod(area.hashCode(), 4)).toList();
    return table.with(TextColumn.of("region", regions));
  }

  private static Table where(Table table, IntPredicate keep) {
    return table.take(IntStream.range(0, table.rows()).filter(keep).toArray());
  }

  private static NodeCall call(String node, String response) {
    return NodeCall.of(Catalog.find(node).orElseThrow())
        .input("sample", SAMPLE)
        .input("population", CELLS)
        .option("area", "area")
        .option("response", response)
        .option("count", "count")
        .option("numeric", "meals")
        .option("categorical", "stratum")
        .option("method", "bayes");
  }

  private static IntFunction<String> key(Table table, String... columns) {
    return row -> Stream.of(columns).map(name -> table.column(name).text(row)).toList().toString();
  }

  private static Map<String, Double> sums(IntFunction<String> key, double[] values) {
    Map<String, Double> sums = new HashMap<>();
    IntStream.range(0, values.length)
        .forEach(row -> sums.merge(key.apply(row), values[row], Double::sum));
    return sums;
  }

  /** Each row's estimate times its population count. */
  private static double[] totals(
      Table estimates, IntFunction<String> ofRow, IntFunction<String> ofCell) {
    Map<String, Double> sizes = sums(ofCell, CELLS.numbers("count"));
    return IntStream.range(0, estimates.rows())
        .mapToDouble(row -> estimates.numbers("estimate")[row] * sizes.get(ofRow.apply(row)))
        .toArray();
  }

  private static void assertSame(Map<String, Double> actual, Map<String, Double> expected) {
    assertThat(actual.keySet()).isEqualTo(expected.keySet());
    expected.forEach(
        (key, total) ->
            assertThat(actual.get(key)).as(key).isCloseTo(total, withinPercentage(1e-7)));
  }

  @ParameterizedTest
  @CsvSource({
    "hglm,target,binomial,auto",
    "hglm,target,binomial,model-mean",
    "hglm,tested,gamma,auto",
    "hglm,tested,poisson,auto",
    "nested-error,score,,auto",
    "nested-error,target,,auto",
    "gp-binomial,target,,auto"
  })
  void subgroupsAndRegionsAddUpToTheAreas(
      String node, String response, String family, String target) {
    NodeCall plain = call(node, response).option("target", target);
    NodeCall call = family == null ? plain : plain.option("family", family);
    NodeResult byArea = call.run();
    Table areas = withRegion(byArea.table("estimates"));
    double[] areaTotals = totals(areas, key(areas, "area"), key(CELLS, "area"));

    NodeResult bySubgroup = call.option("split-by", "stratum").run();
    Table split = bySubgroup.table("estimates");
    assertSame(
        sums(
            key(split, "area"),
            totals(split, key(split, "area", "stratum"), key(CELLS, "area", "stratum"))),
        sums(key(areas, "area"), areaTotals));
    assertSame(
        sums(key(split, "area"), split.numbers("n")), sums(key(areas, "area"), areas.numbers("n")));
    assertClose(
        bySubgroup.table("parameters").numbers("estimate"),
        byArea.table("parameters").numbers("estimate"),
        0);

    Table both =
        call.option("split-by", "stratum").option("report-by", "region").run().table("estimates");
    assertThat(both.rows()).isEqualTo(12);
    assertSame(
        sums(
            key(both, "area"),
            totals(both, key(both, "area", "stratum"), key(CELLS, "region", "stratum"))),
        sums(key(areas, "region"), areaTotals));
  }

  @Test
  void aRegionThatIsTheWholeHasTheOverallFigure() {
    Table nation =
        CELLS.with(
            TextColumn.of("region", CELLS.texts("area").stream().map(area -> "All").toList()));
    NodeResult result =
        call("hglm", "target").input("population", nation).option("report-by", "region").run();
    Table row = result.table("estimates");
    assertThat(row.texts("n")).containsExactly("200");
    assertClose(
        row.numbers("estimate"),
        new double[] {Tables.lookUp(result.table("fit"), "overall", "value")},
        1e-12);
    assertClose(
        row.numbers("se"),
        new double[] {Tables.lookUp(result.table("fit"), "overall_se", "value")},
        1e-12);
    assertWarns(result, "does not know \"region\"", "(categorical)");
  }

  @Test
  void aSubgroupThatTheSampleDoesNotGiveHasNoSampleSizeAndKeepsTheFit() {
    NodeCall call = call("nested-error", "score");
    Table cells = CELLS.with(CELLS.column("stratum").renamed("type"));
    NodeResult result = call.input("population", cells).option("split-by", "type").run();
    assertThat(result.table("estimates").texts("n")).containsOnly("");
    assertWarns(result, "model-mean", "\"type\"");
    assertClose(
        result.table("parameters").numbers("estimate"),
        call.run().table("parameters").numbers("estimate"),
        0);
  }

  @Test
  void theOptionsNeedBayesAndThePopulationsColumn() {
    assertRefused(
        call("hglm", "target").option("method", "auto").option("split-by", "stratum"),
        "(split-by)",
        "bayes");
    assertRefused(
        call("hglm", "target").option("split-by", "weight"), "\"weight\"", "population table");
    assertRefused(call("hglm", "target").option("split-by", "area"), "already have a row");
  }

  /** With a census of one type of school, the others inform the fit but are none of its units. */
  @ParameterizedTest
  @CsvSource({
    "nested-error,score,bayes",
    "nested-error,score,reml",
    "hglm,target,auto",
    "gp-binomial,target,empirical-bayes"
  })
  void sampledRowsOfAForeignLevelAreNotKnownUnits(String node, String response, String method) {
    String type = SAMPLE.texts("stratum").get(0);
    Table own = where(SAMPLE, row -> SAMPLE.column("stratum").text(row).equals(type));
    // The census is that type's sample itself, so each area's mean is known exactly.
    NodeResult result =
        call(node, response)
            .input("population", own)
            .option("count", "")
            .option("method", method)
            .option("target", "finite-population")
            .run();

    Table estimates = result.table("estimates");
    Map<String, Double> totals = sums(key(own, "area"), own.numbers(response));
    assertThat(estimates.texts("exact")).containsOnly("true");
    for (int row = 0; row < estimates.rows(); row++) {
      String area = estimates.column("area").text(row);
      long units = own.texts("area").stream().filter(area::equals).count();
      assertThat(estimates.numbers("estimate")[row] * units)
          .isCloseTo(totals.get(List.of(area).toString()), withinPercentage(1e-9));
    }
    assertWarns(result, "no units with", (SAMPLE.rows() - own.rows()) + " such rows", "split-by");
  }

  @Test
  void automaticTargetSaysWhichConditionFailed() {
    NodeCall call = call("nested-error", "score");
    assertThat(Tables.lookUp(call.run().table("fit"), "finite_population", "value")).isEqualTo(1);
    Map<String, Table> reasons =
        Map.of(
            "not whole numbers", counted(row -> CELLS.numbers("count")[row] + 0.5),
            "larger than its population", counted(row -> row % 2),
            "more than half",
                SAMPLE.with(
                    Tables.numbers(
                        "count",
                        IntStream.range(0, SAMPLE.rows()).mapToDouble(row -> 1).toArray())));
    reasons.forEach(
        (reason, cells) -> {
          NodeResult result = call.input("population", cells).run();
          assertWarns(result, "model-mean", reason);
          assertThat(Tables.lookUp(result.table("fit"), "finite_population", "value")).isZero();
        });
  }

  private static Table counted(IntToDoubleFunction count) {
    return CELLS.with(
        Tables.numbers("count", IntStream.range(0, CELLS.rows()).mapToDouble(count).toArray()));
  }
}
