package org.smallarea.nodes.gp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.smallarea.nodes.unitlevel.BayesCases.schools;
import static org.smallarea.nodes.unitlevel.BayesCases.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** The binomial node under the method bayes, on schools in counties. */
class GpBayesTest {
  private static final Table POPULATION = withRegions(table("intervals/schools_population"));
  private static final NodeCall SCHOOLS =
      schools(new GpBinomialNode(), "target").input("population", POPULATION);
  private static final NodeResult BY_AREA = SCHOOLS.run();

  private static Table withRegions(Table population) {
    List<String> areas = population.texts("area");
    return population
        .with(
            TextColumn.of(
                "half", areas.stream().map(area -> area.length() == 2 ? "a" : "b").toList()))
        .with(TextColumn.of("state", areas.stream().map(area -> "all").toList()));
  }

  private static double fit(NodeResult result, String name) {
    return Tables.lookUp(result.table("fit"), name, "value");
  }

  /** The population's units in each row of the estimates, by its values in these columns. */
  private static double[] sizes(Table estimates, String listed, String... split) {
    double[] sizes = new double[estimates.rows()];
    double[] counts = POPULATION.numbers("count");
    for (int row = 0; row < sizes.length; row++) {
      for (int cell = 0; cell < counts.length; cell++) {
        boolean inside =
            POPULATION.column(listed).text(cell).equals(estimates.column("area").text(row));
        for (String column : split) {
          inside &= POPULATION.column(column).text(cell).equals(estimates.column(column).text(row));
        }
        sizes[row] += inside ? counts[cell] : 0;
      }
    }
    return sizes;
  }

  @Test
  void estimatesAreTheReferences() {
    Table estimates = BY_AREA.table("estimates");
    Csv expected = Reference.shipped("intervals/expected_estimates.csv").where("case", "gp_target");
    double[] sizes = sizes(estimates, "area");

    assertEquals(1, fit(BY_AREA, "finite_population"));
    assertEquals(expected.size(), estimates.rows());
    for (Csv.Row row : expected.rows()) {
      String area = row.text("area");
      double se = row.number("se");
      double oneSchool = 1.000001 / sizes[estimates.texts("area").indexOf(area)];
      assertEquals(row.number("n"), Tables.lookUp(estimates, area, "n"));
      assertEquals(row.number("estimate"), Tables.lookUp(estimates, area, "estimate"), 0.1 * se);
      assertEquals(se, Tables.lookUp(estimates, area, "se"), 0.04 * se);
      for (String end : List.of("lower", "upper")) {
        assertEquals(
            row.number(end), Tables.lookUp(estimates, area, end), Math.max(0.2 * se, oneSchool));
      }
    }
  }

  @Test
  void clustersAreThoseOfTheLinearModelAndWidenTheErrors() {
    NodeCall districts = SCHOOLS.input("sample", table("clusters/districts_sample"));

    NodeResult clustered = districts.option("psu", "district").run();
    NodeResult plain = districts.run();

    for (Csv.Row row :
        Reference.shipped("clusters/expected_fit.csv")
            .where("case", "target")
            .rows()
            .subList(0, 3)) {
      assertEquals(row.number("value"), fit(clustered, row.text("name")), 1e-6);
    }
    assertThat(fit(clustered, "overall_se")).isGreaterThan(1.1 * fit(plain, "overall_se"));
    assertArrayEquals(
        plain.table("estimates").numbers("se"),
        districts.option("psu", "school").run().table("estimates").numbers("se"),
        1e-12);
  }

  @Test
  void weightsUndoAnOversamplingOfNoesWhateverTheirScale() {
    Table sample = table("intervals/schools_sample");
    double[] yes = sample.numbers("target");
    Table skewed =
        sample.take(
            IntStream.range(0, 3 * yes.length)
                .filter(i -> i % 3 == 0 || yes[i / 3] == 0)
                .map(i -> i / 3)
                .toArray());
    double[] weights = Arrays.stream(skewed.numbers("target")).map(y -> 1 + 2 * y).toArray();
    NodeCall call =
        SCHOOLS
            .option("target", "model-mean")
            .input(
                "sample",
                skewed
                    .with(Tables.numbers("w", weights))
                    .with(
                        Tables.numbers(
                            "tiny", Arrays.stream(weights).map(w -> w * 1e-6).toArray())));

    double weighted = fit(call.option("weight", "w").run(), "overall");

    assertThat(fit(call.run(), "overall")).isLessThan(fit(BY_AREA, "overall") - 0.1);
    assertEquals(fit(BY_AREA, "overall"), weighted, 0.04);
    assertEquals(weighted, fit(call.option("weight", "tiny").run(), "overall"), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "low-rank"})
  void subgroupsAndRegionsAddUpToTheAreasAndShareTheirErrors(String path) {
    NodeCall call = SCHOOLS.option("path", path);
    NodeResult areas = call.run();
    NodeResult split = call.option("split-by", "stratum").run();
    Table halves = call.option("report-by", "half").run().table("estimates");
    Table state = call.option("report-by", "state").run().table("estimates");

    Table subgroups = split.table("estimates");
    double[] sizes = sizes(subgroups, "area", "stratum");
    double[] shares = subgroups.numbers("estimate");
    for (String area : areas.table("estimates").texts("area")) {
      double[] own = sizes.clone();
      Arrays.setAll(own, row -> subgroups.column("area").text(row).equals(area) ? own[row] : 0);
      assertEquals(
          Tables.lookUp(areas.table("estimates"), area, "estimate"),
          Vectors.dot(own, shares) / Vectors.sum(own),
          1e-10);
    }
    assertEquals(fit(areas, "overall_se"), fit(split, "overall_se"), 1e-5);
    assertEquals(fit(areas, "overall"), state.numbers("estimate")[0], 1e-10);
    assertEquals(fit(areas, "overall_se"), state.numbers("se")[0], 1e-10);

    // The whole is wa + (1 − w)b, which gives the halves' covariance, and a less it is (1 − w)(a −
    // b).
    double w = sizes(halves, "half")[0] / Vectors.sum(sizes);
    double a = halves.numbers("se")[0];
    double b = halves.numbers("se")[1];
    double covariance =
        (Math.pow(fit(areas, "overall_se"), 2) - w * w * a * a - (1 - w) * (1 - w) * b * b)
            / (2 * w * (1 - w));
    assertThat(covariance).isPositive();
    assertEquals(
        (1 - w) * Math.sqrt(a * a + b * b - 2 * covariance), halves.numbers("vs_all_se")[0], 1e-10);
  }

  @Test
  void theBatchesOfThePopulationChangeNothing() {
    int size = POPULATION.rows();
    int copies = 150;
    Table repeated =
        POPULATION.take(IntStream.range(0, copies * size).map(row -> row % size).toArray());
    NodeCall call = SCHOOLS.option("target", "model-mean");

    NodeResult expected = call.run();
    NodeResult actual = call.input("population", repeated).run(RunContext.standard(), 997);

    assertThat(repeated.rows()).isGreaterThan(1 << 16);
    assertArrayEquals(
        expected.table("estimates").numbers("se"), actual.table("estimates").numbers("se"), 1e-12);
    assertArrayEquals(
        expected.table("cells").numbers("probability"),
        Arrays.copyOfRange(
            actual.table("cells").numbers("probability"), (copies - 1) * size, copies * size),
        1e-12);
  }

  @Test
  void theParagraphOnMethodsFollowsTheOptions() {
    assertThat(BY_AREA.report().toString())
        .contains("The 95% intervals are for the share among the actual units");
  }

  @Test
  void givenHyperparametersAreNotAveragedOver() {
    NodeCall fixed = SCHOOLS.input("hyperparameters", BY_AREA.table("parameters"));

    NodeResult bayes = fixed.run();
    NodeResult empirical = fixed.options("method=empirical-bayes target=finite-population").run();

    assertThat(Tables.lookUp(BY_AREA.table("parameters"), "sd_area", "se")).isPositive();
    assertThat(Tables.lookUp(bayes.table("parameters"), "sd_area", "se")).isNaN();
    assertArrayEquals(
        empirical.table("estimates").numbers("se"), bayes.table("estimates").numbers("se"), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"weight=weight", "psu=tested", "split-by=stratum", "report-by=half"})
  void empiricalBayesSaysWhatToChoose(String option) {
    InputException refusal =
        assertThrows(
            InputException.class, SCHOOLS.options("method=empirical-bayes " + option)::configure);

    assertThat(refusal).hasMessageContaining("to bayes");
  }
}
