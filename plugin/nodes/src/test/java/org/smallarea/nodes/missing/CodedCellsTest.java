package org.smallarea.nodes.missing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Tables.lookUp;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.direct.DirectNode;
import org.smallarea.nodes.poststratify.PoststratifyNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

/** Codes in tables as KNIME's readers type them, where no reader of ours has seen the file. */
class CodedCellsTest {
  private static NodeCall direct(String... lines) {
    return NodeCall.of(new DirectNode())
        .input("sample", Tables.parse(lines))
        .option("area", "area")
        .option("response", "y");
  }

  private static NodeCall poststratify(String... lines) {
    return NodeCall.of(new PoststratifyNode())
        .input("population", Tables.parse(lines))
        .option("area", "area")
        .option("prediction", "p")
        .option("count", "N");
  }

  private static double estimate(NodeResult result, String area) {
    return lookUp(result.table("estimates"), area, "estimate");
  }

  @Test
  void aColumnsOwnCodesLeaveTheOthersAlone() {
    NodeCall call = direct("area,y", "7,1", "7,2", "7,9", "9,7", "9,4", "9,6", "-1,3");
    Table estimates = call.option("na", "-1.0, Y=7,9").run().table("estimates");
    assertThat(estimates.texts("area")).containsExactly("7", "9");
    assertThat(estimates.numbers("estimate")).containsExactly(1.5, 5);
    assertRefused(call.option("na", "z=7"), "\"z\"");
    assertRefused(call.option("na", "y=9").option("missing", "fail"), "\"y\"", "row 3");
  }

  @Test
  void aResponseThatIsTextOnlyForItsCodesIsNumbers() {
    NodeResult result =
        direct("area,y", "a,38", "a,.a", "a,41", "a,#NULL!", ".b,3", "a,refused")
            .option("na", "refused")
            .run();
    assertThat(result.table("estimates").texts("area")).containsExactly("a");
    assertThat(estimate(result, "a")).isEqualTo(39.5);
    assertWarns(result, "\".b\"", "Stata");
  }

  @Test
  void labelsThatOnlyLookLikeCodesStay() {
    assertThat(
            direct("area,y", ".c,1", ".py,2", "009,3")
                .option("na", "9")
                .run()
                .table("estimates")
                .texts("area"))
        .containsExactly(".c", ".py", "009");
    assertThat(estimate(direct("area,y", ".c,1.5", "b,2").option("na", "\"\"").run(), ".c"))
        .isEqualTo(1.5);
  }

  @Test
  void naAsALabelIsNamedUnlessItIsACountry() {
    assertWarns(
        direct("area,y", "Ash,1", "Ash,2", "null,3", "null,5").run(),
        "\"null\"",
        "taken as a label");
    Table countries =
        Table.of(Tables.texts("area", "NA", "NA", "ZA", "ZA"), Tables.numbers("y", 1, 2, 3, 5));
    assertThat(direct("area,y", "a,1").input("sample", countries).run().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void theCensusBureausCodesAreMissingInEveryBatch(int batchRows) {
    NodeResult result =
        poststratify("area,N,p", "a,1,2.5", "a,-888888888,9", "a,3,-666666666", "a,3,6.5")
            .run(RunContext.standard(), batchRows);
    assertThat(estimate(result, "a")).isEqualTo(5.5);
    assertWarns(result, "\"N\"", "-888888888");
    assertWarns(result, "\"p\"", "-666666666");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-9", "-99", "-998", "9999", "999.9"})
  void aLikelyCodeIsNamedAndKept(String code) {
    NodeResult result = direct("area,y", "a,20", "a," + code, "b,30", "b,45").run();
    assertWarns(result, "holds " + code + ",", "(na)");
    assertThat(estimate(result, "a")).isEqualTo((20 + Double.parseDouble(code)) / 2);
  }

  @Test
  void ninesAmongTheirLikeAreValues() {
    assertThat(direct("area,y", "a,999", "a,850", "b,-9", "b,-4").run().warnings()).isEmpty();
  }

  @Test
  void countsThatLostTheirThousandsAreNamed() {
    assertWarns(
        poststratify("area,N,p", "a,12.34,0.2", "a,950,0.8", "b,3.1,0.3", "b,410,0.6").run(),
        "\"N\"",
        "thousands");
    assertThat(
            poststratify("area,N,p", "a,12.34,0.2", "a,950.5,0.8", "b,3.1,0.3", "b,410,0.6")
                .run()
                .warnings())
        .isEmpty();
  }
}
