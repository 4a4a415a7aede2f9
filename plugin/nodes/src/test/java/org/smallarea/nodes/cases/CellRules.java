package org.smallarea.nodes.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.smallarea.nodes.Checks.assertClose;
import static org.smallarea.nodes.Checks.assertRefused;
import static org.smallarea.nodes.Checks.assertWarns;
import static org.smallarea.nodes.cases.Declared.offers;
import static org.smallarea.nodes.cases.Declared.uses;
import static org.smallarea.nodes.cases.Outcomes.assertSameNumbers;
import static org.smallarea.nodes.cases.Outcomes.main;
import static org.smallarea.nodes.cases.Outcomes.run;
import static org.smallarea.nodes.spec.Phrases.quoted;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.smallarea.nodes.cases.Declared.Use;
import org.smallarea.nodes.run.NodeCall;
import org.smallarea.nodes.run.NodeResult;
import org.smallarea.nodes.spec.InputException;
import org.smallarea.nodes.table.Column;
import org.smallarea.nodes.table.ColumnType;
import org.smallarea.nodes.table.NumberColumn;
import org.smallarea.nodes.table.Table;

/** The rules on missing, mistyped and impossible cells. */
final class CellRules {
  private CellRules() {}

  static Stream<Trial> missingCellIsSkipped(NodeCall call) {
    return uses(call).map(use -> use.trial(() -> assertSkipped(call, use)));
  }

  private static void assertSkipped(NodeCall call, Use use) {
    NodeResult result = run(withMissing(call, use));
    assertWarns(result, "Skipped 1 row", quoted(use.name()), "row " + (use.row() + 1));
    NodeCall shorter =
        Edits.inTable(call, use.port(), table -> Edits.rowsWhere(table, row -> row != use.row()));
    Table expected = main(shorter);
    Table actual = result.tables().get(0);
    if (actual.rows() != expected.rows()) {
      // An area may keep a row, with missing values, after losing its only row of input.
      List<String> kept = expected.texts("area");
      Column areas = actual.column("area");
      actual = Edits.rowsWhere(actual, row -> kept.contains(areas.text(row)));
    }
    assertSameNumbers(actual, expected);
  }

  static Stream<Trial> missingCellCanFail(NodeCall call) {
    NodeCall strict = call.option("missing", "fail");
    return uses(call)
        .map(
            use ->
                use.trial(
                    () ->
                        assertRefused(withMissing(strict, use), quoted(use.name()), use.place())));
  }

  /** Whatever else a node makes of it. Smoothing is turned off: filling in errors is its job. */
  static Stream<Trial> missingCellIsNeverSilent(NodeCall given) {
    NodeCall call = Edits.ifOffered(given, "smoothing", "none");
    List<String> usual = run(call).warnings();
    return uses(call)
        .map(
            use ->
                use.trial(
                    () ->
                        Soundness.runOrRefuse(withMissing(call, use), Outcomes.ONE_THREAD)
                            .ifPresent(
                                result -> assertThat(result.warnings()).isNotEqualTo(usual))));
  }

  private static NodeCall withMissing(NodeCall call, Use use) {
    return Edits.inColumn(call, use.port(), use.name(), cells -> Edits.missingAt(cells, use.row()));
  }

  /** A cluster with no responses counts like one whose responses all belong to another area. */
  static Stream<Trial> skippedRowKeepsItsPsu(NodeCall call) {
    return uses(call, "psu")
        .filter(use -> !Declared.isModel(call))
        .map(use -> use.trial(() -> assertPsuStays(call, use)));
  }

  private static void assertPsuStays(NodeCall call, Use psu) {
    Table sample = Edits.table(call, psu.port());
    Column response = sample.column(Declared.text(call, "response"));
    Column area = sample.column("area");
    for (int row = 0; row < sample.rows(); row++) {
      if (psu.column().text(row).equals(psu.column().text(0))) {
        response = Edits.missingAt(response, row);
        area = Edits.textAt(area, row, "Elsewhere");
      }
    }
    assertSameNumbers(
        main(call.input(psu.port().name(), sample.with(response))),
        main(call.input(psu.port().name(), sample.with(area))));
  }

  static Stream<Trial> yesAndNoInAnySpelling(NodeCall call) {
    return Trial.when(
        offers(call, "positive") && Declared.text(call, "trials").isEmpty(),
        () -> {
          NodeCall digits = inResponses(call, CellRules::aboveItsMean);
          Table expected = main(digits);
          for (ColumnType type : List.of(ColumnType.BOOLEAN, ColumnType.LONG)) {
            assertSameNumbers(main(inResponses(digits, y -> Edits.asWhole(y, type))), expected);
          }
          assertSameNumbers(main(inWords(digits, "Yes", "NO")), expected);
          assertSameNumbers(main(inWords(digits, "TRUE", "false")), expected);
          NodeCall other = inWords(digits, "agree", "oppose");
          assertRefused(other, "\"agree\"", "\"oppose\"", "(positive)");
          assertSameNumbers(main(other.option("positive", "agree")), expected);
        });
  }

  private static Column aboveItsMean(Column column) {
    double mean =
        Arrays.stream(Edits.numbers(column)).filter(Double::isFinite).average().orElseThrow();
    return Edits.mapNumbers(column, value -> value > mean ? 1 : 0);
  }

  private static NodeCall inWords(NodeCall call, String yes, String no) {
    return inResponses(call, y -> Edits.mapTexts(y, digit -> digit.equals("1") ? yes : no));
  }

  static NodeCall inResponses(NodeCall call, UnaryOperator<Column> edit) {
    NodeCall edited = call;
    for (String name : Declared.responses(call)) {
      edited = Edits.inColumn(edited, Declared.firstPort(call), name, edit);
    }
    return edited;
  }

  static Stream<Trial> wholeNumberTypes(NodeCall call) {
    return Trial.of(
        () -> {
          for (ColumnType type : List.of(ColumnType.INTEGER, ColumnType.LONG)) {
            NodeCall typed = Edits.inEveryTable(call, table -> withWholeColumns(table, type));
            assertSameNumbers(main(typed), main(call));
          }
        });
  }

  private static Table withWholeColumns(Table table, ColumnType type) {
    return Table.of(
        table.columns().stream()
            .map(
                column ->
                    column instanceof NumberColumn numbers
                            && Arrays.stream(numbers.values()).allMatch(x -> x == Math.rint(x))
                        ? Edits.asWhole(column, type)
                        : column)
            .toList());
  }

  static Stream<Trial> negativeCount(NodeCall call) {
    return uses(call, "count", "counts", "weight", "fpc", "trials", "exposure", "inclusion", "se")
        .map(use -> use.trial(() -> assertCellRefused(call, use, -3)));
  }

  static Stream<Trial> successesAboveTrials(NodeCall call) {
    return uses(call, "trials")
        .flatMap(trials -> uses(call, "response"))
        .map(use -> use.trial(() -> assertCellRefused(call, use, 1000)));
  }

  static Stream<Trial> infiniteValue(NodeCall call) {
    return uses(call)
        .filter(use -> use.column() instanceof NumberColumn)
        .map(use -> use.trial(() -> assertCellRefused(call, use, Double.POSITIVE_INFINITY)));
  }

  /** Some programs write the lowest double for "no data". */
  static Stream<Trial> hugeValue(NodeCall call) {
    return uses(call)
        .filter(use -> use.column() instanceof NumberColumn)
        .map(use -> use.trial(() -> assertCellRefused(call, use, -Double.MAX_VALUE)));
  }

  private static void assertCellRefused(NodeCall call, Use use, double value) {
    assertRefused(
        Edits.inColumn(call, use.port(), use.name(), x -> Edits.numberAt(x, use.row(), value)),
        quoted(use.name()),
        use.place());
  }

  static Stream<Trial> covariateScales(NodeCall call) {
    return uses(call, "numeric")
        .limit(1)
        .map(
            use ->
                use.trial(
                    () -> {
                      for (double factor : new double[] {1e-6, 1e9}) {
                        assertSameNumbers(main(scaled(call, use.name(), factor)), main(call));
                      }
                    }));
  }

  /** Estimates of an amount follow its unit. */
  static Stream<Trial> responseScales(NodeCall call) {
    List<String> amounts =
        Stream.of("y", "estimate", "prediction")
            .filter(name -> isAmount(Edits.table(call, Declared.firstPort(call)), name))
            .toList();
    return Trial.when(
        !amounts.isEmpty() && Declared.gives(call, "estimates") && !Declared.takes(call, "targets"),
        () -> {
          Table expected = main(call);
          for (double factor : new double[] {1e-6, 1e9}) {
            Table actual = main(scaled(scaled(call, amounts.get(0), factor), "se", factor));
            for (String column : List.of("estimate", "se")) {
              double[] unscaled =
                  IntStream.range(0, actual.rows())
                      .mapToDouble(
                          row -> actual.numbers(column)[row] / (hasUnit(actual, row) ? factor : 1))
                      .toArray();
              assertClose(unscaled, expected.numbers(column), 1e-4);
            }
          }
        });
  }

  private static boolean isAmount(Table table, String name) {
    return table.schema().has(name)
        && Arrays.stream(table.numbers(name)).anyMatch(value -> value % 1 > 0);
  }

  /** A mean, a total, a percentile or a period's mean. */
  private static boolean hasUnit(Table estimates, int row) {
    return estimates.column("quantity").text(row).matches("mean|total|p?[0-9]+");
  }

  private static NodeCall scaled(NodeCall call, String name, double factor) {
    return Edits.everywhere(call, name, x -> Edits.mapNumbers(x, value -> value * factor));
  }

  static Stream<Trial> emptyTable(NodeCall call) {
    return Edits.ports(call).stream()
        .map(
            port ->
                new Trial(
                    port.name(),
                    () ->
                        assertRefused(
                            Edits.inTable(call, port, table -> table.take(new int[0])),
                            "no rows",
                            port.phrase())));
  }

  static Stream<Trial> removedColumn(NodeCall call) {
    return uses(call)
        .map(
            use ->
                use.trial(
                    () ->
                        assertThatThrownBy(withoutColumn(call, use.name())::configure)
                            .isInstanceOf(InputException.class)
                            .hasMessageContaining(quoted(use.name()))));
  }

  private static NodeCall withoutColumn(NodeCall call, String name) {
    return Edits.inEveryTable(
        call,
        table ->
            Table.of(
                table.columns().stream().filter(other -> !other.name().equals(name)).toList()));
  }
}
