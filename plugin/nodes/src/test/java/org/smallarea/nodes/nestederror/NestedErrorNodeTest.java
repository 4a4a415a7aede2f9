package org.smallarea.nodes.nestederror;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;
import static org.smallarea.nodes.SchoolSurvey.COUNTIES;
import static org.smallarea.nodes.SchoolSurvey.SCHOOLS;
import static org.smallarea.nodes.Tables.lookUp;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class NestedErrorNodeTest {
  private static final NodeCall SURVEY =
      NodeCall.of(new NestedErrorNode())
          .input("sample", SCHOOLS)
          .input("population", COUNTIES)
          .option("area", "cname")
          .option("response", "api00")
          .option("numeric", "meals,ell")
          .option("count", "N");

  private static final NodeCall SMALL =
      NodeCall.of(new NestedErrorNode())
          .input(
              "sample",
              Tables.parse(
                  "area,sex,y", "a,f,1", "a,m,3", "b,f,6", "b,m,7", "b,m,10", "c,f,2", "c,m,5"))
          .option("area", "area")
          .option("response", "y")
          .option("categorical", "sex");

  @ParameterizedTest
  @CsvSource({"REML, model-mean, eblup, mse", "ML, finite-population, eblup_finite, mse_finite"})
  void matchesTheReference(String method, String target, String estimate, String mse) {
    Csv expected = Reference.shipped("eblup/expected_bhf.csv").where("method", method);
    Csv terms = Reference.shipped("eblup/expected_bhf_fit.csv").where("method", method);

    NodeResult result = SURVEY.option("method", method).option("target", target).run();

    Table table = result.table("estimates");
    assertThat(table.texts("area")).isEqualTo(expected.texts("area"));
    assertClose(table.numbers("n"), expected.numbers("n"), 0);
    assertClose(table.numbers("estimate"), expected.numbers(estimate), 1e-6);
    assertClose(
        Arrays.stream(table.numbers("se")).map(se -> se * se).toArray(),
        expected.numbers(mse),
        1e-5);
    assertClose(table.numbers("gamma"), expected.numbers("gamma"), 1e-5);
    assertClose(result.table("parameters").numbers("estimate"), terms.numbers("estimate"), 1e-5);
    assertThat(result.table("parameters").texts("term"))
        .containsExactly("(Intercept)", "meals", "ell", "area_variance", "residual_variance");
    assertWarns(result, "no sample", "17 areas");
  }

  @Test
  void unitsAndCellsGiveTheSameEstimates() {
    NodeCall finite = SMALL.option("target", "finite-population");
    Table units = Tables.parse("area,sex", "a,f", "a,m", "a,m", "a,m", "b,f", "b,m", "b,m", "d,f");
    Table cells = Tables.parse("area,sex,N", "a,f,1", "a,m,3", "b,f,1", "b,m,2", "d,f,1", "e,f,0");

    NodeResult result = finite.input("population", cells).option("count", "N").run();

    Table table = result.table("estimates");
    Table fromUnits = finite.input("population", units).run().table("estimates");
    assertClose(fromUnits.numbers("estimate"), Arrays.copyOf(table.numbers("estimate"), 3), 1e-12);
    assertClose(fromUnits.numbers("se"), Arrays.copyOf(table.numbers("se"), 3), 1e-12);
    assertThat(lookUp(table, "b", "estimate")).isCloseTo(23.0 / 3, within(1e-12));
    assertWarns(result, "sampled in full", "\"b\"");
    assertWarns(result, "count is zero", "\"e\"");
    assertWarns(result, "rows are used", "\"c\"");
  }

  @Test
  void aSampleLargerThanItsPopulationIsNamed() {
    NodeCall call = SURVEY.input("population", withCell(COUNTIES, "N", 0, 5));
    assertWarns(call.run(), "\"Alameda\"", "6 units against 5");
    assertRefused(call.option("target", "finite-population"), "\"Alameda\"", "6 units against 5");
    assertRefused(
        SURVEY.option("count", "").option("target", "finite-population"), "\"Alameda\"", "(count)");
  }

  @Test
  void theModelMeanNeedsOnlyCovariateMeans() {
    assertClose(
        SURVEY.option("count", "").run().table("estimates").numbers("estimate"),
        SURVEY.run().table("estimates").numbers("estimate"),
        1e-12);
  }

  @Test
  void aYesNoResponseStaysInRangeHoweverItIsWritten() {
    NodeCall shares = SURVEY.option("response", "met_target").option("confidence", "0.9999");
    String[] words =
        Arrays.stream(SCHOOLS.numbers("met_target"))
            .mapToObj(met -> met == 1 ? "Yes" : "no")
            .toArray(String[]::new);

    Table table =
        shares
            .input("sample", SCHOOLS.with(Tables.texts("met_target", words)))
            .run()
            .table("estimates");

    assertClose(table.numbers("estimate"), shares.run().table("estimates").numbers("estimate"), 0);
    assertThat(Arrays.stream(table.numbers("upper")).max()).hasValue(1);
  }

  @Test
  void skippedRowsAreCounted() {
    Table fit = SURVEY.input("sample", withCell(SCHOOLS, "ell", 4, NaN)).run().table("fit");

    assertThat(lookUp(fit, "rows_used", "value")).isEqualTo(199);
    assertThat(lookUp(fit, "rows_skipped", "value")).isOne();
  }

  @Test
  void refusesWhatItCannotFit() {
    NodeCall call =
        SMALL.option("categorical", "").input("population", Tables.parse("area", "a", "b", "c"));

    assertRefused(
        call.input("sample", Tables.parse("area,y", "a,1", "b,2", "c,4")),
        "within areas",
        "Fay-Herriot");
    assertRefused(call.input("sample", Tables.parse("area,y", "a,1", "a,2")), "only one area");
    assertRefused(call.input("sample", Tables.parse("area,y", "a,1", "a,1", "b,1")), "all one");
    assertRefused(SURVEY.input("population", withCell(COUNTIES, "N", 2, -1)), "\"N\"", "row 3");
  }
}
