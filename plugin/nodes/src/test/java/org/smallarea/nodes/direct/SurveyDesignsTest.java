package org.smallarea.nodes.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.benchmark.BenchmarkNode;
import org.smallarea.nodes.fayherriot.FayHerriotNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Reference;

/** Weights of zero and below, and areas that were counted in full. */
class SurveyDesignsTest {
  private static NodeCall call(Table sample, String response) {
    return NodeCall.of(new DirectNode())
        .input("sample", sample)
        .option("area", "area")
        .option("response", response);
  }

  private static Table file(String name) {
    return Tables.of(Reference.shipped("inputs/" + name + ".csv"));
  }

  private static NodeCall model(Table direct) {
    return NodeCall.of(new FayHerriotNode())
        .input("sample", direct)
        .option("area", "area")
        .option("response", "estimate")
        .option("se", "se");
  }

  private static Table estimates(NodeCall call) {
    return call.run().table("estimates");
  }

  @Test
  void rowsOfWeightZeroDoNotCount() {
    NodeResult result = call(file("zero-weights"), "level").option("weight", "weight").run();
    Table direct = result.table("estimates");
    assertThat(direct.numbers("n")).containsExactly(2, 3, 10, 10, 9, 8);
    assertThat(direct.numbers("psus")).containsExactly(2, 3, 10, 10, 9, 8);
    assertWarns(result, "18 rows", "zero");
    // R: metafor, with the variances s²/n for s² = Σn²v / Σ(n − 1).
    assertThat(estimates(model(direct).option("smoothing", "pooled")).numbers("estimate"))
        .startsWith(new double[] {58.534008, 45.671480}, within(1e-5));
  }

  @Test
  void thoseOutsideASubsampleNeedNoAnswer() {
    NodeCall call =
        call(Tables.parse("area,w,y", "a,4,1", "a,0,", "a,0,9", "a,4,0", "b,8,1", "b,8,0"), "y")
            .option("weight", "w")
            .option("missing", "fail");
    Table shares = estimates(call.option("interval", "korn-graubard"));
    assertThat(shares.numbers("estimate")).containsExactly(0.5, 0.5);
    assertThat(shares.numbers("df")).containsExactly(1, 1);
    assertThat(estimates(call.option("quantity", "total")).texts("note")).containsOnly("");
  }

  @Test
  void negativeWeightsAreUsedWithAWarning() {
    NodeResult result = call(file("negative-weight"), "hours").option("weight", "weight").run();
    assertThat(Tables.lookUp(result.table("estimates"), "Ash", "estimate"))
        .isCloseTo(37.23077, within(1e-5));
    assertThat(Tables.lookUp(result.table("estimates"), "Ash", "se"))
        .isCloseTo(0.8366645, within(1e-7));
    assertWarns(result, "negative", "row 2", "-0.6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"normal", "small-sample", "korn-graubard"})
  void whatNegativeWeightsSpoilIsNoted(String interval) {
    Table sample = Tables.parse("area,w,y", "a,9,1", "a,-1,0", "a,3,1", "b,-2,1", "b,1,0");
    Table table = estimates(call(sample, "y").option("weight", "w").option("interval", interval));
    assertClose(table.numbers("estimate"), new double[] {12 / 11.0, Double.NaN}, 1e-12);
    assertThat(table.numbers("upper")[0]).isGreaterThan(12 / 11.0);
    assertThat(table.texts("note").get(0)).contains("outside 0 to 1");
    assertThat(table.texts("note").get(1)).contains("zero or less");
    assertRefused(
        call(withCell(sample, "w", 0, -99), "y").option("weight", "w"), "row 1", "more than 0");
  }

  @Test
  void anAreaWhoseUnitsWereAllTakenIsExact() {
    NodeResult result =
        call(file("full-count"), "staff").option("stratum", "area").option("fpc", "firms").run();
    assertThat(result.warnings()).singleElement().asString().contains("in full", "\"Ash\"");
    for (Table table :
        List.of(result.table("estimates"), estimates(model(result.table("estimates"))))) {
      assertThat(table.numbers("estimate")[0]).isEqualTo(93.75);
      assertThat(table.texts("exact")).containsOnlyOnce("true").startsWith("true");
    }
  }

  private static List<String> exact(String... rows) {
    Table sample =
        Tables.parse(
            Stream.concat(Stream.of("area,stratum,f,w,y"), Stream.of(rows)).toArray(String[]::new));
    return estimates(
            call(sample, "y").option("stratum", "stratum").option("fpc", "f").option("weight", "w"))
        .texts("exact");
  }

  @Test
  void anAreaIsExactOnlyIfNoUnitCanHaveBeenMissed() {
    String[] rest = {"b,3,0.1,10,4", "b,3,0.1,10,6"};
    assertThat(exact("a,1,1,1,5", "a,2,1,1,7", rest[0], rest[1])).containsExactly("true", "false");
    assertThat(exact("a,1,1,1,5", "a,1,1,1,", rest[0], rest[1])).containsOnly("false");
    assertThat(exact("a,1,1,2,5", "a,1,1,2,7", rest[0], rest[1])).containsOnly("false");
    // The sampled stratum spans areas, so it may have units in the first one too.
    assertThat(exact("a,1,1,1,5", "a,1,1,1,7", rest[0], "c,3,0.1,10,6")).containsOnly("false");
    assertThat(exact("a,a,1,1,5", "a,a,1,1,7", rest[0], "c,3,0.1,10,6")).startsWith("true");
    assertThat(exact("a,1,1,1,5", "b,1,1,1,7", "b,1,1,1,8")).containsOnly("true");
  }

  @Test
  void totalsFromOnesOwnTableAddUpToTheirTarget() {
    Table totals = file("area-totals");
    NodeCall benchmark =
        NodeCall.of(new BenchmarkNode())
            .input(
                "estimates",
                estimates(model(totals).option("response", "jobless").option("numeric", "people")))
            .input("population", totals)
            .option("area", "area")
            .option("count", "people")
            .option("target", "10000");
    assertWarns(benchmark.run(), "closer to their sum", "(aggregation)");
    Table table = estimates(benchmark.option("aggregation", "sum"));
    assertThat(table.numbers("estimate")[0]).isCloseTo(823.1267, within(1e-4));
    assertThat(Arrays.stream(table.numbers("estimate")).sum()).isCloseTo(10_000, within(1e-9));
    assertThat(table.texts("aggregation")).containsOnly("sum");
  }
}
