package org.smallarea.nodes.predict;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Tables.lookUp;
import static org.smallarea.nodes.unitlevel.BayesCases.schools;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.hglm.HglmNode;
import org.smallarea.nodes.nestederror.NestedErrorNode;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;
import org.smallarea.nodes.table.TextColumn;
import org.smallarea.nodes.unitlevel.BayesCases;

class PredictNodeTest {
  private static final Table POPULATION = BayesCases.table("intervals/schools_population");
  private static final List<String> NUMBERS =
      List.of("estimate", "se", "lower", "upper", "vs_all", "vs_all_se");

  private static Table model(NodeCall estimator) {
    return estimator.withOptionalOutput().run().table("model");
  }

  private static NodeCall predict(Table model) {
    return NodeCall.of(new PredictNode())
        .options("area=area count=count")
        .input("model", model)
        .input("population", POPULATION);
  }

  private static void assertSame(Table expected, Table actual) {
    assertEquals(expected.texts("area"), actual.texts("area"));
    for (String column : NUMBERS) {
      assertArrayEquals(expected.numbers(column), actual.numbers(column), 1e-9, column);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "response=target weight=weight",
        "response=tested family=gamma",
        "response=tested family=poisson",
        "response=score family=gaussian"
      })
  void givesTheEstimatorsOwnModelMeans(String options) {
    NodeCall estimator = schools(new HglmNode(), "score").options(options + " target=model-mean");
    NodeCall predict = predict(model(estimator));
    Table expected = estimator.run().table("estimates");
    Table actual = predict.run(RunContext.standard(), 50).table("estimates");
    assertSame(expected, actual);
    assertEquals(expected.texts("n"), actual.texts("n"));
    assertEquals(expected.texts("note"), actual.texts("note"));
    for (String reporting : List.of("split-by=stratum", "report-by=stratum")) {
      assertSame(
          estimator.options(reporting).run().table("estimates"),
          predict.options(reporting).run().table("estimates"));
    }
  }

  @Test
  void theRowsMayBeReorderedAndSavedWithFifteenDigits() {
    NodeCall estimator = schools(new NestedErrorNode(), "target").options("target=model-mean");
    Table model = model(estimator);
    Table reversed =
        model.take(IntStream.range(0, model.rows()).map(row -> model.rows() - 1 - row).toArray());
    double[] rounded =
        Arrays.stream(reversed.numbers("value"))
            .map(v -> new BigDecimal(v).round(new MathContext(15)).doubleValue())
            .toArray();
    assertSame(
        estimator.run().table("estimates"),
        predict(reversed.with(new NumberColumn("value", rounded))).run().table("estimates"));
  }

  @Test
  void anUnsampledAreaGetsItsActualMeanWhetherOrNotTheModelKnowsIt() {
    NodeCall estimator = schools(new HglmNode(), "tested").options("family=gamma");
    NodeResult fitted = estimator.withOptionalOutput().run();
    assertEquals(1, lookUp(fitted.table("fit"), "size_trend", "value"));
    List<String> renamed =
        POPULATION.texts("area").stream().map(a -> a.equals("k10") ? "new" : a).toList();
    NodeCall predict = predict(fitted.table("model"));
    Table known = predict.run().table("estimates");
    Table unknown =
        predict
            .input("population", POPULATION.with(TextColumn.of("area", renamed)))
            .run()
            .table("estimates");
    for (String column : List.of("estimate", "se", "lower")) {
      assertEquals(
          lookUp(fitted.table("estimates"), "k10", column), lookUp(known, "k10", column), 1e-9);
      assertEquals(lookUp(known, "k10", column), lookUp(unknown, "new", column), 1e-9);
    }
  }

  @Test
  void aDamagedOrNewerTableIsRefused() {
    Table model = model(schools(new NestedErrorNode(), "score"));
    int rows = model.rows();
    double[] values = model.numbers("value").clone();
    values[model.texts("part").indexOf("coefficient")] *= 1.0001;
    assertRefused(predict(model.with(new NumberColumn("value", values))), "damaged");
    assertRefused(predict(model.take(IntStream.range(0, rows - 1).toArray())), "damaged");
    assertRefused(
        predict(model.take(IntStream.range(0, rows).filter(row -> row != 40).toArray())),
        "damaged");
    assertRefused(
        predict(model.take(IntStream.range(0, 2 * rows).map(row -> row % rows).toArray())),
        "damaged");
    assertRefused(predict(model.take(IntStream.range(1, rows).toArray())), "no model");
    values[0] = 2;
    assertRefused(predict(model.with(new NumberColumn("value", values))), "format 2", "newer");
  }

  @Test
  void thePopulationMustSuitTheModel() {
    NodeCall call = predict(model(schools(new NestedErrorNode(), "score")));
    String header = "area,meals,stratum,count";
    assertRefused(
        call.input("population", Tables.parse("area,stratum,count", "k1,kE,5")), "\"meals\"");
    assertRefused(
        call.input("population", Tables.parse(header, "k1,many,kE,5")), "\"meals\"", "numbers");
    assertRefused(call.input("population", Tables.parse(header, "k1,5,kX,5")), "\"kX\"");
    assertRefused(call.input("population", Tables.parse(header, "k1,-5000000,kE,5")), "-5000000");
    assertWarns(call.option("split-by", "count").run(), "no covariate");
  }

  @Test
  void theFitsCautionsTravelWithIt() {
    Table sample = BayesCases.table("intervals/schools_sample");
    double[] separated =
        Arrays.stream(sample.numbers("meals")).map(meals -> meals > 50 ? 1 : 0).toArray();
    NodeCall estimator =
        schools(new HglmNode(), "target")
            .input("sample", sample.with(new NumberColumn("target", separated)));
    assertWarns(predict(model(estimator)).run(), "separation");
  }

  @Test
  void onlyBayesGivesAModel() {
    assertRefused(
        schools(new NestedErrorNode(), "score").option("method", "reml").withOptionalOutput(),
        "model output",
        "bayes");
  }
}
