package org.smallarea.nodes.hglm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.smallarea.nodes.Tables.lookUp;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** The options choose the right estimator, and its numbers reach the right cells. */
class HglmReferenceTest {
  static NodeCall call(String name, Function<String, Csv> files) {
    Csv.Row model = files.apply("hglm/cases.csv").where("case", name).only();
    return NodeCall.of(new HglmNode())
        .input("sample", Tables.of(files.apply("hglm/" + model.text("file"))))
        .option("area", model.text("area"))
        .option("response", model.text("response"))
        .option("family", model.text("family"))
        .option("trials", model.text("trials"))
        .option("exposure", model.text("exposure"))
        .option("numeric", model.text("numeric").replace(';', ','))
        .option("categorical", model.text("factors").replace(';', ','));
  }

  @ParameterizedTest
  @CsvSource({
    "cbpp, normal, auto, laplace",
    "cbpp, normal, h-likelihood, hl",
    "cbpp, normal, calibrated, rc_weights",
    "seeds, conjugate, auto, beta_eql",
    "epil, normal, auto, laplace",
    "epil, conjugate, auto, gamma_ml",
    "epil, conjugate, h-likelihood, gamma_eql",
    "apisrs, normal, auto, hl",
    "apisrs, normal, laplace, laplace",
    "dyestuff2, normal, auto, hl",
    "gamma_costs, normal, auto, hl"
  })
  void tablesHoldTheIndependentValues(String name, String effects, String method, String variant) {
    NodeResult result =
        call(name, Reference::shipped).option("effects", effects).option("method", method).run();
    Function<String, Csv> expected =
        file -> Reference.shipped("hglm/" + file).where("case", name).where("variant", variant);

    Table parameters = result.table("parameters");
    Csv coefficients = expected.apply("expected_coefficients.csv");
    assertThat(parameters.texts("term"))
        .startsWith(coefficients.texts("term").toArray(String[]::new));
    for (Csv.Row row : coefficients.rows()) {
      assertClose(row.number("estimate"), lookUp(parameters, row.text("term"), "estimate"));
      assertClose(row.number("se"), lookUp(parameters, row.text("term"), "se"));
    }
    Csv.Row fit = expected.apply("expected_fit.csv").only();
    double lambda = fit.number("lambda");
    assertClose(lambda, lookUp(parameters, "area_variance", "estimate"));
    if (fit.number("phi") != 1) {
      String term = name.equals("gamma_costs") ? "dispersion" : "residual_variance";
      assertClose(fit.number("phi"), lookUp(parameters, term, "estimate"));
    }
    if (Double.isNaN(fit.number("loglik"))) {
      assertThat(result.table("fit").texts("name")).doesNotContain("log_likelihood", "aic");
    } else {
      assertClose(
          2 * (parameters.rows() - fit.number("loglik")),
          lookUp(result.table("fit"), "aic", "value"));
    }

    Table areaEffects = result.table("effects");
    for (Csv.Row row : expected.apply("expected_areas.csv").rows()) {
      String area = row.text("area");
      double zeta = row.number("zeta");
      double effect = row.number("effect");
      assertEquals(row.number("n"), lookUp(result.table("estimates"), area, "n"));
      assertClose(row.number("area_mean"), lookUp(result.table("estimates"), area, "estimate"));
      assertClose(effect, lookUp(areaEffects, area, "effect"));
      assertClose(row.number("se_effect"), lookUp(areaEffects, area, "se"));
      assertClose(zeta, lookUp(areaEffects, area, "zeta"));
      assertClose(zeta * effect, lookUp(areaEffects, area, "calibrated_effect"));
      assertClose(
          zeta * effect + lambda * (1 - zeta) / 2,
          Math.log(lookUp(areaEffects, area, "calibrated_exp_effect")));
    }
  }

  @Test
  void reproducesThePublishedSmokingTable() {
    NodeResult result =
        call("eversmoke", Reference::restricted).option("method", "calibrated").run();
    assertThat(result.warnings()).isEmpty();
    for (Csv.Row row : Reference.restricted("hglm/expected_source.csv").rows()) {
      String term = row.text("term").replace("lambda", "area_variance");
      assertEquals(
          row.number("estimate"), lookUp(result.table("parameters"), term, "estimate"), 2e-5);
      assertEquals(row.number("se"), lookUp(result.table("parameters"), term, "se"), 2e-5);
    }
  }

  private static void assertClose(double expected, double actual) {
    assertEquals(
        expected, actual, Double.isNaN(expected) ? 0 : 1e-5 * Math.max(1, Math.abs(expected)));
  }
}
