package org.smallarea.nodes.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.cases.Declared.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.smallarea.math.RunContext;
import org.smallarea.nodes.Tables;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.spec.OutputPort;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.NumericColumn;
import org.smallarea.nodes.table.Table;

/** What holds for any node on any input: it gives sound tables, or refuses in a user's words. */
final class Soundness {
  private static final Pattern PROGRAMMERS_WORDS =
      Pattern.compile("\\b(NaN|null|Optional|Exception)\\b");
  private static final List<String> SHARES = List.of("p", "probability", "gamma");

  private Soundness() {}

  /** Empty if the node refused. */
  static Optional<NodeResult> runOrRefuse(NodeCall call, RunContext context) {
    NodeResult result;
    try {
      result = call.run(context);
    } catch (InputException refusal) {
      assertIsForUsers(refusal);
      return Optional.empty();
    }
    assertSound(call, result);
    return Optional.of(result);
  }

  static void assertIsForUsers(InputException refusal) {
    assertThat(refusal.getCause() instanceof OutOfMemoryError).as("ran out of memory").isFalse();
    assertIsSentence(refusal.getMessage());
  }

  static void assertSound(NodeCall call, NodeResult result) {
    result.warnings().forEach(Soundness::assertIsSentence);
    assertIsSentence(result.report().summary());
    assertThat(result.report().summary()).doesNotContain("Infinity");
    assertThat(result.report().toJson()).startsWith("{");
    assertNoHiddenFailure(call, result);
    for (OutputPort port : call.configure().outputs()) {
      Table table = result.table(port.name());
      call.configure()
          .outputSchema(port)
          .ifPresent(declared -> assertThat(table.schema()).isEqualTo(declared));
      assertNumbersInRange(port, table);
      if (table.schema().has("lower")) {
        for (int row = 0; row < table.rows(); row++) {
          assertInterval(call, table, row);
        }
      }
    }
  }

  private static void assertNoHiddenFailure(NodeCall call, NodeResult result) {
    if (Declared.gives(call, "fit")
        && result.table("fit").texts("name").contains("converged")
        && Tables.lookUp(result.table("fit"), "converged", "value") == 0) {
      assertThat(text(call, "if-not-converged")).isEqualTo("warn");
      assertThat(String.join(" ", result.warnings())).containsAnyOf("not converge", "not settled");
    }
  }

  private static void assertIsSentence(String text) {
    assertThat(text).endsWith(".").doesNotContainPattern(PROGRAMMERS_WORDS);
  }

  private static void assertNumbersInRange(OutputPort port, Table table) {
    for (String name : table.schema().names()) {
      if (table.column(name) instanceof NumberColumn numbers) {
        boolean share = SHARES.contains(name);
        boolean error = name.equals("se") || name.endsWith("_se");
        double[] wrong =
            Arrays.stream(numbers.values())
                .filter(
                    x -> Double.isInfinite(x) || (x < 0 && (share || error)) || (x > 1 && share))
                .toArray();
        assertThat(wrong).as("values out of range in %s of %s", name, port.name()).isEmpty();
      }
    }
  }

  private static void assertInterval(NodeCall call, Table table, int row) {
    double estimate = table.numbers("estimate")[row];
    double se = table.schema().has("se") ? table.numbers("se")[row] : Double.NaN;
    double lower = table.numbers("lower")[row];
    double upper = table.numbers("upper")[row];
    List<Double> all = List.of(lower, estimate, upper, se);
    // A comparison with a missing value is false, so missing values pass.
    assertThat(lower > estimate || estimate > upper).as("out of order: %s", all).isFalse();
    // A published table has no errors, and its ends may be rounded to the same number.
    assertThat((lower == upper && table.schema().has("se")) || se == 0)
        .as("of zero width: %s", all)
        .isFalse();
    if (!table.schema().has("note")) {
      return;
    }
    if (Double.isNaN(estimate) || (Double.isNaN(se + lower + upper) && promisesErrors(call))) {
      assertThat(table.column("note").text(row)).as("the note on %s", all).isNotEmpty();
    }
    if (isProportion(call, table.column("quantity").text(row))) {
      assertThat(Math.min(lower, estimate) < 0 || estimate < 0 || estimate > 1 || upper > 1)
          .as("a proportion out of range: %s", all)
          .isFalse();
    }
  }

  private static boolean promisesErrors(NodeCall call) {
    return switch (call.node().spec().id()) {
      case "poststratify" -> !text(call, "draw").isEmpty();
      case "mixture" -> text(call, "standard-errors").equals("true");
      case "ebp" -> !text(call, "replicates").equals("0");
      // It passes on what it is given.
      case "benchmark" -> false;
      default -> true;
    };
  }

  private static boolean isProportion(NodeCall call, String quantity) {
    return switch (call.node().spec().id()) {
      case "gp-binomial", "multinomial" -> true;
      case "gp-irt" -> !quantity.equals("trait");
      case "hglm" -> text(call, "family").equals("binomial");
      case "predict" -> true;
      case "ebp" -> quantity.equals("head-count");
      case "fay-herriot", "space-time" ->
          List.of("logit", "arcsine").contains(text(call, "transformation"));
      case "direct", "nested-error", "mixture" ->
          quantity.equals("share")
              || (quantity.equals("mean") && isYesNo(call) && text(call, "exposure").isEmpty());
      default -> false;
    };
  }

  private static boolean isYesNo(NodeCall call) {
    Table first = Edits.table(call, Declared.firstPort(call));
    return first.column(text(call, "response")) instanceof NumericColumn response
        && Arrays.stream(Edits.numbers(response))
            .allMatch(value -> value == 0 || value == 1 || Double.isNaN(value));
  }
}
