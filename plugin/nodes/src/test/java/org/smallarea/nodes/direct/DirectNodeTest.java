package org.smallarea.nodes.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.output.Note;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

class DirectNodeTest {
  /**
   * PSU codes repeat across strata, and stratum 3 has one PSU. Expected values are survey 4.1-1's.
   */
  private static final Table SAMPLE =
      Tables.parse(
          "area,stratum,psu,w,y,N",
          "a,1,1,10,3,20",
          "a,1,1,12,5,20",
          "b,1,1,10,4,20",
          "a,1,2,14,8,20",
          "b,1,2,9,1,20",
          "b,1,3,11,6,20",
          "a,2,1,20,2,9",
          "b,2,2,25,7,9",
          "a,2,2,22,9,9",
          "a,3,1,30,6,4",
          "b,3,1,31,2,4");

  private static final Table TWO_STRATA = SAMPLE.take(IntStream.range(0, 9).toArray());

  private static NodeCall call(Table sample) {
    return NodeCall.of(new DirectNode())
        .input("sample", sample)
        .option("area", "area")
        .option("response", "y")
        .option("stratum", "stratum")
        .option("psu", "psu")
        .option("weight", "w")
        .option("fpc", "N");
  }

  private static void assertColumn(NodeCall call, String column, double... expected) {
    assertThat(call.run().table("estimates").numbers(column))
        .containsExactly(expected, within(1e-10));
  }

  @Test
  void singlePsuRulesAgreeWithSurvey() {
    NodeCall adjust = call(SAMPLE).option("single-psu", "adjust");
    assertColumn(adjust, "se", 1.29921829953319, 1.09015335688886);
    assertColumn(adjust.option("quantity", "total"), "se", 229.555754544390, 169.643727984398);
    NodeCall certainty = call(SAMPLE).option("single-psu", "certainty");
    assertColumn(certainty, "se", 1.297720467535639, 0.872653886212941);
    assertColumn(certainty.option("quantity", "total"), "se", 168.510665669697, 160.922324257526);
    assertThat(certainty.run().warnings()).singleElement().asString().contains("1 stratum (\"3\")");
    assertThatThrownBy(call(SAMPLE)::run)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("\"3\"", "single-psu");
  }

  @Test
  void weightsFollowFromTheCorrection() {
    NodeCall total = call(TWO_STRATA).option("weight", "").option("quantity", "total");
    assertColumn(total, "estimate", 156.166666666667, 104.833333333333);
    assertColumn(total, "se", 56.4759043998215, 38.5944008604587);
    Table shares =
        TWO_STRATA.with(Tables.numbers("N", .15, .15, .15, .15, .15, .15, 2. / 9, 2. / 9, 2. / 9));
    assertColumn(total.input("sample", shares), "se", 56.4759043998215, 38.5944008604587);
  }

  @Test
  void aSkippedRowsPsuStaysInTheDesign() {
    Table sample = TWO_STRATA.with(Tables.numbers("y", 3, 5, 4, 8, 1, Double.NaN, 2, 7, 9));
    assertColumn(
        call(sample).option("fpc", "").option("quantity", "total"),
        "se",
        188.488726453335,
        178.734439882189);
  }

  @Test
  void refusesACorrectionThatCannotBeOne() {
    assertThatThrownBy(
            call(TWO_STRATA.with(Tables.numbers("N", 20, 20, 21, 20, 20, 20, 9, 9, 9)))::run)
        .hasMessageContainingAll("row 3", "same throughout");
    assertThatThrownBy(call(TWO_STRATA.with(Tables.numbers("N", 2, 2, 2, 2, 2, 2, 9, 9, 9)))::run)
        .hasMessageContaining("3 units were drawn from stratum \"1\"");
  }

  @Test
  void anAreaWithoutWeightOrVariationSaysSo() {
    Table sample =
        Tables.parse(
            "area,w,y",
            "none,0,1",
            "none,0,2",
            "flat,0,7",
            "flat,0.3,0.1",
            "flat,0.7,0.1",
            "flat,1.1,0.1");
    Table estimates =
        NodeCall.of(new DirectNode())
            .input("sample", sample)
            .option("area", "area")
            .option("response", "y")
            .option("weight", "w")
            .run()
            .table("estimates");
    assertThat(estimates.texts("estimate")).containsExactly("", "0.1");
    assertThat(estimates.texts("se")).containsExactly("", "");
    assertThat(estimates.texts("lower")).containsExactly("", "");
    assertThat(estimates.texts("note"))
        .containsExactly("All its weights are zero.", Note.ZERO_ERROR.text());
  }

  @Property(tries = 20, seed = "1")
  void rowOrderAndTheOriginOfTheResponseDoNotMatter(@ForAll long seed) {
    Table expected = call(TWO_STRATA).run().table("estimates");
    Table shifted =
        TWO_STRATA.with(
            new NumberColumn(
                "y", Arrays.stream(TWO_STRATA.numbers("y")).map(y -> y + 1e9).toArray()));
    Table actual = call(Tables.shuffled(shifted, seed)).run().table("estimates");
    for (String area : List.of("a", "b")) {
      assertThat(Tables.lookUp(actual, area, "se"))
          .isCloseTo(Tables.lookUp(expected, area, "se"), within(1e-12));
      assertThat(Tables.lookUp(actual, area, "estimate") - 1e9)
          .isCloseTo(Tables.lookUp(expected, area, "estimate"), within(1e-6));
    }
  }

  @Test
  void aTotalSaysThatItLacksItsSkippedRows() {
    NodeCall call =
        NodeCall.of(new DirectNode())
            .input("sample", Tables.parse("area,y,w", "a,1,5", "a,2,5", "b,3,5", "b,,5", "b,4,5"))
            .input("population", Tables.parse("area", "B", "A"))
            .option("area", "area")
            .option("response", "y")
            .option("weight", "w");

    assertThat(call.option("quantity", "total").run().table("estimates").texts("note"))
        .containsExactly("Rows with missing cells were skipped, and add nothing to the total.", "");
    assertThat(call.run().table("estimates").texts("note")).containsExactly("", "");
  }

  @Test
  void totalsFromRescaledWeightsAreFlagged() {
    NodeCall call =
        NodeCall.of(new DirectNode())
            .input("sample", Tables.parse("area,y,scaled,full", "a,1,0.5,50", "a,2,1.5,150"))
            .option("area", "area")
            .option("response", "y")
            .option("weight", "scaled");
    NodeCall totals = call.option("quantity", "total");

    assertThat(totals.run().warnings()).singleElement().asString().contains("average only 1.");
    assertThat(totals.option("weight", "full").run().warnings()).isEmpty();
    assertThat(call.run().warnings()).isEmpty();
  }
}
