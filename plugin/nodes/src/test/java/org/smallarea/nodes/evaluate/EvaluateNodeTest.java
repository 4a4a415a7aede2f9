package org.smallarea.nodes.evaluate;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.SchoolSurvey.COUNTIES;
import static org.smallarea.nodes.Tables.lookUp;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.smallarea.nodes.SchoolSurvey;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class EvaluateNodeTest {
  private static final Csv FROM_R = Reference.shipped("eblup/expected_school_evaluation.csv");
  private static final NodeCall DIRECT = SchoolSurvey.direct("api00");
  private static final NodeCall MODEL =
      NodeCall.of(new EvaluateNode())
          .input("estimates", SchoolSurvey.fayHerriot(DIRECT).run().table("estimates"));
  private static final NodeCall SMALL =
      NodeCall.of(new EvaluateNode())
          .input(
              "estimates",
              Tables.parse(
                  "area,estimate,se,lower,upper", "a,1,1,0,2", "b,5,2,3,7", "c,4,,,", "d,9,1,8,10"))
          .input("reference", Tables.parse("name,value", "C,4", "B,1", "A,2", "E,3"))
          .option("area", "name")
          .option("response", "value");

  private static void assertMatchesR(Table summary, int values) {
    List<Csv.Row> rows =
        FROM_R.filter(row -> summary.texts("name").contains(row.text("name"))).rows();
    assertThat(rows).hasSize(values);
    for (Csv.Row row : rows) {
      assertThat(lookUp(summary, row.text("name"), "value"))
          .as(row.text("name"))
          .isCloseTo(row.number("value"), within(1e-7 * Math.abs(row.number("value"))));
    }
  }

  @Test
  void againstDirectEstimatesMatchesR() {
    NodeResult result =
        MODEL
            .input("reference", DIRECT.run().table("estimates"))
            .option("area", "area")
            .option("response", "estimate")
            .option("se", "se")
            .run();

    assertMatchesR(result.table("summary"), 14);
    assertWarns(result, "not compared", "17 areas");
    assertWarns(result, "goodness-of-fit", "13 areas");
  }

  @Test
  void againstTheTruthMatchesRInAnyOrder() {
    NodeResult result =
        MODEL
            .input("reference", Tables.shuffled(COUNTIES, 1))
            .option("area", "cname")
            .option("response", "true_mean_api00")
            .option("against", "truth")
            .run();

    assertMatchesR(result.table("summary"), 3);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void namesTheAreasThatDoNotMatch() {
    NodeResult result = SMALL.option("against", "truth").run();

    assertClose(
        result.table("summary").numbers("value"),
        new double[] {3, Math.sqrt(17.0 / 3), 1, 0.5, 2},
        1e-12);
    assertClose(result.table("areas").numbers("z"), new double[] {-1, 2, NaN, NaN}, 0);
    assertThat(result.table("areas").texts("covered")).containsExactly("true", "false", "", "");
    assertWarns(result, "not compared", "\"d\"");
    assertWarns(result, "not compared", "\"E\"");
    assertWarns(result, "no interval", "\"c\"");
  }

  @Test
  void whatCannotBeComputedIsMissingWithAWarning() {
    NodeResult result = SMALL.input("reference", Tables.parse("name,value", "a,2")).run();

    assertThat(lookUp(result.table("summary"), "goodness_of_fit_p", "value")).isNaN();
    assertThat(lookUp(result.table("summary"), "slope", "value")).isNaN();
    assertWarns(result, "no goodness-of-fit test");
    assertWarns(result, "three areas");
  }

  @Test
  void theQuantityIsChosenInBothTables() {
    Table both =
        Tables.parse(
            "area,quantity,estimate,direct",
            "a,mean,1,2",
            "a,size,10,13",
            "b,mean,2,2",
            "b,size,20,23");

    Table summary =
        SMALL
            .input("estimates", both)
            .input("reference", both)
            .option("area", "area")
            .option("response", "direct")
            .option("quantity", "size")
            .option("against", "truth")
            .run()
            .table("summary");

    assertThat(lookUp(summary, "bias", "value")).isEqualTo(-3);
  }

  @Test
  void aReferenceFromAnotherSurveyIsTestedAgainstTheDiagonal() {
    Table summary =
        MODEL
            .input("reference", DIRECT.run().table("estimates"))
            .option("area", "area")
            .option("response", "estimate")
            .option("independent", "true")
            .run()
            .table("summary");
    // R: the F test of lm(direct ~ model) against y = x.
    assertThat(lookUp(summary, "regression_p", "value")).isCloseTo(0.190932031, within(1e-7));
    assertThat(lookUp(summary, "slope_expected", "value")).isOne();
  }

  @Test
  void aMarginOfErrorStandsInForTheStandardError() {
    NodeCall call =
        SMALL.input("reference", Tables.parse("name,value,moe", "a,2,3.29", "b,1,1.645"));
    assertClose(
        call.option("margin", "moe").run().table("areas").numbers("reference_se"),
        new double[] {2, 1, NaN, NaN},
        1e-12);
  }

  @Test
  void eachSubgroupIsEvaluatedApart() {
    NodeCall call =
        SMALL
            .input(
                "estimates",
                Tables.parse("area,sex,estimate", "a,f,1", "a,m,10", "b,f,2", "b,m,20", "a,x,5"))
            .input(
                "reference", Tables.parse("name,sex,value", "b,M,23", "a,M,13", "a,F,0", "b,F,1"))
            .option("against", "truth");
    assertRefused(call, "appears again", "(split-by)");
    NodeResult result = call.option("split-by", "sex").run();
    assertClose(result.table("areas").numbers("difference"), new double[] {1, -3, 1, -3, NaN}, 0);
    assertThat(result.table("areas").texts("sex")).containsExactly("f", "m", "f", "m", "x");
    Table biases = result.table("summary").take(new int[] {2, 7, 12});
    assertThat(biases.texts("name")).containsOnly("bias");
    assertThat(biases.texts("sex")).containsExactly("f", "m", "x");
    assertClose(biases.numbers("value"), new double[] {1, -3, NaN}, 0);
    assertWarns(result, "for \"x\"", "not compared");
  }

  @Test
  void refusesTablesThatCannotBeCompared() {
    assertRefused(
        SMALL.input("reference", Tables.parse("name,value", "x,1")),
        "no area in common",
        "\"a\"",
        "\"x\"");
    assertRefused(
        SMALL.input("reference", Tables.parse("name,value", "a,1", "a,2")), "appears again");
    assertRefused(
        SMALL.input("reference", Tables.parse("name,value", "a,", "x,2")), "nothing to compare");
    assertRefused(
        SMALL.input("reference", Tables.parse("name,value", "a,1", "b,")).option("missing", "fail"),
        "row 2");
  }
}
