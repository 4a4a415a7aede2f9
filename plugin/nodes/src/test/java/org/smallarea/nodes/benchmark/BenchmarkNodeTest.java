package org.smallarea.nodes.benchmark;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;
import static org.smallarea.nodes.SchoolSurvey.COUNTIES;
import static org.smallarea.nodes.Tables.lookUp;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.SchoolSurvey;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;

class BenchmarkNodeTest {
  private static final Table ESTIMATES =
      Tables.parse(
          "area,quantity,n,estimate,se,lower,upper,note",
          "1,mean,5,4,3,1,10,",
          "2,mean,0,12,4,4,20,No sample.",
          "3,mean,2,20,5,10,30,");
  private static final Table POPULATION =
      Tables.parse("id,region,N", "1,north,10", "2,north,20", "3,south,40", "2,north,10");
  private static final NodeCall CALL =
      NodeCall.of(new BenchmarkNode())
          .input("estimates", ESTIMATES)
          .input("population", POPULATION)
          .option("area", "id")
          .option("count", "N");

  private static void assertColumn(NodeCall call, String column, double... expected) {
    assertClose(call.run().table("estimates").numbers(column), expected, 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ratio", "difference", "variance-weighted"})
  void countyEstimatesMeetTheStateFigure(String method) {
    Table model = SchoolSurvey.fayHerriot(SchoolSurvey.direct("api00")).run().table("estimates");

    Table table =
        CALL.input("estimates", model)
            .input("population", COUNTIES)
            .option("area", "cname")
            .option("target", "662.2874")
            .option("method", method)
            .run()
            .table("estimates");

    double[] sizes = COUNTIES.numbers("N");
    double total =
        IntStream.range(0, 57).mapToDouble(i -> sizes[i] * table.numbers("estimate")[i]).sum();
    assertThat(total / 6194).isCloseTo(662.2874, within(1e-12));
  }

  @Test
  void theAdjustmentWidensTheErrorAndTheInterval() {
    NodeCall call = CALL.option("target", "19").option("method", "difference");

    Table table = call.run().table("estimates");

    assertColumn(call, "adjustment", 4, 4, 4);
    assertThat(
            Stream.of("n", "estimate", "se", "lower", "upper", "cv")
                .map(column -> lookUp(table, "1", column)))
        .containsExactly(5.0, 8.0, 5.0, 3.0, 18.0, 0.625);
    assertThat(table.texts("note")).containsExactly("", "No sample.", "");
    assertThat(call.run().warnings()).isEmpty();
  }

  @Test
  void eachGroupMeetsItsOwnTarget() {
    NodeCall call = CALL.option("group", "region");

    assertColumn(
        call.input("targets", Tables.parse("region,estimate", "SOUTH,22", "north,15")),
        "estimate",
        6,
        18,
        22);
    NodeCall fromAnEstimator =
        call.input(
            "targets",
            Tables.parse(
                "area,quantity,estimate", "north,total,60", "north,mean,15", "west,mean,1"));
    assertColumn(fromAnEstimator, "estimate", 6, 18, 20);
    assertWarns(fromAnEstimator.run(), "no target", "\"3\"");
    assertWarns(fromAnEstimator.run(), "not used", "\"west\"");
    assertColumn(CALL.input("targets", Tables.parse("estimate", "30")), "estimate", 8, 24, 40);
  }

  @Test
  void oneOfSeveralQuantitiesIsChosenAndTotalsAddUp() {
    Table both =
        Tables.parse(
            "area,quantity,estimate",
            "1,mean,4",
            "1,total,4",
            "2,mean,12",
            "2,total,36",
            "3,mean,20",
            "3,total,80");
    NodeCall call = CALL.input("estimates", both).option("target", "180");

    assertRefused(call, "\"mean\"", "\"total\"", "(quantity)");
    assertRefused(call.option("quantity", "size"), "\"size\"", "only");
    assertColumn(call.option("quantity", "total"), "estimate", 6, 54, 120);
  }

  @Test
  void aCategoryNamedLikeATotalIsStillAveraged() {
    Table categories =
        Tables.parse(
            "area,quantity,estimate",
            "1,size,0.1",
            "1,price,0.9",
            "2,size,0.1",
            "2,price,0.9",
            "3,size,0.1",
            "3,price,0.9");
    NodeCall call = CALL.input("estimates", categories).option("quantity", "size");

    assertColumn(call.option("target", "0.2"), "estimate", 0.2, 0.2, 0.2);
  }

  @Test
  void proportionsThatLeaveTheirRangeAreKeptWithAWarning() {
    Table shares =
        Tables.parse(
            "area,estimate,se,lower,upper",
            "1,0.98,0.1,0.7,1",
            "2,0.8,0.1,0.6,0.95",
            "3,0.5,0.1,0.3,0.7");
    NodeCall call =
        CALL.input("estimates", shares).option("target", "0.7725").option("method", "difference");

    assertColumn(call, "estimate", 1.08, 0.9, 0.6);
    assertWarns(call.run(), "outside 0 to 1", "1 area", "\"1\"");
    assertThat(lookUp(call.run().table("estimates"), "2", "upper")).isOne();
  }

  @Test
  void warnsOfWhatChangesTheMeaningOfTheTarget() {
    NodeCall call = CALL.option("target", "15");

    NodeCall incomplete = call.input("estimates", withCell(ESTIMATES, "estimate", 2, NaN));
    assertColumn(incomplete, "estimate", 6, 18, NaN);
    assertWarns(incomplete.run(), "no estimate", "\"3\"");
    assertWarns(
        call.input("population", POPULATION.take(new int[] {0, 1})).run(), "left out", "\"3\"");
    assertWarns(
        call.input("population", POPULATION.take(new int[] {0, 1, 2})).option("count", "").run(),
        "weigh the same");
    assertWarns(call.option("target", "120").run(), "three standard errors");
  }

  @Test
  void refusesWhatCannotBeMet() {
    NodeCall call = CALL.option("target", "15");
    Table targets = Tables.parse("region,estimate", "north,1", "south,2");

    assertRefused(CALL, "(target)", "targets table");
    assertRefused(CALL.input("targets", targets), "2 rows", "(group)");
    assertRefused(
        CALL.input("targets", targets)
            .option("group", "region")
            .input("population", withCell(POPULATION, "id", 3, 3)),
        "\"3\"",
        "one group");
    assertRefused(
        call.input("estimates", withCell(ESTIMATES, "estimate", 0, -4)), "negative", "difference");
    assertRefused(
        call.input("estimates", withCell(ESTIMATES, "se", 1, NaN))
            .option("method", "variance-weighted"),
        "standard error",
        "\"2\"");
    assertRefused(
        call.input("estimates", withCell(ESTIMATES, "area", 1, 1)), "appears again", "row 2");
    assertRefused(
        call.input("population", POPULATION.with(Tables.numbers("N", 0, 0, 0, 0))),
        "add up to zero");
    assertRefused(call.option("area", "region"), "no area in common");
  }

  @Test
  void aRateThatTurnsNegativeIsFlagged() {
    NodeResult result = CALL.option("target", "10.5").option("method", "difference").run();

    assertThat(result.table("estimates").numbers("estimate")[0]).isEqualTo(-0.5);
    assertThat(result.table("estimates").texts("note").get(0)).contains("negative");
    assertWarns(result, "negative", "1 area");
  }

  @Test
  void intervalsThatCameInBeyondZeroAndOneAreNotCutOff() {
    NodeCall call =
        CALL.input(
                "estimates",
                Tables.parse(
                    "area,estimate,se,lower,upper",
                    "1,0.25,0.5,-0.75,1.25",
                    "2,0.25,0.5,-0.75,1.25",
                    "3,0.25,0.5,-0.75,1.25"))
            .option("target", "0.25");

    assertColumn(call, "lower", -0.75, -0.75, -0.75);
    assertColumn(call, "upper", 1.25, 1.25, 1.25);
  }

  @Test
  void theColumnsExactAndAggregationOutweighNotesAndNames() {
    NodeCall call =
        CALL.input(
                "estimates",
                Tables.parse(
                    "area,quantity,estimate,se,exact,aggregation",
                    "1,jobs,4,,true,sum",
                    "2,jobs,12,1,false,sum",
                    "3,jobs,20,1,false,sum"))
            .option("target", "40")
            .option("method", "variance-weighted");
    Table table = call.run().table("estimates");
    assertThat(table.numbers("estimate")).containsExactly(4, 14, 22);
    assertThat(table.texts("exact")).containsExactly("true", "false", "false");
    assertThat(call.option("method", "ratio").run().table("estimates").texts("exact"))
        .containsOnly("false");
    Table averaged =
        ESTIMATES
            .with(Tables.texts("quantity", "total", "total", "total"))
            .with(Tables.texts("aggregation", "mean", "mean", "mean"));
    assertColumn(CALL.input("estimates", averaged).option("target", "30"), "estimate", 8, 24, 40);
    assertRefused(
        call.input("estimates", averaged.with(Tables.texts("aggregation", "mean", "sum", "sum"))),
        "\"aggregation\"",
        "same in all rows");
  }

  @Test
  void eachSubgroupMeetsItsOwnTargetWithItsOwnSizes() {
    NodeCall call =
        CALL.input(
                "estimates",
                Tables.parse("area,sex,estimate", "2,m,20", "1,f,1", "1,m,10", "2,f,5"))
            .input(
                "population",
                Tables.parse("id,sex,N", "1,F,30", "1,M,10", "2,F,10", "2,M,30", "2,X,5"))
            .option("target", "4");
    assertRefused(call, "(split-by)");
    assertRefused(call.option("split-by", "sex"), "its own target");
    Table table =
        call.option("split-by", "sex")
            .input("targets", Tables.parse("sex,estimate", "m,21", "f,3"))
            .run(RunContext.standard(), 2)
            .table("estimates");
    assertThat(table.texts("sex")).containsExactly("F", "M", "F", "M");
    assertClose(table.numbers("estimate"), new double[] {1.5, 12, 7.5, 24}, 1e-12);
  }

  @Test
  void anIntervalThatCameWithoutAnErrorIsKept() {
    Table shares =
        Tables.parse(
            "area,estimate,se,lower,upper", "1,0,,0,0.2", "2,0.2,0.1,0.1,0.4", "3,0.2,0.1,0.1,0.4");
    Table table =
        CALL.input("estimates", shares)
            .option("target", "0.185")
            .option("method", "difference")
            .run()
            .table("estimates");
    assertThat(lookUp(table, "1", "lower")).isZero();
    assertThat(lookUp(table, "1", "upper")).isCloseTo(0.21, within(1e-12));
  }

  @Test
  void varianceWeightingLeavesAnAreaThatAnOlderTableNotesAsSampledInFull() {
    String note = "Every unit was sampled, so the estimate has no sampling error.";
    Table estimates = withCell(ESTIMATES, "se", 0, NaN).with(Tables.texts("note", note, "", ""));
    NodeCall call = CALL.input("estimates", estimates).option("target", "17");

    // Moves are proportional to N × MSE, 48 and 100, and close a gap of 2 in the mean of 8 units.
    assertColumn(
        call.option("method", "variance-weighted"), "adjustment", 0, 48 / 34.0, 100 / 34.0);
    assertWarns(call.run(), "sampled in full were moved", "1 area");
  }

  @Test
  void warnsWhereTheEstimatesAreForPeopleAndTheCountsForHouseholds() {
    NodeCall call = CALL.option("target", "19");
    NodeCall alike = call.input("estimates", ESTIMATES.with(Tables.numbers("people", 30, 90, 120)));
    NodeCall unlike = call.input("estimates", ESTIMATES.with(Tables.numbers("people", 50, 90, 80)));
    NodeCall words = call.input("estimates", ESTIMATES.with(Tables.texts("people", "a", "b", "c")));

    assertWarns(unlike.run(), "\"people\"");
    assertThat(alike.run().warnings()).isEqualTo(call.run().warnings());
    assertThat(words.run().warnings()).isEqualTo(call.run().warnings());
  }
}
