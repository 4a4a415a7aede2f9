package org.smallarea.nodes.fayherriot;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;
import static org.smallarea.nodes.Tables.lookUp;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.nodes.SchoolSurvey;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TableJoiner;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class FayHerriotNodeTest {
  private static final Csv EXPECTED = Reference.shipped("eblup/expected_school_areas.csv");
  private static final NodeCall CHAIN = SchoolSurvey.fayHerriot(SchoolSurvey.direct("api00"));
  private static final Table AREAS =
      Tables.parse(
          "id,y,v,x,kind",
          "1,10,1,1,a",
          "2,16,2,2,b",
          "3,11,1,3,a",
          "4,22,3,4,b",
          "5,19,1,5,a",
          "6,21,2,6,b",
          "7,,,7,a");

  private static NodeCall call(Table sample) {
    return NodeCall.of(new FayHerriotNode())
        .input("sample", sample)
        .option("area", "id")
        .option("response", "y")
        .option("variance", "v")
        .option("numeric", "x");
  }

  private static double[] estimates(NodeCall call) {
    return call.run().table("estimates").numbers("estimate");
  }

  private static Table columns(Table table, String... names) {
    return Table.of(Arrays.stream(names).map(table::column).toList());
  }

  @Test
  void takesDirectEstimatesAsTheyAreAndMatchesMetafor() {
    NodeResult result = CHAIN.run();

    Table table = result.table("estimates");
    assertThat(table.texts("area")).isEqualTo(EXPECTED.texts("area"));
    for (String column : List.of("n", "estimate", "se", "direct")) {
      assertClose(table.numbers(column), EXPECTED.numbers(column), 1e-6);
    }
    assertThat(lookUp(table, "Amador", "gamma")).isZero();
    assertThat(table.texts("note").get(1)).contains("treated as unsampled");
    assertThat(lookUp(table, "Alameda", "upper"))
        .isCloseTo(700.036086 + 1.959964 * 33.528015, within(1e-4));
    assertWarns(result, "zero or missing", "13 areas", "\"Amador\"");
    assertWarns(result, "no sample", "17 areas");
    assertThat(lookUp(result.table("fit"), "areas", "value")).isEqualTo(27);
  }

  @Test
  void pooledVariancesMatchMetafor() {
    Table table = CHAIN.option("smoothing", "pooled").run().table("estimates");

    assertClose(table.numbers("estimate"), EXPECTED.numbers("pooled.estimate"), 1e-6);
    assertClose(table.numbers("se"), EXPECTED.numbers("pooled.se"), 1e-6);
    assertRefused(call(AREAS).option("smoothing", "pooled"), "sample-size");
  }

  @Test
  void matchesTheMilkDataWithACategory() {
    Csv areas =
        Reference.restricted("classical/expected_fh.csv")
            .where("case", "milk")
            .where("method", "FH");

    NodeResult result =
        NodeCall.of(new FayHerriotNode())
            .input("sample", Tables.of(Reference.restricted("classical/milk.csv")))
            .option("area", "SmallArea")
            .option("response", "yi")
            .option("se", "SD")
            .option("categorical", "MajorArea")
            .option("method", "moment")
            .run();

    assertClose(result.table("estimates").numbers("estimate"), areas.numbers("eblup"), 1e-6);
    assertClose(
        result.table("estimates").numbers("se"),
        Arrays.stream(areas.numbers("mse")).map(Math::sqrt).toArray(),
        1e-6);
    assertThat(result.table("parameters").texts("term"))
        .containsExactly(
            "(Intercept)", "MajorArea=2", "MajorArea=3", "MajorArea=4", "area_variance");
  }

  @Test
  void covariatesMayComeFromEitherTableOrFromCells() {
    NodeCall both = call(AREAS).option("categorical", "kind");
    double[] expected = estimates(both);
    Table cells =
        Tables.parse(
            "id,x,count",
            "001,0,3",
            "001,4,1",
            "002,2,5",
            "003,3,1",
            "004,4,1",
            "005,5,1",
            "006,6,1",
            "007,7,2");

    assertClose(
        estimates(
            both.input("sample", columns(AREAS, "id", "y", "v"))
                .input("population", columns(AREAS, "id", "x", "kind"))),
        expected,
        1e-12);
    assertClose(
        estimates(
            both.input("sample", columns(AREAS, "id", "y", "v", "kind"))
                .input("population", cells)
                .option("count", "count")),
        expected,
        1e-12);
  }

  @Test
  void anAreaOutsideThePopulationInformsTheFitIfItsCovariatesAreKnown() {
    Table population = columns(AREAS, "id", "x").take(new int[] {1, 2, 3, 4, 5, 6});

    NodeCall known = call(AREAS).input("population", population);
    assertClose(estimates(known), Arrays.copyOfRange(estimates(call(AREAS)), 1, 7), 1e-12);
    assertWarns(known.run(), "rows are used", "\"1\"");
    assertWarns(known.input("sample", columns(AREAS, "id", "y", "v")).run(), "left out", "\"1\"");
  }

  @Test
  void anAreaWithAMissingCovariateGetsANoteAndNoEstimate() {
    NodeCall call = call(withCell(AREAS, "x", 2, NaN));

    Table table = call.run().table("estimates");
    assertThat(lookUp(table, "3", "estimate")).isNaN();
    assertThat(table.texts("note").get(2)).contains("covariate");
    assertRefused(call.option("missing", "fail"), "\"x\"", "row 3");
  }

  @Test
  void roundingNoiseIsNotAVariance() {
    assertClose(
        estimates(call(withCell(AREAS, "v", 1, 1e-29))),
        estimates(call(withCell(AREAS, "v", 1, 0))),
        0);
  }

  @Test
  void proportionsStayInRangeAndTotalsKeepTheirName() {
    NodeCall shares =
        SchoolSurvey.fayHerriot(SchoolSurvey.direct("met_target")).option("smoothing", "pooled");
    NodeCall totals =
        SchoolSurvey.fayHerriot(SchoolSurvey.direct("api00").option("quantity", "total"));

    assertThat(Arrays.stream(shares.run().table("estimates").numbers("upper")).max()).hasValue(1);
    assertThat(
            Arrays.stream(
                shares
                    .option("detect-proportions", "false")
                    .run()
                    .table("estimates")
                    .numbers("upper")))
        .anyMatch(upper -> upper > 1);
    assertThat(totals.run().table("estimates").texts("quantity")).containsOnly("total");
    assertRefused(totals.option("smoothing", "pooled"), "for means");
  }

  @Test
  void warnsOfAVarianceAtZeroAndOfDroppedCovariates() {
    Table noisy =
        AREAS
            .with(Tables.numbers("v", 90, 90, 90, 90, 90, 90, 90))
            .with(Tables.numbers("twice", 2, 4, 6, 8, 10, 12, 14));

    NodeResult result = call(noisy).option("numeric", "x,twice").run();

    assertThat(lookUp(result.table("parameters"), "area_variance", "estimate")).isZero();
    assertWarns(result, "variance is estimated at zero");
    assertWarns(result, "Dropped", "\"twice\"");
  }

  @Test
  void aMarginOfErrorGivesWhatItsStandardErrorGives() {
    double[] margins = Arrays.stream(AREAS.numbers("v")).map(v -> 1.96 * Math.sqrt(v)).toArray();
    NodeCall call = call(AREAS.with(Tables.numbers("y_moe", margins))).option("variance", "");

    assertClose(
        estimates(call.option("margin", "y_moe").option("margin-confidence", "0.95")),
        estimates(call(AREAS)),
        1e-9);
    assertWarns(call.option("se", "y_moe").run(), "\"y_moe\"", "(margin)");
    assertRefused(call.option("se", "v").option("margin", "y_moe"), "(se)", "(margin)");
    assertRefused(call, "(se)", "(variance)", "(margin)");
  }

  /** Its variance is the limit of a small one, but must not pull the area variance to zero. */
  @ParameterizedTest
  @ValueSource(strings = {"bayes", "reml", "ml", "moment"})
  void anAreaCountedInFullKeepsItsValueAndInformsTheFit(String method) {
    Table table =
        withCell(AREAS, "v", 3, NaN)
            .with(AREAS.column("y").renamed("estimate"))
            .with(
                Tables.texts(
                    "exact", "false", "false", "false", "true", "false", "false", "false"));

    NodeResult result = call(table).option("response", "estimate").option("method", method).run();

    Table estimates = result.table("estimates");
    assertThat(lookUp(estimates, "4", "estimate")).isEqualTo(22);
    assertThat(lookUp(estimates, "4", "se")).isNaN();
    assertThat(estimates.texts("exact").get(3)).isEqualTo("true");
    assertClose(
        estimates.numbers("estimate"),
        estimates(call(withCell(AREAS, "v", 3, 1e-3)).option("method", method)),
        1e-3);
  }

  @Test
  void modelsOneQuantityOfSeveral() {
    Table direct = SchoolSurvey.direct("api00").run().table("estimates");
    Table shares = SchoolSurvey.direct("met_target").run().table("estimates");
    String[] gini = Collections.nCopies(shares.rows(), "gini").toArray(String[]::new);
    NodeCall both =
        CHAIN.input(
            "sample",
            TableJoiner.join(List.of(shares.with(Tables.texts("quantity", gini)), direct)));

    assertClose(estimates(both.option("quantity", "mean")), estimates(CHAIN), 0);
    assertThat(both.option("quantity", "gini").run().table("estimates").texts("quantity"))
        .containsOnly("gini");
    assertRefused(both, "several quantities", "(quantity)");
    assertRefused(both.option("quantity", "median"), "\"median\"", "\"gini\"");
  }

  @Test
  void ownTotalsAreLabelledAsSuchAndAreNotPooled() {
    NodeCall totals = call(AREAS).option("quantity", "total");

    assertThat(totals.run().table("estimates").texts("aggregation")).containsOnly("sum");
    assertRefused(totals.option("sample-size", "x").option("smoothing", "moderated"), "for means");
    assertWarns(call(AREAS).option("quantity", "totals").run(), "\"totals\"", "kind of mean");
  }

  @Test
  void objectsToWhatIsNoDirectEstimateOrNoProportion() {
    Table modelled = CHAIN.run().table("estimates");
    NodeCall gini =
        call(AREAS.with(Tables.numbers("y", .31, .42, .35, .5, .38, .44, NaN)))
            .option("quantity", "gini");

    assertWarns(CHAIN.input("sample", modelled).run(), "another model", "too narrow");
    assertRefused(
        gini.option("transformation", "arcsine").option("effective-size", "x"),
        "\"gini\" is not one");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-888, 4000})
  void namesAStrayValueOfACovariate(double stray) {
    NodeResult result = call(withCell(AREAS, "x", 2, stray)).run();

    assertWarns(result, "\"x\" is " + (long) stray, "in \"3\"", "1 to 7");
    assertThat(call(withCell(AREAS, "x", 2, 40)).run().warnings())
        .noneMatch(w -> w.contains("distort"));
  }

  @Test
  void refusesWhatItCannotFit() {
    assertRefused(call(AREAS).option("se", "v"), "(se)", "(variance)");
    assertRefused(call(withCell(AREAS, "v", 3, -1)), "\"v\"", "row 4");
    assertRefused(
        call(withCell(AREAS, "id", 3, 1)), "\"1\"", "appears again", "space-time", "subgroups");
    assertRefused(call(AREAS.take(new int[] {0, 6})), "Only one area");
    assertRefused(call(AREAS.take(new int[] {0, 1})), "2 terms", "2 areas");
    assertRefused(call(AREAS.with(Tables.numbers("y", 0, 0, 0, 0, 0, 0, 0))), "all zero");
    assertRefused(
        call(AREAS.with(Tables.texts("kind", "a", "b", "a", "b", "a", "b", "c")))
            .option("categorical", "kind"),
        "\"c\"",
        "\"kind\"");
    assertRefused(CHAIN.option("area", "area"), "population", "(area)");
  }
}
