package org.smallarea.nodes.fayherriot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Tables.lookUp;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.arealevel.AreaLevelOptions;
import org.smallarea.nodes.direct.DirectNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.view.Series;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class FayHerriotBayesTest {
  private static final Table CELLS =
      Tables.of(Reference.shipped("intervals/schools_population.csv"));

  private static NodeCall schools(String response) {
    Table direct =
        NodeCall.of(new DirectNode())
            .input("sample", Tables.of(Reference.shipped("intervals/schools_sample.csv")))
            .input("population", CELLS)
            .option("area", "area")
            .option("response", response)
            .option("weight", "weight")
            .run()
            .table("estimates");
    return NodeCall.of(new FayHerriotNode())
        .input("sample", direct)
        .input("population", CELLS)
        .option("area", "area")
        .option("response", "estimate")
        .option("se", "se")
        .option("numeric", "meals")
        .option("count", "count")
        .option("method", "bayes");
  }

  private static double[] errors(NodeCall call) {
    return call.run().table("estimates").numbers("se");
  }

  @ParameterizedTest
  @ValueSource(strings = {"score", "target"})
  void matchesTheExactIntegrals(String response) {
    String name = "fh_" + response;
    Csv expected = Reference.shipped("intervals/expected_estimates.csv").where("case", name);
    double variance =
        Reference.shipped("intervals/expected_fit.csv").where("case", name).only().number("value");

    NodeResult result = schools(response).run();

    Table table = result.table("estimates");
    assertThat(table.texts("area")).isEqualTo(expected.texts("area"));
    assertClose(table.numbers("n"), expected.numbers("n"), 0);
    Map.of("estimate", 0.025, "se", 0.015, "lower", 0.05, "upper", 0.05)
        .forEach(
            (column, share) -> {
              for (int i = 0; i < expected.size(); i++) {
                Csv.Row row = expected.rows().get(i);
                assertThat(table.numbers(column)[i])
                    .as("%s of %s", column, row.text("area"))
                    .isCloseTo(row.number(column), within(share * row.number("se")));
              }
            });
    Table fit = result.table("fit");
    assertThat(lookUp(fit, "area_variance_mean", "value"))
        .isCloseTo(variance, within(0.05 * variance));
    assertThat(lookUp(fit, "finite_population", "value")).isOne();
    assertThat(fit.texts("name")).doesNotContain("aic");
  }

  @Test
  void theTargetFollowsTheCounts() {
    NodeCall call = schools("score");
    double[] expected = errors(call.option("target", "model-mean"));
    double[] thousands = Arrays.stream(CELLS.numbers("count")).map(n -> n / 1000).toArray();

    NodeResult result =
        call.input("population", CELLS.with(Tables.numbers("count", thousands))).run();

    assertClose(result.table("estimates").numbers("se"), expected, 1e-9);
    assertWarns(result, "model-mean", "not whole numbers");
    assertThat(Vectors.sum(errors(call))).isGreaterThan(1.05 * Vectors.sum(expected));
    assertWarns(
        call.option("target", "finite-population").option("smoothing", "none").run(), "no effect");
  }

  @Test
  void smoothingIsAutomaticOnlyUnderBayesAndForMeans() {
    NodeCall bayes = schools("score");
    NodeCall reml = bayes.option("method", "reml");
    Table direct = bayes.tables().get(AreaLevelOptions.SAMPLE);
    String[] none = Collections.nCopies(direct.rows(), "none").toArray(String[]::new);
    NodeCall medians = bayes.input("sample", direct.with(Tables.texts("aggregation", none)));

    assertClose(errors(bayes), errors(bayes.option("smoothing", "moderated")), 0);
    assertClose(errors(reml), errors(reml.option("smoothing", "none")), 0);
    assertClose(errors(medians), errors(bayes.option("smoothing", "none")), 0);
    assertThat(medians.run().table("estimates").texts("aggregation")).containsOnly("none");
  }

  @Test
  void poolsOverClustersWhereTheTableCountsThem() {
    NodeCall call = schools("score").option("target", "model-mean");
    Table direct = call.tables().get(AreaLevelOptions.SAMPLE);
    double[] halves = Arrays.stream(direct.numbers("n")).map(n -> Math.ceil(n / 2)).toArray();
    NodeCall clustered = call.input("sample", direct.with(Tables.numbers("psus", halves)));

    assertClose(errors(clustered), errors(clustered.option("sample-size", "psus")), 0);
    assertThat(errors(clustered)).isNotEqualTo(errors(call));
    assertClose(clustered.run().table("estimates").numbers("n"), direct.numbers("n"), 0);
  }

  @Test
  void theBatchesOfThePopulationDoNotMatter() {
    NodeCall call = schools("score").option("categorical", "stratum");

    assertClose(
        call.run(RunContext.standard(), 7).table("estimates").numbers("se"), errors(call), 1e-12);
  }

  /** With only 8 sampled areas, and 4 unsampled ones. */
  @Test
  void intervalsAllowForTheUncertainAreaVariance() {
    Random random = new Random(4);
    int areas = 12;
    int replicates = 400;
    int hits = 0;
    for (int replicate = 0; replicate < replicates; replicate++) {
      double[] truth =
          IntStream.range(0, areas).mapToDouble(i -> 9 + random.nextGaussian()).toArray();
      double[] y = Arrays.stream(truth).map(value -> value + random.nextGaussian()).toArray();
      Arrays.fill(y, 8, areas, Double.NaN);
      Table table =
          NodeCall.of(new FayHerriotNode())
              .input(
                  "sample",
                  Table.of(
                      Tables.numbers("area", Series.positions(areas)),
                      Tables.numbers("y", y),
                      Tables.numbers("se", DoubleStream.generate(() -> 1).limit(areas).toArray())))
              .option("area", "area")
              .option("response", "y")
              .option("se", "se")
              .option("method", "bayes")
              .run()
              .table("estimates");
      for (int i = 0; i < areas; i++) {
        hits +=
            table.numbers("lower")[i] <= truth[i] && truth[i] <= table.numbers("upper")[i] ? 1 : 0;
      }
    }

    assertThat(hits / (double) (areas * replicates)).isBetween(0.93, 0.97);
  }

  /** Counties of 4 age groups, each twice as large as the last. The first has these deaths. */
  private static NodeCall registerRates(double deathsInFirst) {
    double[] years = IntStream.range(0, 40).mapToDouble(row -> 300 << (row / 4)).toArray();
    double[] deaths = new double[years.length];
    Arrays.setAll(deaths, row -> row < 4 ? deathsInFirst : years[row] / 300 * (2 + row / 4 % 3));
    Table register =
        Table.of(
            Tables.numbers(
                "area", IntStream.range(0, 40).mapToDouble(row -> Math.floorDiv(row, 4)).toArray()),
            Tables.numbers("deaths", deaths),
            Tables.numbers("years", years));
    Table direct =
        NodeCall.of(new DirectNode())
            .input("sample", register)
            .options("area=area response=deaths exposure=years")
            .run()
            .table("estimates");
    return NodeCall.of(new FayHerriotNode())
        .input("sample", direct)
        .options("area=area response=estimate se=se method=bayes");
  }

  @Test
  void thePoissonVariancesOfARegisterAreNotPooledOverItsRows() {
    NodeCall call = registerRates(3);

    // The largest county has 4,096 deaths in 614,400 years, and so needs next to no help.
    assertThat(errors(call)[9]).isCloseTo(64 / 614_400.0, withinPercentage(1));
    assertClose(errors(call), errors(call.option("smoothing", "none")), 0);
    assertRefused(call.option("smoothing", "pooled"), "nothing to pool");
    Table reread =
        call.tables()
            .get(AreaLevelOptions.SAMPLE)
            .with(Tables.texts("psus", Collections.nCopies(10, "").toArray(String[]::new)));
    assertClose(errors(call.input("sample", reread)), errors(call), 0);
    assertWarns(registerRates(0).run(), "rate of zero", "poisson");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gamma", "vs_all", "direct"})
  void noticesTheOutputOfAnotherModel(String column) {
    NodeCall call = registerRates(3);
    Table direct = call.tables().get(AreaLevelOptions.SAMPLE);
    Table modelled = direct.with(Tables.numbers(column, new double[direct.rows()]));

    assertWarns(call.input("sample", modelled).run(), "another model");
    assertThat(call.run().warnings()).noneMatch(warning -> warning.contains("another model"));
  }
}
