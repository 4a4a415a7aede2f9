package org.smallarea.nodes.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.math.direct.interval.ConfidenceLevel;
import org.smallarea.math.direct.interval.Ends;
import org.smallarea.math.direct.interval.KornGraubard;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

class PublishNodeTest {
  private static final Table ESTIMATES =
      Tables.parse(
          "area,n,estimate,se,lower,upper,exact",
          "sure,90,0.285,0.01,0.2649,0.3051,false",
          "at caution,40,0.1,0.02,0.06,0.14,false",
          "at suppression,20,0.7719,0.2570427,0.2683,0.9876,false",
          "no error,30,0.4321,,,,false",
          "counted,5,0.6,,,,true",
          "unsampled,0,,,,,false");

  private static final NodeCall CALL =
      NodeCall.of(new PublishNode())
          .input("estimates", ESTIMATES)
          .option("scale", "percent")
          .option("decimals", "0");

  private static Table published(NodeCall call) {
    return call.run().table("published");
  }

  @Test
  void flagsByTheCvAndRoundsHalfUp() {
    Table table = published(CALL);
    assertThat(table.texts("flag"))
        .containsExactly("ok", "caution", "suppressed", "suppressed", "ok", "suppressed");
    assertThat(table.texts("estimate")).containsExactly("29", "10", "", "", "60", "");
    assertThat(table.texts("lower")).containsExactly("26", "6", "", "", "", "");
    assertThat(table.texts("upper")).containsExactly("31", "14", "", "", "", "");
    assertThat(table.texts("n")).containsExactly("90", "40", "20", "30", "5", "0");
    assertThat(table.texts("reason").get(2)).contains("33.3%");
  }

  @Test
  void tooFewRowsSuppressUnderAnyRule() {
    assertThat(published(CALL.option("rule", "none").option("minimum-n", "30")).texts("flag"))
        .containsExactly("ok", "ok", "suppressed", "ok", "suppressed", "suppressed");
  }

  @Test
  void aSuppressedRowLeavesNoTraceInTheView() {
    NodeCall call = CALL.option("decimals", "2");
    Table other = ESTIMATES;
    for (String column : List.of("estimate", "lower", "upper")) {
      other = withCell(other, column, 2, ESTIMATES.numbers(column)[2] - 0.2);
    }
    other = withCell(withCell(other, "se", 2, 0.31), "estimate", 3, 0.01);
    assertThat(call.input("estimates", other).run().report().toJson())
        .isEqualTo(call.run().report().toJson())
        .contains("28.5");
  }

  @ParameterizedTest
  @CsvSource({
    "100, 0.5,   0.1,    50, suppressed, under 30",
    "29,  0,     0,      28, suppressed, under 30",
    "30,  0,     0,      29, caution,    same answer",
    "500, 1,     0,      99, caution,    same answer",
    "400, 0.005, 0.0035, 99, ok,         ''",
    "400, 0.005, 0.0035, 7,  caution,    8 degrees",
    "35,  0.5,   0.085,  34, suppressed, 30 percentage points",
    "100, 0.06,  0.024,  99, suppressed, 130% of the estimate.",
    "100, 0.94,  0.024,  99, caution,    complement",
    "200, 0.4,   0.035,  8,  ok,         ''",
    "200, 0.4,   0.035,  7,  caution,    8 degrees",
    "200, 0.4,   0,      0,  suppressed, no interval"
  })
  void eachBranchOfTheNchsRule(int n, double p, double se, int df, String flag, String reason) {
    NodeResult result = nchs(n, p, se, df, 0.95).run();
    assertThat(result.table("published").texts("flag")).containsExactly(flag);
    assertThat(result.table("published").texts("reason").get(0)).contains(reason);
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("NCHS"));
  }

  private static NodeCall nchs(int n, double p, double se, int df, double confidence) {
    Ends ends = KornGraubard.ends(p, se, n, df, new ConfidenceLevel(confidence));
    return CALL.option("rule", "nchs")
        .input(
            "estimates",
            Table.of(
                Tables.texts("area", "a"),
                Tables.numbers("n", n),
                Tables.numbers("estimate", p),
                Tables.numbers("se", se),
                Tables.numbers("lower", ends.lower()),
                Tables.numbers("upper", ends.upper()),
                Tables.numbers("df", df)));
  }

  @Test
  void theNchsRuleNeedsItsOwnIntervals() {
    assertRefused(CALL.option("rule", "nchs"), "korn-graubard", "\"df\"");
    assertRefused(nchs(200, 0.4, 0.035, 50, 0.9), "0.95", "level 0.9.");
    assertWarns(nchs(200, 0.4, 0.035, 50, 0.93).run(), "differ from those");
  }

  @Test
  void publishesEveryQuantityAndSubgroupInTheGivenOrder() {
    NodeCall call =
        CALL.input(
                "estimates",
                Tables.parse(
                    "area,quantity,sex,estimate,se",
                    "a,mean,f,1249,10",
                    "a,gini,f,0.31,0.01",
                    "a,mean,m,1250,10",
                    "a,gini,m,0.42,0.2"))
            .option("split-by", "sex");
    assertRefused(call, "\"mean\"", "(quantity)");
    assertThat(published(call.option("quantity", "gini")).texts("estimate"))
        .containsExactly("31", "");
    Table all = published(call.option("scale", "as-is").option("decimals", "-2"));
    assertThat(all.texts("estimate")).containsExactly("1200", "0", "1300", "");
    assertThat(all.texts("sex")).containsExactly("f", "f", "m", "m");
  }

  @Test
  void warnsOfSettingsThatLoseTheNumbers() {
    assertWarns(CALL.option("scale", "as-is").run(), "Rounding", "(decimals)");
    assertWarns(CALL.option("suppress-cv", "30").run(), "divide it by 100");
    assertRefused(CALL.option("caution-cv", "0.5"), "(suppress-cv)");
  }
}
