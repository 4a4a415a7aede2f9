package org.smallarea.nodes.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.cases.CellRules.inResponses;
import static org.smallarea.nodes.cases.Declared.firstPort;
import static org.smallarea.nodes.cases.Declared.isModel;
import static org.smallarea.nodes.cases.Declared.offers;
import static org.smallarea.nodes.cases.Declared.text;
import static org.smallarea.nodes.cases.Outcomes.assertSameNumbers;
import static org.smallarea.nodes.cases.Outcomes.main;
import static org.smallarea.nodes.cases.Outcomes.run;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** The rules on data that a model can learn little from, and on models that are too large. */
final class ModelRules {
  private ModelRules() {}

  static Stream<Trial> redundantCovariates(NodeCall call) {
    return Trial.when(
        offers(call, "numeric"),
        () -> {
          NodeCall wider = derived(derived(call, "twin", x -> 2 * x + 1), "flat", x -> 5);
          NodeResult result = run(wider.option("numeric", "x1,twin,flat"));
          assertWarns(result, "Dropped 2 covariates", "\"twin\"", "\"flat\"");
          assertSameNumbers(result.tables().get(0), main(call));
        });
  }

  private static NodeCall derived(NodeCall call, String name, DoubleUnaryOperator formula) {
    return Edits.everywhere(call, "x1", x -> Edits.mapNumbers(x, formula).renamed(name));
  }

  /** Under bayes no variance is zero. In space and time that is the default, so REML is chosen. */
  static Stream<Trial> zeroAreaVariance(NodeCall given) {
    NodeCall call = Declared.takes(given, "neighbours") ? given.option("method", "reml") : given;
    return Trial.when(
        offers(call, "categorical") && !text(call, "method").equals("bayes"),
        () ->
            assertWarns(
                run(Edits.inTable(call, firstPort(call), ModelRules::withLikeAreas)),
                "variance",
                "zero"));
  }

  /**
   * Every area gets the third one's rows, or for area estimates errors that hide any difference.
   */
  private static Table withLikeAreas(Table sample) {
    if (sample.schema().has("se")) {
      return sample.with(Edits.mapNumbers(sample.column("se"), se -> 100 * se));
    }
    int each = Size.SMALL.rowsPerArea();
    return sample
        .take(IntStream.range(0, sample.rows()).map(row -> 2 * each + row % each).toArray())
        .with(sample.column("area"));
  }

  static Stream<Trial> separation(NodeCall call) {
    return Trial.when(
        offers(call, "trials") && !text(call, "response").isEmpty(),
        () -> {
          Table sample = Edits.table(call, firstPort(call));
          double[] y = sample.numbers("y").clone();
          IntStream.range(0, y.length)
              .filter(row -> sample.column("group").text(row).equals("Group 2"))
              .forEach(row -> y[row] = 0);
          assertWarns(run(call.input("sample", sample.with(new NumberColumn("y", y)))), "Group 2");
        });
  }

  static Stream<Trial> noConvergence(NodeCall call) {
    return Trial.when(
        offers(call, "if-not-converged"),
        () -> {
          String key = offers(call, "draws") ? "draws" : "max-iterations";
          NodeCall hurried =
              offers(call, key) ? call.option(key, key.equals("draws") ? "10" : "1") : call;
          assertWarns(run(hurried), "(" + key + ")");
          assertRefused(hurried.option("if-not-converged", "fail"), "(" + key + ")");
        });
  }

  static Stream<Trial> constantResponse(NodeCall call) {
    return Trial.when(
        isModel(call),
        () -> {
          String complaint =
              offers(call, "counts") ? "Every count is zero" : "no model can be fitted";
          assertRefused(
              inResponses(call, y -> Edits.mapNumbers(y, value -> 0)),
              text(call, "family").equals("gamma") ? "must be above 0" : complaint);
          boolean grouped = !(text(call, "trials") + text(call, "exposure")).isEmpty();
          if (!grouped && !offers(call, "counts")) {
            assertRefused(inResponses(call, y -> Edits.mapNumbers(y, value -> 1)), complaint);
          }
        });
  }

  static Stream<Trial> oneArea(NodeCall call) {
    return Trial.when(
        isModel(call),
        () ->
            assertRefused(
                Edits.inTable(
                    call,
                    firstPort(call),
                    table ->
                        Edits.rowsWhere(
                            table,
                            row -> List.of("Area 3", "").contains(table.column("area").text(row)))),
                "one area"));
  }

  /** A model's errors are never zero, since it refuses a constant response. */
  static Stream<Trial> zeroError(NodeCall call) {
    return Trial.when(
        Declared.gives(call, "estimates") && !isModel(call) && !Declared.takes(call, "model"),
        () -> {
          NodeCall flat = call;
          for (String name : List.of("y", "prediction", "se")) {
            flat = Edits.everywhere(flat, name, column -> Edits.mapNumbers(column, value -> 0));
          }
          Table estimates = main(flat);
          assertThat(estimates.numbers("estimate")[0]).isFinite();
          for (String name : List.of("se", "lower", "upper")) {
            assertThat(estimates.numbers(name)[0]).isNaN();
          }
          assertThat(estimates.column("note").text(0)).contains("standard error");
        });
  }

  static Stream<Trial> tooManyTerms(NodeCall call) {
    return Trial.when(
        offers(call, "numeric"),
        () -> {
          Size size =
              offers(call, "categorical")
                  ? Size.SMALL.withAreas(3).withRowsPerArea(700).withLevels(2_001)
                  : Size.SMALL.withAreas(1_001);
          boolean rowPerArea = offers(call, "se");
          assertRefused(
              NodeCases.of(call.node(), rowPerArea ? size.withAreas(2_100) : size),
              "terms",
              "the limit is 2,000",
              "fewer");
        });
  }

  static Stream<Trial> tooManyCategories(NodeCall call) {
    return Trial.when(
        offers(call, "counts"),
        () ->
            assertRefused(
                NodeCases.of(call.node(), Size.SMALL.withColumns(31)), "31", "the limit is 30"));
  }
}
