package org.smallarea.nodes.unitlevel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;
import static org.smallarea.nodes.Tables.lookUp;
import static org.smallarea.nodes.unitlevel.BayesCases.schools;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.hglm.HglmNode;
import org.smallarea.nodes.nestederror.NestedErrorNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** The options, reports and messages of the method bayes. */
class BayesNodesTest {
  private static final Table SAMPLE = BayesCases.table("intervals/schools_sample");
  private static final Csv CELLS = Reference.shipped("intervals/schools_population.csv");
  private static final NodeCall SCORE = schools(new NestedErrorNode(), "score");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "response=target",
        "response=tested family=gamma",
        "response=score family=gaussian weight=weight"
      })
  void subgroupsAndRegionsAddUpToTheAreas(String options) {
    NodeCall call = schools(new HglmNode(), "score").options(options);
    NodeResult areas = call.run();
    Table split = call.option("split-by", "stratum").run().table("estimates");
    Map<String, Double> ofArea = new HashMap<>();
    Map<String, Double> ofStratum = new HashMap<>();
    for (int row = 0; row < split.rows(); row++) {
      String area = split.column("area").text(row);
      String stratum = split.column("stratum").text(row);
      double total =
          split.numbers("estimate")[row]
              * units(CELLS.where("area", area).where("stratum", stratum));
      ofArea.merge(area, total / units(CELLS.where("area", area)), Double::sum);
      ofStratum.merge(stratum, total / units(CELLS.where("stratum", stratum)), Double::sum);
    }
    ofArea.forEach(
        (area, mean) ->
            assertEquals(lookUp(areas.table("estimates"), area, "estimate"), mean, 1e-9, area));
    NodeResult regions = call.option("report-by", "stratum").run();
    ofStratum.forEach(
        (stratum, mean) ->
            assertEquals(lookUp(regions.table("estimates"), stratum, "estimate"), mean, 1e-9));
    assertEquals(
        lookUp(areas.table("fit"), "overall", "value"),
        lookUp(regions.table("fit"), "overall", "value"),
        1e-9);
  }

  private static double units(Csv cells) {
    return Vectors.sum(cells.numbers("count"));
  }

  /** Two unsampled areas with the same covariates differ by their effects alone. */
  @Test
  void comparisonsCountWhatAreasShare() {
    NodeResult result =
        SCORE
            .options("target=model-mean")
            .input(
                "population",
                Tables.parse("area,meals,stratum,count", "k1,50,kE,1e-9", "a,50,kE,1", "b,50,kE,1"))
            .run();
    double lambda = lookUp(result.table("fit"), "area_variance_mean", "value");
    double se = lookUp(result.table("estimates"), "a", "se");
    assertEquals(Math.sqrt(lambda / 2), lookUp(result.table("estimates"), "a", "vs_all_se"), 1e-5);
    assertEquals(
        Math.sqrt(se * se - lambda / 2), lookUp(result.table("fit"), "overall_se", "value"), 1e-5);
  }

  @Test
  void anExposureAddsTheCrudeRate() {
    for (String method : List.of("bayes", "auto")) {
      Table estimates = BayesCases.melanoma().option("method", method).run().table("estimates");
      Csv rows = Reference.shipped("intervals/melanoma_sample.csv").where("area", "k4");
      double events = Vectors.sum(rows.numbers("deaths"));
      double exposure = Vectors.sum(rows.numbers("exposure"));
      assertEquals(events, lookUp(estimates, "k4", "events"));
      assertEquals(exposure, lookUp(estimates, "k4", "exposure"), 1e-9);
      assertEquals(events / exposure, lookUp(estimates, "k4", "crude_rate"), 1e-12);
    }
  }

  @ParameterizedTest
  @CsvSource({"weight, weight", "psu, stratum", "split-by, stratum", "report-by, stratum"})
  void otherMethodsSayWhatToChoose(String option, String column) {
    assertRefused(
        SCORE.option("method", "reml").option(option, column), "(" + option + ")", "to bayes");
    assertRefused(
        schools(new HglmNode(), "target").option("method", "auto").option(option, column),
        "(" + option + ")",
        "to bayes");
  }

  @Test
  void badWeightsNameTheirRowOrArea() {
    NodeCall call = SCORE.option("weight", "weight");
    assertRefused(call.input("sample", withCell(SAMPLE, "weight", 2, -1)), "row 3 ", "negative");
    assertRefused(
        call.input("sample", withCell(SAMPLE, "weight", 2, Double.POSITIVE_INFINITY)),
        "row 3 ",
        "finite");
    assertRefused(
        call.input("sample", withCell(SAMPLE, "weight", SAMPLE.texts("area").indexOf("k11"), 0)),
        "\"k11\"",
        "zero");
  }

  @Test
  void aRowOfWeightZeroDoesNotMoveTheFit() {
    NodeCall call = SCORE.options("weight=weight target=model-mean");
    NodeResult zero =
        call.input("sample", withCell(withCell(SAMPLE, "weight", 0, 0), "score", 0, 5000)).run();
    NodeResult without =
        call.input("sample", SAMPLE.take(IntStream.range(1, SAMPLE.rows()).toArray())).run();
    assertWarns(zero, "zero in 1 row");
    assertArrayEquals(
        without.table("estimates").numbers("se"), zero.table("estimates").numbers("se"), 1e-6);
  }

  @Test
  void noEffectStandsOutInTheQuantilePlot() {
    NodeResult result =
        NodeCall.of(new NestedErrorNode())
            .options("area=cname response=api00 numeric=api99,meals,ell count=N method=bayes")
            .input("sample", Tables.of(Reference.example("apistrat.csv")))
            .input("population", Tables.of(Reference.example("api_counties.csv")))
            .run();
    double[] values = result.report().charts().get(3).panels().get(0).series().get(0).y();
    assertThat(Arrays.stream(values).map(Math::abs).boxed())
        .hasSize(40)
        .allMatch(value -> value < 3.5)
        .anyMatch(value -> value > 1.5);
  }

  @Test
  void oneClusterInEachAreaWarns() {
    assertWarns(
        SCORE
            .input("sample", BayesCases.table("clusters/districts_sample"))
            .option("psu", "same")
            .run(),
        "Few areas have two");
  }

  @Test
  void aLevelWithOnlyYesesKeepsAWideInterval() {
    double[] target = SAMPLE.numbers("target").clone();
    List<String> strata = SAMPLE.texts("stratum");
    Arrays.setAll(target, row -> strata.get(row).equals("kH") ? 1 : target[row]);
    NodeResult result =
        schools(new HglmNode(), "target")
            .options("report-by=stratum")
            .input("sample", SAMPLE.with(new NumberColumn("target", target)))
            .run();
    assertWarns(result, "separation", "weak prior");
    // By the rule of three, n yeses of n allow a share down to about 1 − 3/n.
    double shortfall = 3.0 / Collections.frequency(strata, "kH");
    assertThat(1 - lookUp(result.table("estimates"), "kH", "lower"))
        .isBetween(shortfall / 2, 2 * shortfall);
  }

  @Test
  void conjugateEffectsAndAmountsThatAreConstantWithinAreasAreRefused() {
    NodeCall call = schools(new HglmNode(), "target");
    assertRefused(call.option("effects", "conjugate"), "normal area effects");
    double[] ofArea =
        SAMPLE.texts("area").stream()
            .mapToDouble(area -> Integer.parseInt(area.substring(1)))
            .toArray();
    assertRefused(
        call.option("family", "gamma")
            .input("sample", SAMPLE.with(new NumberColumn("target", ofArea))),
        "one value per area");
  }
}
