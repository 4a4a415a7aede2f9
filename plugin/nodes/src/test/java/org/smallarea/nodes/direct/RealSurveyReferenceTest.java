package org.smallarea.nodes.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.table.Table;
import org.smallarea.testing.Csv;
import org.smallarea.testing.Reference;

/** Compares every quantity under every design with R's survey, convey and laeken. */
class RealSurveyReferenceTest {
  static final Table SAMPLE = Tables.of(Reference.shipped("direct/design.csv"));
  private static final Csv EXPECTED = Reference.shipped("direct/expected_design.csv");

  static final NodeCall CALL =
      NodeCall.of(new DirectNode())
          .input("sample", SAMPLE)
          .option("area", "area")
          .option("response", "income")
          .option("weight", "weight");

  static NodeCall replicated(String prefix, String method) {
    return CALL.option("replicate-method", method)
        .option(
            "replicate-weights",
            SAMPLE.schema().names().stream()
                .filter(name -> name.startsWith(prefix))
                .collect(Collectors.joining(",")));
  }

  private static NodeCall design(String name) {
    return switch (name) {
      case "taylor" -> CALL.option("stratum", "stratum").option("psu", "psu").option("fpc", "fpc");
      case "fay" -> replicated("fay", "brr").option("fay", "0.3");
      case "jkn" -> replicated("jkn", "jkn").option("replicate-factors", jackknifeFactors());
      case "boot" -> replicated("boot", "bootstrap").option("replicate-centre", "mean");
      case "scaled" ->
          replicated("sdr", "sdr")
              .option("replicate-scale", "0.11")
              .option("replicate-centre", "mean");
      default -> replicated(name, name);
    };
  }

  private static String jackknifeFactors() {
    List<String> strata = SAMPLE.texts("stratum");
    return IntStream.range(2, 32)
        .mapToDouble(k -> SAMPLE.numbers("fpc")[strata.indexOf(String.valueOf(k / 2))])
        .mapToObj(fpc -> String.format(Locale.ROOT, "%.4f", 0.5 - 1 / fpc))
        .collect(Collectors.joining(","));
  }

  private static NodeCall options(NodeCall call, String run) {
    return switch (run) {
      case "ratio" -> call.option("response", "rent").option("denominator", "income");
      case "shares" -> call.option("response", "tenure");
      case "absolute" -> call.option("line", "850");
      default -> call;
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"taylor", "brr", "fay", "jk1", "jkn", "boot", "sdr", "scaled"})
  void agreesWithR(String name) {
    Csv ofDesign = EXPECTED.where("design", name);
    for (String run : ofDesign.levels("run")) {
      Map<String, Table> ofChoice = new HashMap<>();
      for (Csv.Row row : ofDesign.where("run", run).rows()) {
        String quantity = row.text("quantity");
        String choice = List.of("absolute", "relative").contains(run) ? quantity : run;
        Table all =
            ofChoice.computeIfAbsent(
                choice,
                unseen ->
                    options(design(name).option("quantity", choice), run).run().table("estimates"));
        List<String> names = all.texts("quantity");
        compare(
            all.take(
                IntStream.range(0, all.rows())
                    .filter(i -> names.get(i).equals(quantity))
                    .toArray()),
            row);
      }
    }
  }

  private static void compare(Table found, Csv.Row row) {
    for (String column : List.of("n", "estimate", "se", "deff", "lower", "upper")) {
      double expected = row.number(column);
      double actual = Tables.lookUp(found, row.text("area"), column);
      if (!Double.isNaN(expected)) {
        assertThat(actual)
            .as("%s of %s", column, row)
            .isCloseTo(expected, within(1e-8 * Math.abs(expected)));
      } else if (Double.isNaN(row.number("se"))) {
        assertThat(actual).as("%s of %s", column, row).isNaN();
      }
    }
  }
}
