package org.smallarea.nodes.fayherriot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.Checks.withCell;
import static org.smallarea.nodes.Tables.lookUp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** Transformations and selection, against emdi. */
class TransformationTest {
  private static final Table SHARES = Tables.of(Reference.shipped("space-time/shares.csv"));
  private static final Csv FITS = Reference.shipped("space-time/expected_transformed_fit.csv");

  private static NodeCall call(String transformation) {
    String response = transformation.equals("log") ? "amount" : "share";
    NodeCall call =
        NodeCall.of(new FayHerriotNode())
            .input("sample", SHARES)
            .option("area", "area")
            .option("response", response)
            .option("numeric", "x1,x2")
            .option("transformation", transformation);
    return transformation.equals("arcsine")
        ? call.option("effective-size", "n_eff")
        : call.option("variance", response + "_variance");
  }

  @ParameterizedTest
  @CsvSource({"log, ml", "logit, reml", "arcsine, reml"})
  void matchesEmdi(String transformation, String method) {
    Csv expected =
        Reference.shipped("space-time/expected_transformed.csv").where("case", transformation);

    NodeResult result = call(transformation).option("method", method).run();

    for (String column : List.of("estimate", "se", "lower", "upper")) {
      for (int i = 0; i < expected.size(); i++) {
        Csv.Row row = expected.rows().get(i);
        assertThat(result.table("estimates").numbers(column)[i])
            .as("%s of %s", column, row.text("area"))
            .isCloseTo(row.number(column), within(1e-4 * row.number("se")));
      }
    }
    assertValues(result, FITS.where("case", transformation));
  }

  @ParameterizedTest
  @CsvSource({"aic, x4", "bic, x5"})
  void selectsWhatEmdiSelects(String criterion, String leftOut) {
    Csv expected = FITS.where("case", "select_" + criterion);

    NodeResult result =
        call("logit")
            .option("numeric", "x1,x2,x3,x4,x5")
            .option("categorical", "region")
            .option("method", "ml")
            .option("selection", criterion)
            .run();

    assertThat(result.table("parameters").texts("term"))
        .isEqualTo(expected.texts("name").subList(0, expected.size() - 1));
    assertValues(result, expected);
    assertWarns(result, "left out", leftOut, "region", "do not allow for the choosing");
  }

  private static void assertValues(NodeResult result, Csv expected) {
    for (Csv.Row row : expected.rows()) {
      String name = row.text("name");
      assertThat(
              name.endsWith("ic")
                  ? lookUp(result.table("fit"), name, "value")
                  : lookUp(result.table("parameters"), name, "estimate"))
          .as(name)
          .isCloseTo(row.number("value"), within(1e-5));
    }
  }

  @Test
  void selectionStartsFromNothingIfTheCandidatesAreTooMany() {
    Random random = new Random(1);
    Table table = SHARES.take(IntStream.range(0, 12).toArray());
    List<String> names = new ArrayList<>();
    for (int j = 0; j < 12; j++) {
      names.add("noise" + j);
      table = table.with(Tables.numbers("noise" + j, random.doubles(12).toArray()));
    }
    double[] signal = Arrays.stream(table.numbers("amount")).map(Math::log).toArray();
    Arrays.setAll(signal, i -> Double.isNaN(signal[i]) ? 9 : signal[i]);

    NodeResult result =
        call("log")
            .input("sample", table.with(Tables.numbers("signal", signal)))
            .option("numeric", String.join(",", names) + ",signal")
            .option("selection", "bic")
            .run();

    assertThat(result.table("parameters").texts("term"))
        .containsExactly("(Intercept)", "signal", "area_variance");
  }

  @Test
  void onlyTheArcsineKeepsAZero() {
    Table zero = withCell(withCell(SHARES, "share", 0, 0), "share_variance", 0, 0);
    NodeCall pooled =
        call("logit")
            .input("sample", zero)
            .option("smoothing", "pooled")
            .option("sample-size", "n");

    NodeResult logit = pooled.run();

    assertThat(lookUp(logit.table("estimates"), "s01", "gamma")).isZero();
    assertWarns(logit, "biases the estimates upwards", "arcsine", "s01");
    for (NodeCall call :
        List.of(
            pooled.option("transformation", "arcsine"), call("arcsine").input("sample", zero))) {
      Table table = call.run().table("estimates");
      assertThat(lookUp(table, "s01", "gamma")).isGreaterThan(0.3);
      assertThat(lookUp(table, "s01", "direct")).isZero();
      assertThat(lookUp(table, "s01", "lower")).isNotNegative();
    }
  }

  @Test
  void underBayesTheEstimateIsThePosteriorMean() {
    Table table = call("log").option("method", "bayes").run().table("estimates");

    double lower = Math.log(lookUp(table, "s01", "lower"));
    double upper = Math.log(lookUp(table, "s01", "upper"));
    double sd = (upper - lower) / 2 / 1.959963985;
    assertThat(Math.log(lookUp(table, "s01", "estimate")))
        .isCloseTo((lower + upper) / 2 + sd * sd / 2, within(1e-8));
  }

  @Test
  void refusesValuesOutOfRangeAndWarnsOfSmallSamples() {
    double[] few = Arrays.stream(SHARES.numbers("n_eff")).map(n -> n / 10).toArray();

    assertRefused(
        call("log").input("sample", withCell(SHARES, "amount", 4, -1)), "row 5", "0 or more");
    assertRefused(
        call("logit").input("sample", withCell(SHARES, "share", 1, 27.8)), "row 2", "percentages");
    assertWarns(
        call("arcsine").input("sample", SHARES.with(Tables.numbers("n_eff", few))).run(),
        "median sample size");
  }
}
