package org.smallarea.math.hglm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.math.RunContext;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

class ReferenceTest {
  private static final RunContext CONTEXT = RunContext.standard();

  /** {@code perError} is in standard errors; where it is 0, estimates must agree to 1e-5. */
  private record Tolerance(double perError, double relative, double h, double logLikelihood) {
    static Tolerance of(String variant) {
      return switch (variant) {
        case "laplace", "peer_glmmtmb" -> new Tolerance(1e-3, 1e-3, 1e-2, 1e-5);
        case "peer_glmer" -> new Tolerance(1e-2, 2e-2, 1e-3, 1e-3);
        default -> new Tolerance(0, 1e-5, 1e-4, 1e-4);
      };
    }

    void estimate(double expected, double actual, double error, String what) {
      double allowed = perError > 0 ? perError * error : 1e-5 * Math.max(1, Math.abs(expected));
      assertEquals(expected, actual, allowed, what);
    }

    void scale(double expected, double actual, String what) {
      if (!Double.isNaN(expected)) {
        assertEquals(expected, actual, expected == 0 ? 1e-7 : relative * expected, what);
      }
    }
  }

  static List<String[]> shippedFits() {
    return Reference.shipped("hglm/expected_fit.csv").rows().stream()
        .map(row -> new String[] {row.text("case"), row.text("variant")})
        .toList();
  }

  @ParameterizedTest
  @MethodSource("shippedFits")
  void agreesWithIndependentFits(String name, String variant) {
    check(name, variant, file -> Reference.shipped("hglm/" + file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hl", "rc_weights", "laplace", "beta_eql", "peer_glmer", "peer_glmmtmb"})
  void agreesOnTheSmokingSurvey(String variant) {
    check("eversmoke", variant, file -> Reference.restricted("hglm/" + file));
  }

  @Test
  void reproducesThePublishedSmokingTable() {
    ReferenceCase survey = load("eversmoke", file -> Reference.restricted("hglm/" + file));
    Csv published = Reference.restricted("hglm/expected_source.csv");
    HglmFit fit = Hglm.fit(survey.sample(), Method.CALIBRATED, CONTEXT);
    for (int k = 0; k < survey.terms().size(); k++) {
      Csv.Row row = published.where("term", survey.terms().get(k)).only();
      assertEquals(row.number("estimate"), fit.coefficients()[k], 2e-5);
      assertEquals(row.number("se"), fit.standardErrors()[k], 2e-5);
    }
    assertEquals(
        published.where("term", "lambda").only().number("estimate"), fit.areaVariance(), 2e-5);
  }

  private static ReferenceCase load(String name, Function<String, Csv> files) {
    Csv.Row model = files.apply("cases.csv").where("case", name).only();
    return ReferenceCase.of(model, files.apply(model.text("file")));
  }

  private static Method method(String variant) {
    return switch (variant) {
      case "hl", "peer_lmer_reml" -> Method.H_LIKELIHOOD;
      case "rc_weights" -> Method.CALIBRATED;
      case "laplace", "peer_glmer", "peer_glmmtmb" -> Method.LAPLACE;
      case "beta_eql", "gamma_eql" -> Method.CONJUGATE_H_LIKELIHOOD;
      case "gamma_ml" -> Method.CONJUGATE_EXACT;
      default -> throw new IllegalArgumentException(variant);
    };
  }

  private static void check(String name, String variant, Function<String, Csv> files) {
    ReferenceCase data = load(name, files);
    Function<String, Csv> expected =
        file -> files.apply(file).where("case", name).where("variant", variant);
    Tolerance tolerance = Tolerance.of(variant);
    HglmFit fit = Hglm.fit(data.sample(), method(variant), CONTEXT);
    assertTrue(fit.search().converged() && !fit.search().separated());

    Csv.Row summary = expected.apply("expected_fit.csv").only();
    tolerance.scale(summary.number("lambda"), fit.areaVariance(), "lambda");
    tolerance.scale(summary.number("phi"), fit.dispersion(), "phi");
    if (!variant.startsWith("peer")) {
      assertEquals(summary.number("h"), fit.hLikelihood(), tolerance.h(), "h");
    }
    assertEquals(summary.number("loglik"), fit.logLikelihood(), tolerance.logLikelihood());

    Csv coefficients = expected.apply("expected_coefficients.csv");
    assertEquals(coefficients.size(), fit.coefficients().length);
    for (Csv.Row row : coefficients.rows()) {
      String term = row.text("term");
      int k = data.terms().indexOf(term);
      tolerance.estimate(row.number("estimate"), fit.coefficients()[k], row.number("se"), term);
      tolerance.scale(row.number("se"), fit.standardErrors()[k], "se of " + term);
    }
    checkAreas(data, fit, expected.apply("expected_areas.csv"), tolerance);
  }

  private static void checkAreas(ReferenceCase data, HglmFit fit, Csv areas, Tolerance tolerance) {
    List<AreaMean> means = Simulated.sampleMeans(fit, data.sample());
    assertEquals(areas.size(), means.size());
    for (Csv.Row row : areas.rows()) {
      String area = row.text("area");
      int index = data.areas().indexOf(area);
      AreaEffect effect = fit.effects().get(index);
      assertEquals(row.number("n"), effect.rows(), area);
      tolerance.estimate(row.number("effect"), effect.effect(), effect.standardError(), area);
      tolerance.scale(row.number("se_effect"), effect.standardError(), "se in " + area);
      tolerance.scale(row.number("zeta"), effect.zeta(), "zeta in " + area);
      tolerance.scale(row.number("area_mean"), means.get(index).estimate(), "mean in " + area);
    }
  }
}
