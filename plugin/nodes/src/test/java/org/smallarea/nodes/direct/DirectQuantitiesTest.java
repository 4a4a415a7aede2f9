package org.smallarea.nodes.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;
import static org.smallarea.nodes.direct.RealSurveyReferenceTest.CALL;
import static org.smallarea.nodes.direct.RealSurveyReferenceTest.SAMPLE;
import static org.smallarea.nodes.direct.RealSurveyReferenceTest.replicated;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.benchmark.BenchmarkNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** Subgroups, the further quantities and replicate weights, beyond their reference values. */
class DirectQuantitiesTest {
  private static final NodeCall DESIGN =
      CALL.option("stratum", "stratum").option("psu", "psu").option("fpc", "fpc");

  private static Table estimates(NodeCall call) {
    return call.run().table("estimates");
  }

  /** R: svyby(~income, ~area + tenure, design, svymean), and svymean. */
  @Test
  void subgroupsAndTheWholeAreDomainsOfTheOneDesign() {
    Table split = estimates(DESIGN.option("split-by", "tenure"));
    assertThat(split.texts("tenure")).startsWith("free", "owner", "tenant", "free");
    assertThat(split.texts("area").get(1)).isEqualTo("R1");
    assertThat(split.numbers("estimate")[1]).isCloseTo(1153.72867996, within(1e-8));
    assertThat(split.numbers("se")[1]).isCloseTo(101.678959869, within(1e-8));
    Table whole = estimates(DESIGN.option("area", ""));
    assertThat(whole.texts("area")).containsExactly("all");
    assertClose(whole.numbers("estimate"), new double[] {1535.894618}, 1e-9);
    assertClose(whole.numbers("se"), new double[] {83.41828}, 1e-7);
  }

  @Test
  void subgroupTotalsAddUpToTheirArea() {
    double[] areas = estimates(DESIGN.option("quantity", "total")).numbers("estimate");
    double[] split =
        estimates(DESIGN.option("quantity", "total").option("split-by", "tenure"))
            .numbers("estimate");
    for (int area = 0; area < areas.length; area++) {
      assertThat(Arrays.stream(split, 3 * area, 3 * area + 3).filter(Double::isFinite).sum())
          .isCloseTo(areas[area], withinPercentage(1e-10));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mean", "quantiles", "poverty-gap", "gini"})
  void rowOrderThreadsAndTheWeightsScaleDoNotMatter(String quantity) {
    NodeCall call =
        replicated("sdr", "sdr")
            .option("quantity", quantity)
            .option("interval", "small-sample")
            .input("population", Tables.parse("area", "R1", "R2", "R3", "R4", "R5", "R6"));
    Table expected = call.run(RunContext.standard().withThreads(1)).table("estimates");
    assertThat(call.run(RunContext.standard().withThreads(3)).table("estimates").numbers("se"))
        .containsExactly(expected.numbers("se"));
    Table other = Tables.shuffled(SAMPLE, 1);
    for (String name : SAMPLE.schema().names()) {
      if (name.startsWith("sdr") || name.equals("weight")) {
        other = other.with(times(other, name, 1e-6));
      }
    }
    Table actual = estimates(call.input("sample", other));
    for (String column : List.of("estimate", "se", "lower", "upper", "deff")) {
      assertClose(actual.numbers(column), expected.numbers(column), 1e-9);
    }
  }

  private static Column times(Table table, String column, double factor) {
    return new NumberColumn(
        column, Arrays.stream(table.numbers(column)).map(w -> w * factor).toArray());
  }

  @Test
  void theViewStatesTheCentreAndTheScale() {
    assertThat(replicated("sdr", "sdr").run().report().summary())
        .contains("32 replicate weights", "from the estimate", "0.125");
  }

  @Test
  void anAreaThatAReplicateLeavesOutIsNoted() {
    assertWarns(replicated("brr", "brr").run(), "some replicates", "1 area: \"R6\"");
  }

  @Test
  void refusesReplicatesThatCannotBeRight() {
    NodeCall call = replicated("brr", "brr");
    assertRefused(replicated("brr", "unset"), "(replicate-method)", "sdr");
    assertRefused(replicated("jkn", "jkn"), "(replicate-factors)");
    assertRefused(call.option("replicate-factors", "1,2"), "16 numbers", "there are 2");
    assertRefused(call.option("replicate-factors", "1,-2"), "(replicate-factors)", "-2");
    assertRefused(call.option("psu", "psu"), "(psu)");
    assertRefused(call.option("weight", ""), "(weight)");
    assertRefused(call.option("fay", "1"), "under 1");
    assertRefused(call.option("replicate-weights", "brr1"), "at least 2");
    assertRefused(
        call.option("replicate-weights", "weight,brr1,brr2"), "\"weight\"", "main weight");
    assertRefused(
        call.input("sample", withCell(SAMPLE, "brr3", 4, Double.NaN)), "\"brr3\"", "row 5");
    assertRefused(call.input("sample", SAMPLE.with(times(SAMPLE, "weight", 60))), "multipliers");
  }

  @Test
  void whatIsNotDefinedIsMissingWithItsReason() {
    Table sample =
        Tables.parse(
            "area,income,x,weight",
            "a,-5,1,1",
            "a,2,-1,1",
            "b,-9,2,1",
            "b,10,2,1",
            "c,4,1,1",
            "c,4,1,1");
    NodeCall call = CALL.input("sample", sample);
    Table ginis = estimates(call.option("quantity", "gini"));
    assertClose(ginis.numbers("estimate"), new double[] {Double.NaN, 9.5, 0}, 1e-12);
    assertThat(ginis.texts("note").get(0)).contains("zero or less");
    assertThat(ginis.texts("note").get(1)).contains("above 1");
    assertThat(
            estimates(call.option("quantity", "ratio").option("denominator", "x"))
                .texts("note")
                .get(0))
        .contains("denominator");
    assertRefused(
        call.input("sample", withCell(sample, "income", 1, 0)).option("quantity", "head-count"),
        "median",
        "(line)");
    assertWarns(call.option("quantity", "head-count").option("line", "5000").run(), "Everyone");
    assertRefused(call.option("quantity", "quantiles").option("percentiles", "50,100"), "1 to 99");
  }

  @Test
  void onlyWhatAveragesOrAddsUpCanBeBenchmarked() {
    NodeCall benchmark =
        NodeCall.of(new BenchmarkNode())
            .input("population", SAMPLE)
            .option("area", "area")
            .option("count", "weight")
            .option("target", "0.3");
    for (String quantity : List.of("gini", "quantiles")) {
      Table table = estimates(DESIGN.option("quantity", quantity).option("percentiles", "50"));
      assertRefused(benchmark.input("estimates", table), "cannot be benchmarked");
    }
    Table poor = estimates(DESIGN.option("quantity", "head-count"));
    Table whole = estimates(DESIGN.option("quantity", "head-count").option("area", ""));
    assertThat(
            estimates(benchmark.input("estimates", poor).input("targets", whole))
                .numbers("adjustment"))
        .containsOnly(new double[] {0}, within(1e-12));
  }
}
