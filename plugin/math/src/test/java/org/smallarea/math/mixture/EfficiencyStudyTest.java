package org.smallarea.math.mixture;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.smallarea.math.mixture.MixtureCases.CONTEXT;
import static org.smallarea.math.mixture.MixtureCases.cells;
import static org.smallarea.math.mixture.MixtureOptions.DEFAULT;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.math.mixture.MixtureCases.Simulated;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class EfficiencyStudyTest {
  @ParameterizedTest
  @ValueSource(strings = {"artificial", "mu281", "employees"})
  void efficienciesMatchTheReference(String name) {
    Csv input = MixtureCases.input(name + "_complete");
    List<String> domains = MixtureCases.domains(input);
    Csv expected = MixtureCases.file("simulation", name).where("population", name);
    List<String> sizes = expected.levels("n");
    List<Executable> checks = new ArrayList<>();
    for (String setting : List.of("source", "default", "unit")) {
      EfficiencyStudy study =
          EfficiencyStudy.of(MixtureCases.data(input), MixtureCases.setting(setting));
      for (String size : sizes) {
        // With unit weights about one sample of 48 employees in 10,000 reaches another maximum.
        // The reference run met none, and in a run of 2,000 a single one exceeds its tolerance.
        boolean rareMaximum =
            name.equals("employees") && setting.equals("unit") && size.equals("48");
        MixtureEstimates actual =
            study.run(Integer.parseInt(size), rareMaximum ? 10_000 : 2000, 1, CONTEXT).efficiency();
        Csv ofSize = expected.where("n", size);
        for (Csv.Row row : ofSize.where("setting", setting).rows()) {
          // An own slope from two or three units has no finite variance.
          boolean heavyTails =
              setting.equals("source")
                  && row.text("estimator").equals("regression")
                  && sizes.indexOf(size) < 2;
          if (!heavyTails) {
            checks.add(() -> assertEfficiency(row, value(actual, row, domains)));
          }
        }
        Csv.Row ordinary = ofSize.where("setting", "classical").only();
        checks.add(
            () -> assertEfficiency(ordinary, actual.populationMean(Estimator.ORDINARY_REGRESSION)));
      }
    }
    assertAll(checks);
  }

  private static void assertEfficiency(Csv.Row row, double actual) {
    double margin = 6 * row.number("efficiency_mcse") + 0.5;
    assertEquals(row.number("efficiency_pct"), actual, margin, row.fields().toList().toString());
  }

  private static double value(MixtureEstimates table, Csv.Row row, List<String> domains) {
    int domain = domains.indexOf(row.text("domain"));
    if (row.text("estimator").equals("p")) {
      return table.share(domain);
    }
    Estimator estimator = MixtureCases.estimator(row.text("estimator"));
    return domain < 0 ? table.populationMean(estimator) : table.domainMean(estimator, domain);
  }

  @Test
  void theSampleMeanHasItsTextbookErrorAndNoBias() {
    Simulated input = new Simulated(120, 120, 1, 1);
    StudyResult result = EfficiencyStudy.of(input.data(), DEFAULT).run(60, 4000, 1, CONTEXT);
    double textbook = 0.5 * StatUtils.variance(input.response) / 60;
    assertEquals(1, result.meanSquaredError().populationMean(Estimator.DIRECT) / textbook, 0.07);
    assertEquals(0, result.relativeBias().populationMean(Estimator.DIRECT), 5);
    assertEquals(100, result.efficiency().populationMean(Estimator.DIRECT));
    assertEquals(0, result.efficiencyError().populationMean(Estimator.DIRECT));
  }

  @Test
  void monteCarloErrorIsTheSpreadOverSeeds() {
    EfficiencyStudy study = EfficiencyStudy.of(new Simulated(100, 100, 1, 2).data(), DEFAULT);
    List<StudyResult> runs =
        IntStream.range(0, 60).mapToObj(seed -> study.run(30, 100, seed, CONTEXT)).toList();
    Estimator estimator = Estimator.REGRESSION;
    double[] values =
        runs.stream().mapToDouble(run -> run.efficiency().populationMean(estimator)).toArray();
    double[] errors =
        runs.stream().mapToDouble(run -> run.efficiencyError().populationMean(estimator)).toArray();
    assertEquals(1, StatUtils.mean(errors) / Math.sqrt(StatUtils.variance(values)), 0.25);
  }

  @Test
  void coverageMatchesTheReference() {
    Csv input = MixtureCases.input("mu281_complete");
    EfficiencyStudy study = EfficiencyStudy.of(MixtureCases.data(input), DEFAULT);
    MixtureEstimates coverage = study.withCoverage(0.95).run(28, 300, 1, CONTEXT).coverage();
    Csv expected =
        Reference.shipped("mixture/simulation_coverage.csv").where("population", "mu281");
    for (Csv.Row row : expected.where("setting", "default").rows()) {
      int domain = MixtureCases.domains(input).indexOf(row.text("domain"));
      double actual =
          domain < 0
              ? coverage.populationMean(Estimator.REGRESSION)
              : coverage.domainMean(Estimator.REGRESSION, domain);
      // Three standard errors of the difference between two runs of 300.
      assertEquals(row.number("coverage_pct"), actual, 6, row.toString());
    }
  }

  @Test
  void resultsDependOnTheSeedAloneNotOnThreads() {
    EfficiencyStudy study = EfficiencyStudy.of(new Simulated(200, 200, 2, 3).data(), DEFAULT);
    MixtureEstimates one = study.run(12, 300, 1, CONTEXT.withThreads(1)).meanSquaredError();
    MixtureEstimates three = study.run(12, 300, 1, CONTEXT.withThreads(3)).meanSquaredError();
    assertArrayEquals(cells(one, 3), cells(three, 3));
    assertNotEquals(one.share(0), study.run(12, 300, 2, CONTEXT).meanSquaredError().share(0));
  }

  @Test
  void proportionalDrawsHaveTheirStatedProbabilities() {
    SampleDesign design = SampleDesign.proportional(new double[] {1, 2, 100, 3, 4}, 3);
    double[] expected = {0.2, 0.4, 1, 0.6, 0.8};
    assertArrayEquals(expected, design.inclusion(), 1e-12);
    SplittableRandom random = new SplittableRandom(1);
    int[] order = {0, 1, 2, 3, 4};
    double[] frequencies = new double[5];
    for (int draw = 0; draw < 20_000; draw++) {
      int[] sample = design.draw(order, random);
      assertEquals(3, sample.length);
      IntStream.of(sample).forEach(unit -> frequencies[unit] += 1 / 20_000.0);
    }
    assertArrayEquals(expected, frequencies, 0.012);
  }

  @Test
  void givesUpWhenNoSampleIsUsable() {
    Simulated input = new Simulated(50, 50, 1, 4);
    input.domain[49] = 3;
    EfficiencyStudy study = EfficiencyStudy.of(input.data(), DEFAULT);
    assertThrows(UnusableSampleException.class, () -> study.run(20, 10, 1, CONTEXT));
  }
}
