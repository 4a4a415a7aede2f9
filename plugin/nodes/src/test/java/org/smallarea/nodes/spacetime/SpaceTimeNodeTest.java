package org.smallarea.nodes.spacetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;
import static org.smallarea.nodes.Tables.lookUp;
import static org.smallarea.nodes.spacetime.Counties.CALIFORNIA;
import static org.smallarea.nodes.spacetime.Counties.PANEL;
import static org.smallarea.nodes.spacetime.Counties.SPACE;
import static org.smallarea.nodes.spacetime.Counties.SPLIT;
import static org.smallarea.nodes.spacetime.Counties.call;
import static org.smallarea.nodes.spacetime.Counties.columns;
import static org.smallarea.nodes.spacetime.Counties.where;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.fayherriot.FayHerriotNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TableJoiner;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.nodes.view.Chart;
import org.smallarea.nodes.view.Panel;
import org.smallarea.nodes.view.Series;

class SpaceTimeNodeTest {
  private static final NodeCall SPATIAL = call(SPACE, "y_gaps").input("neighbours", SPLIT);

  /** The first 20 counties in 2015 to 2020. */
  private static final Table SMALL = where(PANEL, row -> row < 120);

  private static final NodeCall WALK = call(SMALL, "y").option("temporal", "random-walk");

  private static double[] values(NodeCall call, String column) {
    return call.run().table("estimates").numbers(column);
  }

  private static Table years(Table table, DoubleUnaryOperator change) {
    return table.with(
        Tables.numbers("year", Arrays.stream(table.numbers("year")).map(change).toArray()));
  }

  @Test
  void notesSayWhatAnUnsampledEstimateRestsOn() {
    NodeResult result = SPATIAL.run();
    Table table = result.table("estimates");
    List<String> areas = table.texts("area");

    assertThat(table.texts("note").get(areas.indexOf("Alpine"))).contains("and the neighbours");
    assertThat(table.texts("note").get(areas.indexOf("Imperial"))).contains("any connected area");
    assertThat(table.texts("quantity")).containsOnly("mean");
    assertThat(table.texts("period")).containsOnly("");
    assertThat(result.table("changes").rows()).isZero();
    assertThat(lookUp(result.table("fit"), "components", "value")).isEqualTo(5);
    assertThat(lookUp(result.table("fit"), "islands", "value")).isEqualTo(2);
    assertThat(
            WALK.input("sample", withCell(SMALL, "variance", 1, 0))
                .run()
                .table("estimates")
                .texts("note")
                .get(1))
        .contains("No usable sampling variance", "other periods");
  }

  @Test
  void estimatesDoNotDependOnWhichUnsampledAreasAreAskedFor() {
    IntPredicate sampled = row -> !Double.isNaN(SPACE.numbers("y_gaps")[row]);

    assertClose(
        values(SPATIAL.input("sample", where(SPACE, sampled)), "se"),
        where(SPATIAL.run().table("estimates"), sampled).numbers("se"),
        1e-6);
  }

  @Test
  void linksMayBeGivenOnceTwiceOrInAnotherCase() {
    List<String> from = SPLIT.texts("area");
    List<String> to = SPLIT.texts("neighbour");
    Table once =
        where(SPLIT, row -> to.get(row).isEmpty() || from.get(row).compareTo(to.get(row)) < 0);
    Table shouted =
        once.with(
            TextColumn.of(
                "neighbour",
                once.texts("neighbour").stream()
                    .map(name -> name.toUpperCase(Locale.ROOT))
                    .toList()));
    Table repeats =
        TableJoiner.join(List.of(SPLIT, SPLIT, Tables.parse("area,neighbour", "Kern,Kern")));

    for (Table links : List.of(shouted, repeats)) {
      assertClose(values(SPATIAL.input("neighbours", links), "se"), values(SPATIAL, "se"), 1e-9);
    }
  }

  @Test
  void anAreaThatTheNeighboursLackIsAnIsland() {
    List<String> to = SPLIT.texts("neighbour");
    NodeCall unlisted = SPATIAL.input("neighbours", where(SPLIT, row -> !to.get(row).isEmpty()));

    assertClose(values(unlisted, "estimate"), values(SPATIAL, "estimate"), 0);
    assertWarns(unlisted.run(), "islands", "2 areas");
    assertRefused(
        SPATIAL.input("neighbours", Tables.parse("area,neighbour", "a,b")), "no area in common");
    assertRefused(
        SPATIAL.input("neighbours", where(SPLIT, row -> to.get(row).isEmpty())), "links no area");
  }

  @Test
  void withoutSpaceOrTimeItIsFayHerriot() {
    NodeCall plain = call(SPACE, "y_gaps").option("method", "reml");
    NodeCall other =
        NodeCall.of(new FayHerriotNode())
            .input("sample", SPACE)
            .option("area", "area")
            .option("response", "y_gaps")
            .option("variance", "variance")
            .option("numeric", "x1,x2");
    NodeResult tested = plain.input("neighbours", CALIFORNIA).option("spatial", "none").run();

    assertClose(values(plain, "estimate"), values(other, "estimate"), 1e-6);
    assertClose(tested.table("estimates").numbers("estimate"), values(plain, "estimate"), 0);
    assertThat(tested.table("fit").texts("name")).contains("moran_i", "moran_p");
  }

  @Test
  void onePeriodHasNoTemporalEffect() {
    NodeResult result = WALK.input("sample", where(SMALL, row -> row % 6 == 2)).run();

    assertThat(result.table("parameters").texts("term"))
        .containsExactly("(Intercept)", "x1", "area_variance");
    assertThat(result.table("estimates").texts("quantity")).containsOnly("2017");
  }

  @Test
  void aPeriodWithNoDataNeedsALinearTrend() {
    NodeCall gaps = WALK.option("response", "y_gaps");

    NodeResult result = gaps.run();

    assertThat(where(result.table("estimates"), row -> row % 6 == 2).texts("estimate"))
        .containsOnly("");
    assertWarns(result, "no usable direct estimate", "linear");
    assertThat(result.table("changes").texts("to")).containsOnly("2016", "2019", "2020");
    assertThat(values(gaps.option("trend", "linear"), "estimate")).doesNotContain(Double.NaN);
  }

  @Test
  void thePopulationChoosesThePairsAndALaterPeriodIsAForecast() {
    NodeCall linear = WALK.option("trend", "linear");
    Table earlier = where(SMALL, row -> row % 6 < 5);
    double[] hidden = SMALL.numbers("y").clone();
    Arrays.setAll(hidden, row -> row % 6 < 5 ? hidden[row] : Double.NaN);
    NodeCall forecast =
        linear
            .input("sample", columns(earlier, "area", "year", "y", "variance"))
            .input("population", columns(SMALL, "area", "year", "x1"));

    double[] se = values(forecast, "se");

    assertClose(
        se, values(linear.input("sample", SMALL.with(Tables.numbers("y", hidden))), "se"), 1e-9);
    assertThat(se[5]).isGreaterThan(se[4]);
    NodeResult last =
        linear
            .input("population", columns(where(SMALL, row -> row % 6 == 5), "area", "year"))
            .run();
    assertClose(
        last.table("estimates").numbers("se"),
        where(linear.run().table("estimates"), row -> row % 6 == 5).numbers("se"),
        1e-9);
    assertWarns(last, "get no estimate", "100 rows");
  }

  @Test
  void aPopulationWithoutPeriodsHasEachAreaInEachPeriod() {
    Table areas = columns(where(PANEL, row -> row < 126 && row % 6 == 0), "area", "x1");

    NodeResult result = WALK.input("population", areas).run();

    assertThat(result.table("estimates").numbers("estimate"))
        .hasSize(126)
        .doesNotContain(Double.NaN);
    assertWarns(result, "\"x1\" changes over time");
  }

  @Test
  void changesAreDifferencesOfTheEstimatesAsWritten() {
    NodeResult result = WALK.option("transformation", "log").option("baseline", "first").run();
    double[] estimates = result.table("estimates").numbers("estimate");
    Table changes = result.table("changes");
    double change = changes.numbers("estimate")[4];
    double se = changes.numbers("se")[4];

    assertThat(changes.texts("from")).hasSize(100).containsOnly("2015");
    assertThat(change).isEqualTo(estimates[5] - estimates[0]);
    assertThat(changes.numbers("upper")[4]).isCloseTo(change + 1.959964 * se, within(1e-6));
    assertThat(changes.numbers("probability_increase")[4])
        .isCloseTo(new NormalDistribution().cumulativeProbability(change / se), within(1e-12));
  }

  @Test
  void theViewOffersEachPeriodAndEachArea() {
    NodeResult result = WALK.option("confidence", "0.9").run();
    List<Chart> charts = result.report().charts();
    Chart series = charts.get(charts.size() - 1);

    assertThat(charts.get(0).panels()).extracting(Panel::name).startsWith("2020").hasSize(6);
    assertThat(series.caption()).contains("its 90% interval");
    assertThat(series.panels()).hasSize(20);
    assertThat(series.panels().get(1).series().get(0).upper())
        .isEqualTo(Arrays.copyOfRange(result.table("estimates").numbers("upper"), 6, 12));
  }

  @Test
  void resultsIgnoreUnitsSpacingRowOrderAndThreads() {
    NodeCall call = WALK.input("neighbours", CALIFORNIA);
    Table table = call.run(RunContext.standard().withThreads(1)).table("estimates");
    Table other =
        years(SMALL, year -> 5 * year - 20_000)
            .with(scaled("y", 1e6))
            .with(scaled("variance", 1e12))
            .with(scaled("x1", 1e-6));
    NodeCall changed =
        call.input("sample", Tables.shuffled(other, 1)).input("population", columns(other, "area"));

    assertThat(call.run(RunContext.standard().withThreads(3)).table("estimates").numbers("se"))
        .isEqualTo(table.numbers("se"));
    for (String column : List.of("estimate", "se")) {
      assertClose(
          Arrays.stream(values(changed, column)).map(value -> value / 1e6).toArray(),
          table.numbers(column),
          1e-4);
    }
  }

  private static NumberColumn scaled(String column, double factor) {
    return Tables.numbers(
        column, Arrays.stream(SMALL.numbers(column)).map(v -> v * factor).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bayes", "reml"})
  void almostExactAndExactEstimatesAreKept(String method) {
    double[] variances = SMALL.numbers("variance").clone();
    Arrays.fill(variances, 0, 6, 1e-18);
    String[] exact =
        IntStream.range(0, 120).mapToObj(row -> "" + (row / 6 == 1)).toArray(String[]::new);
    Table sample =
        SMALL
            .with(Tables.numbers("variance", variances))
            .with(SMALL.column("y").renamed("estimate"))
            .with(Tables.texts("exact", exact));

    NodeResult result = call(sample, "estimate").option("method", method).run();

    Table table = where(result.table("estimates"), row -> row < 12);
    assertClose(table.numbers("estimate"), table.numbers("direct"), 1e-7);
    assertThat(table.numbers("se")[0]).isBetween(1e-4, 1e-3);
    assertThat(table.numbers("se")[6]).isNaN();
    assertThat(result.table("changes").numbers("se")[5]).isNaN();
  }

  @Test
  void remlWarnsOfWhatBayesAllowsFor() {
    NodeCall two = call(where(SMALL, row -> row % 6 < 2), "y");
    NodeCall noisy =
        SPATIAL.input(
            "sample",
            SPACE.with(
                Tables.numbers("variance", DoubleStream.generate(() -> 90).limit(58).toArray())));

    NodeResult reml = two.option("method", "reml").run();

    assertWarns(reml, "two periods");
    assertWarns(reml, "20 sampled areas", "too narrow");
    assertThat(lookUp(reml.table("parameters"), "period_variance", "se")).isNaN();
    assertThat(two.run().warnings()).isEmpty();
    NodeResult flat = noisy.option("method", "reml").option("if-not-converged", "fail").run();
    assertWarns(flat, "area_variance is estimated at zero");
  }

  @Test
  void refusesWhatItCannotFit() {
    Table many = PANEL.with(Tables.numbers("year", Series.positions(PANEL.rows())));

    assertRefused(
        WALK.input("sample", withCell(SMALL, "year", 1, 2015)), "Alameda", "2015", "row 2");
    assertRefused(
        WALK.input("sample", withCell(SMALL, "year", 2, 2016.5)), "row 3", "whole number");
    assertRefused(
        WALK.input("population", withCell(columns(SMALL, "area", "year"), "year", 8, 0.5)),
        "row 9 of the population",
        "whole number");
    assertRefused(call(SMALL, "y").option("period", ""), "appears again", "(period)");
    assertRefused(WALK.input("sample", many), "200 different periods");
    assertRefused(WALK.input("sample", where(SMALL, row -> row < 6)), "Only one area");
    assertRefused(call(where(SPACE, row -> row < 3), "y"), "3 terms", "3 direct estimates");
    assertRefused(WALK.input("sample", SMALL.with(scaled("y", 3).renamed("x1"))), "exactly");
  }

  /** The default model, on 20 counties by 4 years, of which two counties are unsampled. */
  @Test
  void intervalsHoldTheTrueValuesAndChanges() {
    Random random = new Random(1);
    Table frame = where(PANEL, row -> row < 120 && row % 6 < 4);
    int[] hits = new int[2];
    int[] tries = new int[2];
    for (int replicate = 0; replicate < 40; replicate++) {
      double[] truth = new double[frame.rows()];
      double[] y = new double[frame.rows()];
      double level = 0;
      double series = 0;
      for (int row = 0; row < truth.length; row++) {
        level = row % 4 == 0 ? random.nextGaussian() : level;
        series =
            (row % 4 == 0 ? 0 : 0.6 * series) + (row % 4 == 0 ? 1 : 0.8) * random.nextGaussian();
        truth[row] = 10 + frame.numbers("x1")[row] + level + series;
        y[row] = truth[row] + Math.sqrt(frame.numbers("variance")[row]) * random.nextGaussian();
      }
      Arrays.fill(y, 0, 8, Double.NaN);
      NodeResult result =
          call(frame.with(Tables.numbers("y", y)), "y").input("neighbours", CALIFORNIA).run();
      double[] changes =
          IntStream.range(0, truth.length)
              .filter(row -> row % 4 > 0)
              .mapToDouble(row -> truth[row] - truth[row - 1])
              .toArray();
      hits[0] += hits(result.table("estimates"), truth);
      hits[1] += hits(result.table("changes"), changes);
      tries[0] += truth.length;
      tries[1] += changes.length;
    }

    assertThat(hits[0] / (double) tries[0]).isBetween(0.93, 0.97);
    assertThat(hits[1] / (double) tries[1]).isBetween(0.93, 0.97);
  }

  private static int hits(Table table, double[] truth) {
    double[] lower = table.numbers("lower");
    double[] upper = table.numbers("upper");
    return (int)
        IntStream.range(0, truth.length)
            .filter(i -> lower[i] <= truth[i] && truth[i] <= upper[i])
            .count();
  }
}
