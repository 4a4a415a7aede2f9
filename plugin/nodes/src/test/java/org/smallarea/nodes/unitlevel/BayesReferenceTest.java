package org.smallarea.nodes.unitlevel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.smallarea.nodes.unitlevel.BayesCases.schools;
import static org.smallarea.nodes.unitlevel.BayesCases.table;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.math.RunContext;
import org.smallarea.math.numerics.Vectors;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.hglm.HglmNode;
import org.smallarea.nodes.nestederror.NestedErrorNode;
import org.smallarea.nodes.run.Node;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** Both nodes against a separate implementation, whose grid over the area variance is finer. */
class BayesReferenceTest {

  @ParameterizedTest
  @CsvSource({
    "intervals, score, response=score",
    "intervals, score_model, response=score target=model-mean",
    "intervals, score_flat, response=score size-effects=false",
    "intervals, score_weighted, response=score weight=weight",
    "intervals, target_linear, response=target",
    "clusters, score, response=score",
    "clusters, score_weighted, response=score weight=weight",
    "clusters, score_model, response=score target=model-mean",
    "clusters, score_same, response=score psu=same",
    "clusters, score_school, response=score psu=school",
    "clusters, target_linear, response=target"
  })
  void nestedError(String folder, String name, String options) {
    check(folder, name, call(new NestedErrorNode(), folder).options(options));
  }

  @ParameterizedTest
  @CsvSource({
    "intervals, score_weighted, response=score family=gaussian weight=weight",
    "intervals, target, response=target",
    "intervals, target_model, response=target target=model-mean",
    "intervals, target_weighted, response=target weight=weight",
    "intervals, tested, response=tested family=gamma",
    "clusters, score, response=score family=gaussian",
    "clusters, target, response=target",
    "clusters, target_weighted, response=target weight=weight",
    "clusters, tested, response=tested family=gamma",
    "clusters, rate, response=tested family=poisson exposure=enrolled target=model-mean"
  })
  void hglm(String folder, String name, String options) {
    check(folder, name, call(new HglmNode(), folder).options(options));
  }

  @Test
  void deathsOverAnExposure() {
    check("intervals", "deaths", BayesCases.melanoma());
  }

  private static NodeCall call(Node node, String folder) {
    NodeCall call = schools(node, "score");
    return folder.equals("clusters")
        ? call.input("sample", table("clusters/districts_sample")).option("psu", "district")
        : call;
  }

  private static void check(String folder, String name, NodeCall call) {
    NodeResult result = call.run(RunContext.standard(), 100);
    checkFit(Reference.shipped(folder + "/expected_fit.csv").where("case", name), result);
    Csv population =
        Reference.shipped(
            name.equals("deaths")
                ? "intervals/melanoma_population.csv"
                : "intervals/schools_population.csv");
    boolean wholeCounts = name.matches("target(_weighted|_linear)?|deaths");
    Table estimates = result.table("estimates");
    Csv expected = Reference.shipped(folder + "/expected_estimates.csv").where("case", name);
    assertEquals(expected.size(), estimates.rows());
    for (Csv.Row row : expected.rows()) {
      String area = row.text("area");
      double se = row.number("se");
      assertEquals(row.number("n"), Tables.lookUp(estimates, area, "n"), area);
      assertEquals(
          row.number("estimate"),
          Tables.lookUp(estimates, area, "estimate"),
          0.025 * se + 1e-8,
          area);
      assertEquals(se == 0 ? 1 : 0, Tables.lookUp(estimates, area, "exact"), area);
      if (se > 0) {
        assertEquals(se, Tables.lookUp(estimates, area, "se"), 0.015 * se, area);
        double step =
            wholeCounts
                ? 1.000001 / Vectors.sum(population.where("area", area).numbers("count"))
                : 0;
        for (String end : List.of("lower", "upper")) {
          assertEquals(
              row.number(end),
              Tables.lookUp(estimates, area, end),
              Math.max(0.05 * se, step),
              area + " " + end);
        }
      }
    }
  }

  private static void checkFit(Csv expected, NodeResult result) {
    for (Csv.Row row : expected.rows()) {
      String name = row.text("name");
      double value = row.number("value");
      if (name.equals("dispersion")) {
        Table parameters = result.table("parameters");
        boolean binomial =
            parameters.texts("term").get(parameters.rows() - 1).equals("area_variance");
        assertEquals(
            value,
            binomial ? 1 : parameters.numbers("estimate")[parameters.rows() - 1],
            0.05 * value);
      } else {
        double allowed = name.equals("area_variance_mean") ? 0.05 : 1e-6;
        assertEquals(
            value, Tables.lookUp(result.table("fit"), name, "value"), allowed * value, name);
      }
    }
  }
}
