package org.smallarea.math.mixture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.smallarea.math.mixture.MixtureCases.CONTEXT;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class MixtureReferenceTest {
  private static final List<String> ESTIMATORS =
      List.of("direct", "regression", "regression_mixvar", "ratio");

  static Stream<Arguments> cases() {
    return Stream.of(
            "artificial_srs",
            "mu281_srs",
            "mu281_pps",
            "mu281_tiny",
            "mu281_two_x",
            "employees_srs")
        .flatMap(name -> Stream.of("source", "default", "unit").map(s -> Arguments.of(name, s)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void estimatesAndComponents(String name, String setting) {
    Csv input = MixtureCases.input(name);
    List<String> domains = MixtureCases.domains(input);
    MixtureFit fit = fit(input, setting);
    assertTrue(fit.converged());
    assertEstimates(name, setting, domains, fit.estimates(), "", 1e-6);
    for (Csv.Row row : expected("expected_domains", name, setting).rows()) {
      int domain = domains.indexOf(row.text("domain"));
      assertEquals(row.number("n"), fit.sampleSize(domain));
      assertEquals(row.number("pooled_slope") == 1, fit.usesPooledSlope(domain));
    }
    for (Csv.Row row : expected("expected_components", name, setting).rows()) {
      int domain = domains.indexOf(row.text("domain"));
      int auxiliary = row.text("variable").equals("x") ? 0 : 1;
      assertClose(row, "mean", fit.auxiliaryMean(domain, auxiliary), 1e-6);
      assertClose(row, "variance", fit.auxiliaryVariance(domain, auxiliary), 1e-6);
      assertClose(row, "slope", fit.slope(domain, auxiliary), 1e-6);
    }
    if (!setting.equals("source")) {
      MixtureEstimates errors = fit.standardErrors(1, CONTEXT).errors();
      assertEstimates(name, setting, domains, errors, "se_", 1e-4);
    }
  }

  @Test
  void membershipProbabilities() {
    Csv input = MixtureCases.input("mu281_pps");
    double[][] membership = fit(input, "default").membership(CONTEXT);
    List<String> ids = input.texts("id");
    List<String> domains = MixtureCases.domains(input);
    Csv expected = Reference.shipped("mixture/expected_posterior.csv").where("setting", "default");
    for (Csv.Row row : expected.rows()) {
      double actual = membership[domains.indexOf(row.text("domain"))][ids.indexOf(row.text("id"))];
      assertEquals(row.number("probability"), actual, 1e-6, row.toString());
    }
  }

  private static MixtureFit fit(Csv input, String setting) {
    return MixtureFit.of(
        MixtureCases.data(input), input.numbers("pi"), MixtureCases.setting(setting), CONTEXT);
  }

  private static Csv expected(String file, String name, String setting) {
    return MixtureCases.file(file, name).where("case", name).where("setting", setting);
  }

  private static void assertEstimates(
      String name,
      String setting,
      List<String> domains,
      MixtureEstimates actual,
      String prefix,
      double tolerance) {
    for (Csv.Row row : expected("expected_domains", name, setting).rows()) {
      int domain = domains.indexOf(row.text("domain"));
      assertClose(row, prefix + "p", actual.share(domain), tolerance);
      for (String estimator : ESTIMATORS) {
        double value = actual.domainMean(MixtureCases.estimator(estimator), domain);
        assertClose(row, prefix + estimator, value, tolerance);
      }
    }
    Csv.Row overall = expected("expected_population", name, setting).only();
    for (String estimator : ESTIMATORS) {
      double value = actual.populationMean(MixtureCases.estimator(estimator));
      assertClose(overall, prefix + estimator, value, tolerance);
    }
  }

  private static void assertClose(Csv.Row row, String column, double actual, double tolerance) {
    double expected = row.number(column);
    double margin = Double.isNaN(expected) ? 0 : tolerance * Math.abs(expected);
    assertEquals(expected, actual, margin, () -> column + " in " + row);
  }
}
