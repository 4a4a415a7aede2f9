package org.smallarea.nodes.compare;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;

import org.junit.jupiter.api.Test;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

class CompareNodeTest {
  private static final Table ESTIMATES =
      Tables.parse(
          "area,estimate,se,lower,upper,exact,vs_all,vs_all_se",
          "a,10,1,8,14,false,-9,3",
          "b,20,1,18,22,false,1,1",
          "c,21,1,19,23,false,2,1",
          "d,50,,,,false,,",
          "e,,,,,false,,",
          "f,40,,,,true,21,0.5");

  private static final NodeCall CALL = NodeCall.of(new CompareNode()).input("estimates", ESTIMATES);

  @Test
  void comparesWithAThresholdThroughASkewedInterval() {
    NodeResult result = CALL.option("threshold", "18.5").run();
    Table table = result.table("comparison");
    // R: pnorm(c(-8.5 / 4, 1.5 / 2, 2.5 / 2) * qnorm(0.975)).
    assertClose(
        table.numbers("probability_above"),
        new double[] {1.557285e-05, 0.9292155, 0.9928563, NaN, NaN, 1},
        1e-6);
    assertThat(table.texts("verdict"))
        .containsExactly("below", "unclear", "above", "", "", "above");
    assertWarns(result, "rank only", "\"d\"");
    assertWarns(result, "no estimate", "\"e\"");
  }

  @Test
  void comparesWithTheWholeOrAsksForAThreshold() {
    Table table = CALL.run().table("comparison");
    assertClose(
        table.numbers("probability_above"),
        new double[] {0.001349898, 0.8413447, 0.9772499, NaN, NaN, 1},
        1e-6);
    assertThat(table.texts("verdict"))
        .containsExactly("below", "unclear", "above", "", "", "above");
    assertRefused(CALL.input("estimates", Tables.parse("area,estimate", "a,1")), "(threshold)");
  }

  @Test
  void ranksInEitherOrder() {
    Table table = CALL.run().table("comparison");
    assertThat(table.texts("rank")).containsExactly("5", "4", "3", "1", "", "2");
    assertThat(table.texts("rank_lower")).containsExactly("5", "3", "3", "", "", "2");
    assertThat(table.texts("rank_upper")).containsExactly("5", "4", "4", "", "", "2");
    assertThat(CALL.option("order", "lowest-first").run().table("comparison").texts("rank"))
        .containsExactly("1", "2", "3", "5", "", "4");
  }

  @Test
  void eachSubgroupIsRankedApart() {
    Table split =
        Tables.parse(
            "area,age,estimate,lower,upper",
            "a,1,1,0,2",
            "a,2,40,39,41",
            "b,1,9,8,10",
            "b,2,30,29,31");
    NodeCall call = CALL.input("estimates", split).option("threshold", "5");
    assertRefused(call, "\"a\"", "(split-by)");
    Table table = call.option("split-by", "age").run().table("comparison");
    assertThat(table.texts("rank")).containsExactly("2", "1", "1", "2");
    assertThat(table.texts("age")).containsExactly("1", "2", "1", "2");
    assertRefused(call.option("split-by", "estimate"), "column \"estimate\" of its own");
  }

  @Test
  void noticesOtherLevelsAndUnits() {
    NodeCall call =
        CALL.input(
                "estimates",
                Tables.parse(
                    "area,estimate,se,lower,upper",
                    "a,0.5,0.1,0.3355,0.6645",
                    "b,0.3,0.1,0.1355,0.4645"))
            .option("threshold", "0.4");
    assertWarns(call.run(), "narrower", "(confidence)");
    assertThat(call.option("confidence", "0.9").run().warnings()).isEmpty();
    assertWarns(call.option("threshold", "40").run(), "divide it by 100");
    assertRefused(
        CALL.input("estimates", withCell(ESTIMATES, "estimate", 0, 1000)), "row 1", "same units");
  }
}
